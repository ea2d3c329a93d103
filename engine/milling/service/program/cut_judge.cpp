#include "engine/milling/service/program/cut_judge.h"

#include "engine/base/number_text.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

#include <set>

namespace lobewise {
namespace {

constexpr double widthStep = 1.3;
constexpr int widthSteps = 16;
/// Within this angle of the side of the tool, a cut is one of up or of down milling; and within it of an axis, a feed
/// runs along that.
constexpr double nearAngle = 15 * units::degree;

double roundedUpBy(double value, double step) {
    return std::pow(step, std::ceil(std::log(value) / std::log(step) - 1e-9));
}

/// The fastest among the modes that may chatter, since chatter grows fastest in that.
double decayRateOf(const Project& project) {
    const std::vector<Oscillator> modes = ParameterSpace(project).nominalSample().modes;
    const auto resistance = [](const Oscillator& mode) { return mode.stiffness * mode.dampingRatio; };
    const double least = resistance(std::ranges::min(modes, {}, resistance));
    double rate = 0;
    for (const Oscillator& mode : modes) rate = std::max(rate, resistance(mode) <= 3 * least ? mode.decayRate() : 0);
    return rate;
}

}  // namespace

CutJudge::CutJudge(const ToolCheck& tool, std::span<const Trial> trials)
    : m_known(tool.known),
      m_turned(tool.estimated ? nullptr : turnedForecastOf(*tool.known)),
      m_diameterMm(millingOf(project()).tool.diameterMm),
      m_teeth(millingOf(project()).tool.teeth),
      m_decayRate(decayRateOf(project())) {
    std::map<std::pair<double, double>, double> lengthsMm;
    std::set<double> speedsRpm;
    double allMm = 0;
    for (const Trial& trial : trials) {
        lengthsMm[{widthOf(*trial.contact), trial.feedMm}] += trial.contact->lengthMm;
        allMm += trial.contact->lengthMm;
        speedsRpm.insert(trial.speedRpm);
    }
    m_manySpeeds = speedsRpm.size() > 12;
    for (const auto& [key, lengthMm] : lengthsMm) {
        if (lengthMm > 0.05 * allMm) m_usualFeedsMm[key.first] = key.second;
    }
}

std::vector<CutJudge::Verdict> CutJudge::verdicts(std::span<const Trial> trials, const TaskControl& control) {
    solve(trials, control);
    std::vector<Verdict> all(trials.size());
    std::vector<Question> questions;
    for (std::size_t i = 0; i < trials.size(); ++i) {
        const double allowance = allowanceOf(trials[i]);
        const double depthMm = trials[i].contact->meanDepthMm / (1 + allowance);
        Verdict& verdict = all[i];
        verdict.brief = allowance >= 0.1;
        questions.clear();
        addQuestions(trials[i], questions);
        for (const Question& question : questions) {
            const std::vector<float>& limitsMm = m_limitsMm.at(question);
            const auto count = static_cast<double>(limitsMm.size());
            verdict.pStable =
                std::min(verdict.pStable,
                         static_cast<double>(limitsMm.end() - std::ranges::upper_bound(limitsMm, depthMm)) / count);
            const double strain = depthMm / limitsMm[static_cast<std::size_t>((1 - sureChance) * count)];
            if (strain >= verdict.strain)
                std::tie(verdict.strain, verdict.query, verdict.turned) =
                    std::tuple(strain, question.query, question.turned);
        }
    }
    return all;
}

CutJudge::Burden CutJudge::burden(const Trial& trial) {
    const StockContact& contact = *trial.contact;
    const MachineLimits& most = project().machineLimits;
    if (trial.speedRpm * m_teeth * trial.feedMm > 1.001 * most.feedMmMin.value_or(HUGE_VAL))
        return {HUGE_VAL, Limit::FeedRate};
    const Engagement at{MillingDirection::Down, solvedWidthOf(contact), roundedUpBy(trial.feedMm, 1.05)};
    auto found = m_loads.find(at);
    if (found == m_loads.end()) {
        const Loads loads = m_known->loads.at(at);
        found = m_loads.emplace(at, std::array{loads.atAnySurfaceSpeed(), loads}).first;
    }
    Loads::Bound bound = found->second[0].deepestAt(trial.speedRpm);
    // That is the feed as it was rounded up.
    if (bound.limit == Limit::FeedRate) return burden({trial.contact, trial.speedRpm, trial.feedMm / 1.05});
    const bool ofSpindle = bound.limit == Limit::Power || bound.limit == Limit::Torque;
    if (ofSpindle)
        bound.depthMm *=
            at.radialDepthMm /
            std::min(m_diameterMm / 2 * (std::cos(contact.entry) - std::cos(contact.exit)), at.radialDepthMm);
    const Burden worst =
        std::ranges::max({Burden{contact.meanDepthMm / bound.depthMm, bound.limit},
                          {contact.depthMm / (most.fluteLengthMm.value_or(HUGE_VAL) + 1e-3), Limit::FluteLength}},
                         {}, &Burden::share);
    return worst.share <= 1.001 && found->second[1].deepestAt(trial.speedRpm).limit == Limit::SurfaceSpeed
               ? Burden{HUGE_VAL, Limit::SurfaceSpeed}
               : worst;
}

double CutJudge::fullFeedMm(const StockContact& contact) {
    // A chip is thickest in front of the tool.
    const bool passesFront = contact.entry < units::turn / 4 && contact.exit > units::turn / 4;
    const double share =
        passesFront ? 0.5 : (1 - std::min(std::abs(std::cos(contact.entry)), std::abs(std::cos(contact.exit)))) / 2;
    const auto [entry, added] = m_fullFeedsMm.try_emplace(std::min(
        std::max(roundedUpBy(std::max(share, 0.01), widthStep) * m_diameterMm, solvedWidthOf(contact)), m_diameterMm));
    if (!added) return entry->second;
    const Engagement own = project().engagement();
    const Process& process = project().process();
    return entry->second = own.feedPerToothMm * process.feedAtWidthMm(project(), entry->first) /
                           process.feedAtWidthMm(project(), own.radialDepthMm);
}

std::vector<double> CutJudge::ladderMm() const {
    std::vector<double> widthsMm(widthSteps);
    for (int step = 0; step < widthSteps; ++step) widthsMm[step] = m_diameterMm / std::pow(widthStep, step);
    return widthsMm;
}

/// Of a cut at the side of the tool that has the same arc, in steps that are as fine as that is known.
double CutJudge::widthOf(const StockContact& contact) const {
    constexpr double step = 0.5 * units::degree;
    const double widthMm = m_diameterMm / 2 * (1 - std::cos(std::max(std::round(contact.arc / step), 1.0) * step));
    const double ownMm = project().engagement().radialDepthMm;
    return std::abs(widthMm - ownMm) < 0.02 * ownMm ? ownMm : widthMm;
}

double CutJudge::solvedWidthOf(const StockContact& contact) const {
    const double widthMm = widthOf(contact);
    if (m_usualFeedsMm.contains(widthMm)) return widthMm;
    const double rungMm =
        m_diameterMm * std::max(roundedUpBy(widthMm / m_diameterMm, widthStep), std::pow(widthStep, 1 - widthSteps));
    const auto usual = m_usualFeedsMm.lower_bound(widthMm / 1.03);
    return std::min({rungMm, m_diameterMm, usual != m_usualFeedsMm.end() ? usual->first : rungMm});
}

void CutJudge::addQuestions(const Trial& trial, std::vector<Question>& questions) const {
    const StockContact& contact = *trial.contact;
    const double widthMm = solvedWidthOf(contact);
    // Stability depends little on the feed.
    const auto usual = m_usualFeedsMm.find(widthMm);
    const double baseMm = usual != m_usualFeedsMm.end() ? usual->second : project().engagement().feedPerToothMm;
    const double feedMm = std::clamp(baseMm * std::exp2(std::round(std::log2(trial.feedMm / baseMm))),
                                     limits::feedPerToothMm.low, limits::feedPerToothMm.high);
    const double speedRpm = m_manySpeeds ? roundedUpBy(trial.speedRpm / 1.0025, 1.005) : trial.speedRpm;
    const bool slot = widthMm > 0.99 * m_diameterMm;
    const double fromLeft = contact.entry;
    const double fromRight = units::turn / 2 - contact.exit;
    const bool central = std::min(fromLeft, fromRight) > nearAngle;
    const MillingDirection own = slot                   ? project().engagement().direction
                                 : fromLeft < fromRight ? MillingDirection::Up
                                                        : MillingDirection::Down;
    const double across = std::abs(std::sin(contact.heading));
    for (const MillingDirection direction : {MillingDirection::Down, MillingDirection::Up}) {
        if (direction != own && !central) continue;
        const LimitQuery query{speedRpm, {direction, widthMm, feedMm}};
        if (!m_turned || across < std::cos(nearAngle)) questions.push_back({query, false});
        if (m_turned && across > std::sin(nearAngle)) questions.push_back({query, true});
    }
}

void CutJudge::solve(std::span<const Trial> trials, const TaskControl& control) {
    std::array<std::set<LimitQuery>, 2> open;
    std::vector<Question> questions;
    for (const Trial& trial : trials) {
        questions.clear();
        addQuestions(trial, questions);
        for (const Question& question : questions) {
            if (!m_limitsMm.contains(question)) open.at(question.turned ? 1 : 0).insert(question.query);
        }
    }
    constexpr std::size_t mostQueries = 20000;
    if (open[0].size() + open[1].size() > mostQueries)
        throw InputError({}, translate("Engine", "one tool is past the limit of %1 different speeds, widths and feeds")
                                 .arg(mostQueries));
    for (const bool turned : {false, true}) {
        const std::vector<LimitQuery> queries(open.at(turned ? 1 : 0).begin(), open.at(turned ? 1 : 0).end());
        if (queries.empty()) continue;
        const std::vector<LimitSamples> all = (turned ? m_turned : m_known->forecast)
                                                  ->limits(queries, queries.size() > 400 ? Detail::Rough : Detail::Full,
                                                           turned ? control.part(0.5, 1) : control.part(0, 0.5));
        for (std::size_t i = 0; i < queries.size(); ++i) {
            // The depth varies along a path, so no island is of use.
            std::vector<float>& limitsMm = m_limitsMm[{queries[i], turned}];
            std::ranges::transform(all[i].limits, std::back_inserter(limitsMm), &StabilityLimit::depthMm);
            std::ranges::sort(limitsMm);
        }
    }
}

/// At 1 + a times its limit, vibration grows by at most 1 + 2a in a tooth period, and at most at a times the rate at
/// which the free mode decays. It counts once it has tripled.
double CutJudge::allowanceOf(const Trial& trial) const {
    constexpr double longestSeconds = 2;
    const double periods = std::max(trial.contact->lastsMm / trial.feedMm, 1.0);
    const double seconds = periods * units::minute / (trial.speedRpm * m_teeth);
    if (seconds > longestSeconds) return 0;
    return std::min(std::max((std::pow(3, 1 / periods) - 1) / 2, std::log(3) / (m_decayRate * seconds)), 1.0);
}

ForecastPtr turnedForecastOf(const Analysis& known) {
    const Job* job = jobOf(known.project);
    return known.forecast->turned(job == nullptr || job->part.kind != PartKind::Wall);
}

}  // namespace lobewise
