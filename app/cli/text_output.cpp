#include "app/cli/text_output.h"

#include <QString>
#include <cmath>

#include "app/cli/process_output.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

std::string percentText(double probability) {
    const std::string percent = probability > 0.99   ? "over 99"
                                : probability < 0.01 ? "under 1"
                                                     : std::to_string(std::lround(100 * probability));
    return percent + " %";
}

std::string chanceText(double probability) {
    return percentText(probability) + " likely stable";
}

std::vector<std::string> profileRow(double speedRpm, const DepthProfile& profile) {
    if (profile.transitions.empty())
        return {formatNumber(speedRpm), "-", "-", "-",
                profile.stableAtBottom ? "stable over the whole range" : "chatter over the whole range"};
    std::vector<std::string> changes;
    bool stable = profile.stableAtBottom;
    for (const Transition& transition : profile.transitions) {
        stable = !stable;
        changes.push_back((stable ? "stable from " : "chatter from ") + formatNumber(transition.depth / units::mm, 4));
    }
    const Transition& first = profile.transitions.front();
    return {formatNumber(speedRpm), formatNumber(first.depth / units::mm, 4),
            first.chatter ? formatNumber(first.chatter->frequencyHz, 5) : "-",
            first.chatter ? nameOf(first.chatter->kind) : "-", changes.size() > 1 || stable ? join(changes, ", ") : ""};
}

std::string loadText(const Load& load) {
    std::vector<std::string> parts;
    for (const auto& [value, unit] : {std::pair(load.surfaceSpeedMMin, " m/min"),
                                      {load.powerW, " W"},
                                      {load.torqueNm, " N m"},
                                      {load.toolStressMpa, " MPa in the tool"},
                                      {load.deflectionUm, " um of deflection"}}) {
        if (value) parts.push_back(formatNumber(*value, 3) + unit);
    }
    return join(parts, ", ");
}

std::string engagementText(const Engagement& engagement) {
    return ", " + formatNumber(engagement.radialDepthMm, 4) + " mm wide, " + nameOf(engagement.direction) + ", " +
           formatNumber(engagement.feedPerToothMm, 4) + " mm a tooth";
}

std::string askedText(const Project& project, const Cut& cut) {
    return pointText(cut) + (cut.radialDepthMm ? engagementText(project.engagementOf(cut)) : "");
}

/// With its engagement, where that may vary.
std::string cutText(const Analysis& analysis, const CutPoint& point, const Engagement& engagement) {
    return pointText(point) + (analysis.varies() || analysis.settings.toleranceUm ? engagementText(engagement) : "");
}

std::string windowText(const Production& cut) {
    return formatNumber(cut.speedWindowRpm.low, 6) + " to " + formatNumber(cut.speedWindowRpm.high, 6);
}

std::string passesText(const Analysis& analysis) {
    TextRows rows{{"For production", "Speed (rpm)", "Depth (mm)", "Width (mm)", "Direction", "Feed (mm/min)",
                   "Rate (cm3/min)", "Chance", "Limited by", "Window (rpm)"}};
    for (const auto& [kind, cut, test] : analysis.plan.passes) {
        if (!cut) {
            rows.push_back({nameOf(kind), "-", "-", "-", "-", "-", "-", "-", "-",
                            test ? "not tested; try " + cutText(analysis, *test, test->engagement) : "not tested"});
            continue;
        }
        rows.push_back({nameOf(kind), formatNumber(cut->speedRpm, 6), formatNumber(cut->depthMm, 4),
                        formatNumber(cut->engagement.radialDepthMm, 4), nameOf(cut->engagement.direction),
                        formatNumber(analysis.project.feedRateMmMin(cut->speedRpm, cut->engagement), 4),
                        formatNumber(analysis.project.removalRateCm3Min(*cut, cut->engagement), 3),
                        percentText(cut->pStable), nameOf(cut->limitedBy), windowText(*cut)});
    }
    return aligned(rows);
}

std::string planText(const Analysis& analysis) {
    const Project& project = analysis.project;
    const Plan& plan = analysis.plan;
    TextRows rows{{"Next cut:", "none is left to try"}, {"Best so far:", "no stable cut yet"}};
    const auto rateText = [&](const char* lead, double rateCm3Min, int digits) {
        return project.knowsRemovalRate() ? lead + formatNumber(rateCm3Min, digits) + " cm3/min" : "";
    };
    if (plan.next) {
        const double feedMmMin = project.feedRateMmMin(plan.next->speedRpm, plan.next->engagement);
        rows[0][1] = cutText(analysis, *plan.next, plan.next->engagement) +
                     (feedMmMin > 0 ? ", feed " + formatNumber(feedMmMin, 4) + " mm/min; " : "; ") +
                     chanceText(plan.next->pStable) + rateText("; expected gain ", plan.next->gainCm3Min, 2);
    }
    if (plan.best) {
        const Cut& best = project.cuts[plan.best->index];
        rows[1][1] =
            cutText(analysis, best, project.engagementOf(best)) + rateText("; ", plan.best->removalRateCm3Min, 3);
    }
    if (plan.next && plan.next->load.surfaceSpeedMMin)
        rows.insert(rows.begin() + 1, {"Its load:", loadText(plan.next->load)});
    if (plan.next) rows.insert(rows.begin() + 1, {"Why:", plan.next->reason.text()});
    for (const Proposal& cut : plan.alternatives)
        rows.push_back({"Or:", cutText(analysis, cut, cut.engagement) + "; " + chanceText(cut.pStable) + ". " +
                                   cut.reason.text()});
    if (!plan.production)
        rows.push_back({"Production:", plan.best ? "no cut is sure enough yet" : "none before a stable test"});
    if (const std::optional<Production>& cut = plan.production ? plan.production : plan.startingCut) {
        rows.push_back(
            {plan.production ? "Production:" : "Starting cut:",
             cutText(analysis, *cut, cut->engagement) + "; " + chanceText(cut->pStable) + ". " + cut->reason.text()});
        rows.push_back({"Speed window:", windowText(*cut) + " rpm"});
        if (cut->load.surfaceSpeedMMin) rows.push_back({"Its load:", loadText(cut->load)});
        rows.push_back({"Limited by:", nameOf(cut->limitedBy)});
    }
    rows.push_back({"Stop:", plan.stop ? "yes. " + plan.stopReason.text() : "not yet"});
    rows.push_back({"Cuts used:", std::to_string(project.enabledCuts().size())});
    std::ranges::copy(relatedRows(analysis.asked, analysis.related), std::back_inserter(rows));
    rows.push_back({"Learner:", nameOf(analysis.learner)});
    if (const std::optional<ChainReport>& chains = analysis.chains)
        rows.push_back({"Chains:", formatNumber(100 * chains->acceptance, 2) + " % accepted, " +
                                       formatNumber(chains->effectiveSamples, 2) + " effective samples, R-hat " +
                                       formatNumber(chains->rHat, 3)});
    outputOf(project.process()).addFindings(rows, analysis);
    rows.push_back({"Solver:", analysis.solver.reason.text()});
    return aligned(rows);
}

}  // namespace

std::string aligned(const TextRows& rows) {
    const auto lettersIn = [](const std::string& cell) { return QString::fromStdString(cell).toStdU32String().size(); };
    std::vector<std::size_t> widths(rows.front().size());
    for (const std::vector<std::string>& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], lettersIn(row[i]));
    }
    std::string text;
    for (const std::vector<std::string>& row : rows) {
        std::string line;
        for (std::size_t i = 0; i < row.size(); ++i) line.append(row[i]).append(widths[i] + 2 - lettersIn(row[i]), ' ');
        text.append(trimmed(line)).append("\n");
    }
    return text;
}

std::string aligned(const TextTable& table) {
    TextRows rows;
    for (const QStringList& cells : table)
        std::ranges::transform(cells, std::back_inserter(rows.emplace_back()), &QString::toStdString);
    return aligned(rows);
}

std::string pointText(const CutPoint& point) {
    return formatNumber(point.speedRpm, 6) + " rpm, " + formatNumber(point.depthMm, 4) + " mm";
}

TextRows relatedRows(const Project& project, const std::vector<UsedJob>& related) {
    TextRows rows;
    for (const auto& [index, shares] : related) {
        const RememberedJob& job = project.memory.jobs[index];
        rows.push_back({"Learns from:", excerpt(job.file.empty() ? job.project->name : job.file) + ", " +
                                            std::to_string(job.project->cuts.size()) +
                                            " cuts; in common: " + join(shares.names(), ", ")});
    }
    return rows;
}

std::string lobesText(const Lobes& lobes) {
    TextRows rows{{"Speed (rpm)", "Limit (mm)", "Chatter (Hz)", "Kind", ""}};
    if (lobes.band) rows = {{"Speed (rpm)", "Median limit (mm)", "5 to 95 %"}};
    if (!lobes.ofFit.empty()) rows.front().insert(rows.front().begin() + 2, "Of the fit");
    for (std::size_t i = 0; i < lobes.profiles.size(); ++i) {
        std::vector<std::string>& row = rows.emplace_back(profileRow(lobes.speedsRpm[i], lobes.profiles[i]));
        if (lobes.band)
            row = {row[0], row[1],
                   formatNumber(lobes.band->lowMm[i], 3) + " to " + formatNumber(lobes.band->highMm[i], 3)};
        if (!lobes.ofFit.empty()) row.insert(row.begin() + 2, profileRow(lobes.speedsRpm[i], lobes.ofFit[i])[1]);
    }
    return "Solver: " + lobes.solver.reason.text() + "\n\n" + aligned(rows);
}

std::string analysisText(const Analysis& analysis, const LearnOptions& options) {
    std::string text = planText(analysis);
    if (!analysis.plan.passes.empty()) text += "\n" + passesText(analysis);
    TextRows points;
    for (std::size_t i = 0; i < options.at.size(); ++i)
        points.push_back({askedText(analysis.asked, options.at[i]) + ":", chanceText(analysis.atProbability[i])});
    if (!points.empty()) text += "\n" + aligned(points);
    if (analysis.parameters.empty()) return text;

    const auto spread = [](const Summary& summary) {
        return formatNumber(summary.mean, 4) + " +- " + formatNumber(summary.sd, 2);
    };
    TextRows rows{{"Parameter", "Prior", "Posterior", "5 to 95 %", ""}};
    for (const ParameterBelief& belief : analysis.parameters) {
        const Summary& after = belief.learned ? belief.posteriorSummary : belief.priorSummary;
        rows.push_back({belief.id.path(), spread(belief.priorSummary), belief.learned ? spread(after) : "unchanged",
                        formatNumber(after.p05, 4) + " to " + formatNumber(after.p95, 4),
                        belief.heldAt ? "held at " + formatNumber(*belief.heldAt, 4) + " for the map" : ""});
    }
    return text + "\n" + aligned(rows);
}

}  // namespace lobewise
