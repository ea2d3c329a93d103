#include "engine/inference/local_evidence.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "engine/base/normal.h"

namespace lobewise {
namespace {

double chanceOfResult(bool stable, double pStable) {
    return stable ? pStable : 1 - pStable;
}

/// A stable cut says more of shallower ones than of deeper ones, and chatter the other way round.
double reachInDepth(double deeper, bool stable, double credit) {
    const double itself = bellCurve(deeper, 0.008);
    return (deeper < 0) == stable ? std::max(itself, credit * bellCurve(deeper, 0.12)) : itself;
}

/// If the model has learned from a stable cut and from chatter beside it, and still expects chatter below it, that cut
/// may be a slip in the log or an island. Alone, it then brings a cut a tenth shallower to between 75 and 90 %.
double creditBesideChatter(double pModel) {
    return std::clamp(std::pow(pModel / 0.75, 2), 1.0 / 3, 1.0);
}

}  // namespace

LocalEvidence::LocalEvidence(const Project& project, std::span<const double> pModel) {
    // Before any cut, as if 1.5 % of forty had failed.
    double failed = 0.6;
    double made = 40;
    for (const std::size_t i : project.enabledCuts()) {
        const Cut& cut = project.cuts[i];
        const bool stable = cut.result == CutResult::Stable;
        if (cut.result == CutResult::Marginal) continue;
        m_cuts.push_back(
            {cut, project.engagementOf(cut), stable, pModel.empty() ? 0 : chanceOfResult(stable, pModel[i])});
        if (pModel.empty() || pModel[i] < 0.9) continue;
        failed += stable ? 0 : 1;
        ++made;
    }
    m_surest = 1 - failed / made;
    std::ranges::sort(m_cuts, {}, [](const Seen& cut) {
        return std::tuple(cut.point.speedRpm, cut.engagement, cut.point.depthMm, cut.stable);
    });
    // With other modes the solver finds islands, and the model speaks of them itself.
    if (!project.hasEstimatedModes()) return;
    for (Seen& cut : m_cuts) {
        cut.besideChatter = cut.stable && std::ranges::any_of(near(cut.point.speedRpm, 0.1), [&](const Seen& other) {
                                return !other.stable && other.point.depthMm < 1.25 * cut.point.depthMm &&
                                       other.engagement.sameArc(cut.engagement);
                            });
    }
}

std::span<const LocalEvidence::Seen> LocalEvidence::near(double speedRpm, double share) const {
    const auto from = [&](double rpm) {
        return std::ranges::lower_bound(m_cuts, rpm, {}, [](const Seen& seen) { return seen.point.speedRpm; });
    };
    return {from(speedRpm * (1 - share)), from(speedRpm * (1 + share))};
}

double LocalEvidence::blended(double pModel, const CutPoint& point, const Engagement& engagement) const {
    constexpr double speedWidth = 0.003;
    double stable = pModel;
    double all = 1;
    for (const Seen& cut : near(point.speedRpm, 4 * speedWidth)) {
        if (!cut.engagement.sameArc(engagement)) continue;
        // A cut says nothing where the model sees the edge of an island between the two.
        const double agreement = std::min((chanceOfResult(cut.stable, pModel) + 0.01) / (cut.pResult + 0.01), 1.0);
        const double weight = (cut.engagement == engagement ? 12 : 2) * std::pow(agreement, 4) *
                              reachInDepth(point.depthMm / cut.point.depthMm - 1, cut.stable,
                                           cut.besideChatter ? creditBesideChatter(pModel) : 1) *
                              bellCurve(point.speedRpm / cut.point.speedRpm - 1, speedWidth);
        stable += cut.stable ? weight : 0;
        all += weight;
    }
    return std::min(stable / all, m_surest);
}

}  // namespace lobewise
