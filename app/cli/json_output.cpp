#include "app/cli/json_output.h"

#include "app/cli/process_output.h"
#include "engine/base/number_text.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

Json solverJson(const SolverChoice& solver) {
    return {{"solver", nameOf(solver.kind)}, {"solver_reason", solver.reason.text()}};
}

Json pointJson(const CutPoint& point) {
    return {{"speed_rpm", point.speedRpm}, {"depth_mm", point.depthMm}};
}

Json profileJson(double speedRpm, const DepthProfile& profile) {
    Json json{{"speed_rpm", speedRpm}, {"transitions_mm", Json::array()},
              {"limit_mm", nullptr},   {"chatter_hz", nullptr},
              {"kind", nullptr},       {"stable_at_bottom", profile.stableAtBottom}};
    for (const Transition& transition : profile.transitions)
        json["transitions_mm"].push_back(rounded(transition.depth / units::mm));
    if (profile.transitions.empty()) return json;
    json["limit_mm"] = json["transitions_mm"].front();
    if (const std::optional<Chatter>& chatter = profile.transitions.front().chatter) {
        json["chatter_hz"] = rounded(chatter->frequencyHz);
        json["kind"] = nameOf(chatter->kind);
    }
    return json;
}

Json rateJson(const Project& project, double rateCm3Min) {
    return project.knowsRemovalRate() ? rounded(rateCm3Min) : Json();
}

Json engagementJson(const Project& project, const Engagement& engagement) {
    Json json{{"direction", nameOf(engagement.direction)},
              {"radial_depth_mm", engagement.radialDepthMm},
              {"feed_per_tooth_mm", engagement.feedPerToothMm}};
    return project.hasWidth() ? json : Json::object();
}

Json loadJson(const Load& load) {
    return {{"surface_speed_m_min", rounded(load.surfaceSpeedMMin)},
            {"power_w", rounded(load.powerW)},
            {"torque_n_m", rounded(load.torqueNm)},
            {"tool_stress_mpa", rounded(load.toolStressMpa)},
            {"deflection_um", rounded(load.deflectionUm)}};
}

Json proposalJson(const Analysis& analysis, const std::optional<Proposal>& next) {
    if (!next) return nullptr;
    const Project& project = analysis.project;
    Json json = pointJson(*next);
    json.update(engagementJson(project, next->engagement));
    json.update(loadJson(next->load));
    json["p_stable"] = rounded(next->pStable);
    const double feedMmMin = project.feedRateMmMin(next->speedRpm, next->engagement);
    json["feed_mm_min"] = feedMmMin > 0 ? rounded(feedMmMin) : Json();
    json["removal_rate_cm3_min"] = rateJson(project, project.removalRateCm3Min(*next, next->engagement));
    json["gain_cm3_min"] = rateJson(project, next->gainCm3Min);
    json["information"] = rounded(next->information);
    json["reason"] = next->reason.text();
    if (analysis.varies()) json["forecast"] = next->forecast;
    return json;
}

Json productionJson(const Analysis& analysis, const std::optional<Production>& cut) {
    Json json = proposalJson(analysis, cut);
    if (!cut) return json;
    json["limited_by"] = nameOf(cut->limitedBy);
    json["speed_window_rpm"] = {cut->speedWindowRpm.low, cut->speedWindowRpm.high};
    json["p_window"] = rounded(cut->pWindow);
    json["test_depth_mm"] = rounded(cut->testedMm);
    return json;
}

Json bestJson(const Analysis& analysis) {
    const std::optional<BestCut>& best = analysis.plan.best;
    if (!best) return nullptr;
    const Cut& cut = analysis.project.cuts[best->index];
    Json json = pointJson(cut);
    json.update(engagementJson(analysis.project, analysis.project.engagementOf(cut)));
    json["removal_rate_cm3_min"] = rateJson(analysis.project, best->removalRateCm3Min);
    return json;
}

}  // namespace

Json rounded(std::optional<double> value) {
    return value && std::isfinite(*value) ? Json(roundToDigits(*value, 7)) : Json();
}

Json summaryJson(const Summary& summary) {
    return {{"mean", rounded(summary.mean)},
            {"sd", rounded(summary.sd)},
            {"p05", rounded(summary.p05)},
            {"p95", rounded(summary.p95)}};
}

Json relatedJson(const Project& project, const std::vector<UsedJob>& related) {
    Json list = Json::array();
    for (const auto& [index, shares] : related) {
        const RememberedJob& job = project.memory.jobs[index];
        list.push_back({{"file", job.file},
                        {"name", job.project->name},
                        {"shares", shares.names()},
                        {"cuts", job.project->cuts.size()},
                        {"date", job.date.text.empty() ? Json() : Json(job.date.text)}});
    }
    return list;
}

Json lobesJson(const Lobes& lobes) {
    Json json = solverJson(lobes.solver);
    json["lobes"] = Json::array();
    for (std::size_t i = 0; i < lobes.profiles.size(); ++i) {
        Json& entry = json["lobes"].emplace_back(profileJson(lobes.speedsRpm[i], lobes.profiles[i]));
        if (lobes.band) entry.update({{"limit_p05_mm", lobes.band->lowMm[i]}, {"limit_p95_mm", lobes.band->highMm[i]}});
        if (!lobes.ofFit.empty())
            entry["fitted_limit_mm"] = profileJson(lobes.speedsRpm[i], lobes.ofFit[i])["limit_mm"];
    }
    json["warnings"] = textsOf(lobes.warnings);
    return json;
}

Json analysisJson(const Analysis& analysis, const LearnOptions& options) {
    Json json = solverJson(analysis.solver);
    json["learner"] = nameOf(analysis.learner);
    if (analysis.solver.kind == SolverKind::Auto) json["solver"] = nullptr;
    json["parameters"] = Json::object();
    for (const ParameterBelief& belief : analysis.parameters) {
        json["parameters"][belief.id.path()] = summaryJson(belief.posteriorSummary);
        json["parameters"][belief.id.path()]["learned"] = belief.learned;
        if (belief.heldAt) json["parameters"][belief.id.path()]["held_at"] = rounded(belief.heldAt);
    }
    json["at"] = Json::array();
    for (std::size_t i = 0; i < options.at.size(); ++i) {
        Json& entry = json["at"].emplace_back(pointJson(options.at[i]));
        entry.update(engagementJson(analysis.project, analysis.asked.engagementOf(options.at[i])));
        entry["p_stable"] = rounded(analysis.atProbability[i]);
    }
    json["next"] = proposalJson(analysis, analysis.plan.next);
    json["alternatives"] = Json::array();
    for (const Proposal& cut : analysis.plan.alternatives) json["alternatives"].push_back(proposalJson(analysis, cut));
    json["production"] = productionJson(analysis, analysis.plan.production);
    json["starting_cut"] = productionJson(analysis, analysis.plan.startingCut);
    if (const std::optional<Finish>& finish = analysis.plan.finish; analysis.settings.toleranceUm) {
        json["finish"] = proposalJson(analysis, finish);
        if (finish)
            json["finish"].update({{"p_within", rounded(finish->pWithin)},
                                   {"offset_um", finish->offsetUm},
                                   {"roughness_um", rounded(finish->roughnessUm)},
                                   {"measured", finish->measured}});
    }
    for (const Pass& pass : analysis.plan.passes) {
        json["passes"][nameOf(pass.kind)] = productionJson(analysis, pass.cut);
        json["pass_tests"][nameOf(pass.kind)] = proposalJson(analysis, pass.test);
    }
    json["related"] = relatedJson(analysis.asked, analysis.related);
    json["p_memory"] = rounded(analysis.trustInMemory);
    json["doubted_cuts"] = analysis.doubtedCuts;
    json["left_physics"] = analysis.departure.has_value();
    json["stop"] = analysis.plan.stop;
    json["stop_reason"] = analysis.plan.stop ? Json(analysis.plan.stopReason.text()) : Json();
    json["prospect"] = analysis.plan.best ? rounded(analysis.plan.prospect) : Json();
    json["best"] = bestJson(analysis);
    json["map_uncertainty"] = rounded(analysis.mapUncertainty);
    json["log_evidence"] = rounded(analysis.logEvidence);
    if (const std::optional<ChainReport>& chains = analysis.chains)
        json["mcmc"] = {{"acceptance_rate", rounded(chains->acceptance)},
                        {"effective_samples", std::round(chains->effectiveSamples)},
                        {"r_hat", rounded(chains->rHat)}};
    outputOf(analysis.project.process()).addFindings(json, analysis);
    json["samples"] = analysis.weights.size();
    json["warnings"] = textsOf(analysis.warnings);
    return json;
}

}  // namespace lobewise
