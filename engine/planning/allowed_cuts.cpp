#include "engine/planning/allowed_cuts.h"

#include <algorithm>
#include <cmath>

#include "engine/base/number_text.h"

namespace lobewise {
namespace {

/// A cut that nobody has tried must be this much better than one that has been.
constexpr double clearly = 1.05;

/// The depth to which a cut must be sure.
double marginMm(const Outlook& outlook, double depthMm) {
    const double wideMm = std::min(outlook.wideMargin.value_or(0) * depthMm, outlook.probability.depthsMm.back());
    return std::max(depthMargin * depthMm, wideMm);
}

std::vector<CutPoint> surroundingsOf(const Outlook& outlook, const CutPoint& point) {
    const double margin = outlook.wideMargin ? marginMm(outlook, point.depthMm) / point.depthMm : depthMargin;
    std::vector<CutPoint> points;
    for (const double speed : evenlySpaced({1 - speedError, 1 + speedError}, 5)) {
        for (const double depth : evenlySpaced({1, margin}, 3))
            points.push_back({speed * point.speedRpm, depth * point.depthMm});
    }
    return points;
}

double rateOf(const CutPoint& cut) {
    return cut.speedRpm * cut.depthMm;
}

/// To three digits.
double roundedDown(double depthMm) {
    const double unitMm = std::pow(10, std::floor(std::log10(depthMm)) - 2);
    return roundToDigits(std::floor(depthMm / unitMm + 1e-9) * unitMm, 3);
}

/// What keeps a cut from going deeper, given that there is no chatter down to `freeMm`.
Limit limitOf(const Outlook& outlook, const CutPoint& cut, double freeMm) {
    const std::vector<double>& depthsMm = outlook.probability.depthsMm;
    const double stepMm = 1.001 * (depthsMm[1] - depthsMm[0]);
    const Loads::Bound bound = outlook.loads.deepestAt(cut.speedRpm);
    if (bound.depthMm < freeMm + stepMm) return bound.limit;
    return depthsMm.back() < freeMm + stepMm ? Limit::Range : Limit::Chatter;
}

/// The deepest that the map allows at one of its speeds.
std::optional<Proposal> mappedAt(const Project& project, const Outlook& outlook, double speedRpm) {
    const Grid& map = outlook.probability;
    const double allowedMm = outlook.loads.deepestAt(speedRpm).depthMm;
    // The map must reach as far as the margins do, unless they can be worked out beyond it.
    const bool atEdge = !project.range.speedRpm.contains(speedRpm * (1 - speedError)) ||
                        !project.range.speedRpm.contains(speedRpm * (1 + speedError));
    if (atEdge && !outlook.exactChances) return std::nullopt;
    const double topMm =
        map.depthsMm.back() / (allowedMm <= map.depthsMm.back() && outlook.exactChances ? 1 : depthMargin);
    const double deepestMm = std::min({allowedMm, topMm, shallowestFailureMm(project, speedRpm) / depthMargin});
    for (auto depthMm = map.depthsMm.rbegin(); depthMm != map.depthsMm.rend() && *depthMm > 0; ++depthMm) {
        if (*depthMm > deepestMm || map.interpolated(speedRpm, *depthMm) < sureChance) continue;
        double lowest = 1;
        for (const CutPoint& point : surroundingsOf(outlook, {speedRpm, *depthMm}))
            lowest = std::min(lowest, map.interpolated(point.speedRpm, point.depthMm));
        if (lowest >= sureChance) return Proposal{{speedRpm, *depthMm}, lowest};
    }
    return std::nullopt;
}

/// A knife edge can hide between the speeds of a coarse map, or beyond it.
bool mapShowsSurroundings(const Grid& map, const CutPoint& cut) {
    const auto place = std::ranges::lower_bound(map.speedsRpm, cut.speedRpm);
    return cut.speedRpm * (1 - speedError) >= map.speedsRpm.front() &&
           cut.speedRpm * (1 + speedError) <= map.speedsRpm.back() &&
           cut.depthMm * depthMargin <= map.depthsMm.back() &&
           std::max(place[1] - *place, *place - place[-1]) <= speedError * cut.speedRpm;
}

/// The deepest of the map's depths, from that of `promised` down, that is sure by the exact chances.
std::optional<Proposal> checked(const Outlook& outlook, const CutPoint& promised) {
    std::vector<CutPoint> cuts;
    std::vector<CutPoint> points;
    for (const double depthMm : outlook.probability.depthsMm) {
        if (depthMm <= 0 || depthMm > promised.depthMm) continue;
        cuts.push_back({promised.speedRpm, depthMm});
        std::ranges::copy(surroundingsOf(outlook, cuts.back()), std::back_inserter(points));
    }
    const std::vector<double> chances = outlook.exactChances(points);
    const std::size_t each = points.size() / cuts.size();
    for (std::size_t i = cuts.size(); i-- > 0;) {
        const double lowest = std::ranges::min(std::span(chances).subspan(i * each, each));
        if (lowest >= sureChance) return Proposal{cuts[i], lowest};
    }
    return std::nullopt;
}

/// The best that the map promises, if it beats `leastRate`.
std::optional<Production> mappedCut(const Project& project, const Outlook& outlook, double leastRate) {
    std::vector<Proposal> candidates;
    for (const double speedRpm : outlook.probability.speedsRpm) {
        if (const std::optional<Proposal> cut = mappedAt(project, outlook, speedRpm); cut && rateOf(*cut) > leastRate)
            candidates.push_back(*cut);
    }
    std::ranges::stable_sort(candidates, std::greater(), rateOf);
    const std::size_t mostTries = outlook.rough ? 2 : 6;
    std::optional<Proposal> best;
    for (const Proposal& promised : std::span(candidates).first(std::min(candidates.size(), mostTries))) {
        if (rateOf(promised) <= leastRate) break;
        const std::optional<Proposal> cut =
            outlook.exactChances && (outlook.rough || !mapShowsSurroundings(outlook.probability, promised))
                ? checked(outlook, promised)
                : promised;
        if (!cut || rateOf(*cut) <= leastRate) continue;
        best = cut;
        leastRate = rateOf(*cut);
    }
    if (!best) return std::nullopt;
    best->reason = outlook.wideMargin
                       ? translate("Engine", "Likely stable even well deeper, and with the speed 1 % off.")
                       : translate("Engine", "Likely stable even 10 % deeper, and with the speed 1 % off.");
    return Production{*best, limitOf(outlook, *best, marginMm(outlook, best->depthMm))};
}

double chanceOf(const Outlook& outlook, const CutPoint& cut) {
    return outlook.exactChances ? outlook.exactChances({cut}).front()
                                : outlook.probability.interpolated(cut.speedRpm, cut.depthMm);
}

/// A little shallower than each cut that was seen stable, the best first, and without their chances.
std::vector<Production> belowStableCuts(const Project& project, const Outlook& outlook) {
    std::vector<Production> candidates;
    for (const Cut& seen : project.cuts) {
        if (!seen.enabled || seen.result != CutResult::Stable || !project.range.speedRpm.contains(seen.speedRpm) ||
            !project.engagementOf(seen).sameArc(project.engagement()) ||
            shallowestFailureMm(project, seen.speedRpm) <= seen.depthMm)
            continue;
        const double depthMm = std::min(seen.depthMm / depthMargin, outlook.loads.deepestAt(seen.speedRpm).depthMm);
        if (depthMm <= 0) continue;
        Production cut{{{seen.speedRpm, roundedDown(depthMm)}}};
        cut.reason = translate("Engine", "A cut of %1 was stable at this speed.").length(seen.depthMm);
        cut.limitedBy = limitOf(outlook, cut, seen.depthMm);
        candidates.push_back(cut);
    }
    std::ranges::stable_sort(candidates, std::greater(), rateOf);
    return candidates;
}

std::optional<Production> provenCut(const Project& project, const Outlook& outlook) {
    std::vector<Production> candidates = belowStableCuts(project, outlook);
    constexpr std::size_t mostTries = 8;
    // Other cuts may have shown it to be a slip in the log, or an island with chatter below it.
    for (Production& cut : std::span(candidates).first(std::min(candidates.size(), mostTries))) {
        cut.pStable = chanceOf(outlook, cut);
        if (cut.pStable >= sureChance) return cut;
    }
    return std::nullopt;
}

}  // namespace

std::optional<Production> productionCut(const Project& project, const Outlook& outlook) {
    const std::optional<Production> proven = provenCut(project, outlook);
    std::optional<Production> cut = mappedCut(project, outlook, proven ? clearly * rateOf(*proven) : 0);
    if (!cut) cut = proven;
    if (!cut) return cut;
    cut->engagement = project.engagement();
    cut->load = outlook.loads.of(*cut, cut->engagement);
    cut->proofMm = std::max(cut->depthMm, roundedDown(std::min(marginMm(outlook, cut->depthMm),
                                                               outlook.loads.deepestAt(cut->speedRpm).depthMm)));
    return cut;
}

std::optional<Proposal> confirmingCut(const Project& project, const Outlook& outlook,
                                      const std::optional<Production>& production) {
    const std::vector<Production> candidates = belowStableCuts(project, outlook);
    if (candidates.empty()) return std::nullopt;
    Proposal cut = candidates.front();
    cut.engagement = project.engagement();
    const auto removal = [&](const Proposal& of) { return project.removalRateCm3Min(of, of.engagement); };
    const auto repeats = [&](const Cut& made) { return made.enabled && project.sameSetting(made, cut.cutIn(project)); };
    if ((production && removal(cut) < clearly * removal(*production)) || std::ranges::any_of(project.cuts, repeats))
        return std::nullopt;
    cut.pStable = chanceOf(outlook, cut);
    if (cut.pStable >= sureChance) return std::nullopt;
    cut.load = outlook.loads.of(cut, cut.engagement);
    cut.reason =
        translate("Engine", "The best cut so far was a surprise. If this one is stable too, it is fit for production.");
    return cut;
}

}  // namespace lobewise
