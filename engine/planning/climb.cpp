#include "engine/planning/climb.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "engine/planning/allowed_cuts.h"
#include "engine/planning/engagements.h"

namespace lobewise {
namespace {

/// A step that is nearly sure to be stable would lead nowhere.
bool leadsOn(const Proposal& cut, double maxRisk) {
    return withinRisk(cut, maxRisk) && cut.pStable < 0.95;
}

/// With no stable cut yet even a sure one is worth making, so gains count from half of that.
double firstRate(const std::vector<Proposal>& cuts, const Project& project) {
    double sureRate = 0;
    double leastRate = INFINITY;
    for (const Proposal& cut : cuts) {
        const double rate = project.removalRateCm3Min(cut, cut.engagement);
        if (cut.pStable >= 0.9) sureRate = std::max(sureRate, rate);
        leastRate = std::min(leastRate, rate);
    }
    return std::max(sureRate, leastRate) / 2;
}

struct Speed {
    double prospect = 0;
    double leap = 0;     ///< The part of the prospect that lies beyond a small gain.
    double logGain = 0;  ///< Of its deepest cut so far.
    double bestStep = 0;
    Proposal* stone = nullptr;
};

/// Near 1 after the first cut, and 0 from the tenth on. Where the width varies, the widths keep the search wide.
double earlinessOf(const Project& project, const Variation& vary) {
    if (vary.width) return 0;
    return std::max(1 - static_cast<double>(project.enabledCuts().size()) / 10, 0.0);
}

/// What is left at a speed that has been cut will still be there later, and is little once it has chattered.
double stalenessOf(const Project& project, const MapColumn& column) {
    const auto ran = [&](bool stable) {
        return std::ranges::any_of(project.cuts, [&](const Cut& cut) {
            return cut.enabled && (cut.result == CutResult::Stable) == stable &&
                   sameSpeed(cut.speedRpm, column.first) && project.engagementOf(cut).sameArc(column.second);
        });
    };
    return (ran(true) ? 0.3 : 0) + (ran(false) ? 1 : 0);
}

/// Changes the order of the prospects, but not the size of the best, by which testing stops.
void favourLeaps(std::map<MapColumn, Speed>& speeds, const Project& project, double earliness) {
    double bestBefore = 0;
    double bestAfter = 0;
    for (auto& [column, speed] : speeds) {
        if (speed.bestStep == 0 && speed.stone == nullptr) continue;
        bestBefore = std::max(bestBefore, speed.prospect);
        speed.prospect = (speed.leap + speed.prospect / 10) * std::exp(-earliness * stalenessOf(project, column));
        bestAfter = std::max(bestAfter, speed.prospect);
    }
    if (bestAfter == 0) return;
    for (auto& [column, speed] : speeds) speed.prospect *= bestBefore / bestAfter;
}

}  // namespace

void weighByProspect(std::vector<Proposal>& cuts, const Project& project, const Variation& vary, double maxRisk) {
    const double bestRate = bestCut(project).value_or(BestCut()).removalRateCm3Min;
    const bool bold = comparesWidths(project, vary);
    const double leastLogGain = bold ? 0.03 : 0;
    const double from = bestRate > 0 ? bestRate : firstRate(cuts, project);
    const double earliness = bestRate > 0 ? earlinessOf(project, vary) : 0;
    const double smallLogGain = earliness / 2;
    std::map<MapColumn, Speed> speeds;
    for (Proposal& cut : cuts) {
        Speed& speed = speeds[columnOf(cut)];
        const double logGain = std::log(std::max(project.removalRateCm3Min(cut, cut.engagement) / from, 1.0));
        speed.prospect += cut.pStable * (logGain - speed.logGain);
        speed.leap += cut.pStable * (std::max(logGain, smallLogGain) - std::max(speed.logGain, smallLogGain));
        speed.logGain = logGain;
        // Above a known cut, the best gain alone lies too far out to halve the doubt.
        const double caution = bold ? std::pow(cut.pStable, 0.6) : bestRate > 0 ? cut.pStable : 1;
        cut.worth = withinRisk(cut, maxRisk) && logGain >= leastLogGain ? caution * cut.pStable * logGain : 0;
        speed.bestStep = std::max(speed.bestStep, cut.worth);
        if (leadsOn(cut, maxRisk)) speed.stone = &cut;
    }
    if (earliness > 0) favourLeaps(speeds, project, earliness);
    for (Proposal& cut : cuts) {
        const Speed& speed = speeds[columnOf(cut)];
        const bool stone = speed.bestStep == 0 && speed.stone == &cut;
        cut.worth = from * speed.prospect * (speed.bestStep > 0 ? cut.worth / speed.bestStep : stone ? 1 : 0);
    }
}

double worthwhileProspect(const Project& project, const Variation& vary) {
    // Where there are no lobes to find, there is always one more speed to try.
    constexpr double patientCuts = 12;
    const auto cuts = static_cast<double>(project.enabledCuts().size());
    const double impatience = std::clamp(cuts / patientCuts, 1.0, 2.0);
    // A prospect is that of one width, and at first what is left is spread over many.
    if (vary.width) return 0.06 * std::clamp((cuts - 10) / 8, 0.25, 1.0) * impatience;
    return std::lerp(0.04, 0.12, impatience - 1);
}

std::optional<Proposal> steppingStone(const std::vector<Proposal>& cuts, double maxRisk, double worthwhile) {
    std::map<MapColumn, double> gainsBySpeed;
    for (const Proposal& cut : cuts) gainsBySpeed[columnOf(cut)] = std::max(gainsBySpeed[columnOf(cut)], cut.worth);
    std::optional<Proposal> stone;
    for (const Proposal& cut : cuts) {
        if (leadsOn(cut, maxRisk) &&
            gainsBySpeed[columnOf(cut)] >= (stone ? gainsBySpeed[columnOf(*stone)] : worthwhile))
            stone = cut;
    }
    return stone;
}

}  // namespace lobewise
