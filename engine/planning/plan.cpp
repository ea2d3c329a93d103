#include "engine/planning/plan.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lobewise {
namespace {

bool within(double share, double first, double second) {
    return std::abs(first - second) <= share * std::max(first, second);
}

/// The model may be wrong, but nobody should be sent back to where the tool has just chattered.
double shallowestFailureMm(const Project& project, double speedRpm) {
    double depthMm = std::numeric_limits<double>::infinity();
    for (const Cut& cut : project.cuts) {
        if (cut.enabled && cut.result != CutResult::Stable && within(0.01, cut.speedRpm, speedRpm) &&
            project.engagementOf(cut).sameArc(project.engagement))
            depthMm = std::min(depthMm, cut.depthMm);
    }
    return depthMm;
}

}  // namespace

bool sameSetting(const Project& project, const Cut& first, const Cut& second) {
    return within(0.001, first.speedRpm, second.speedRpm) && within(0.005, first.depthMm, second.depthMm) &&
           project.engagementOf(first).sameArc(project.engagementOf(second));
}

std::optional<BestCut> bestCut(const Project& project) {
    std::optional<BestCut> best;
    for (const std::size_t index : project.enabledCuts()) {
        const Cut& cut = project.cuts[index];
        const double rate = project.removalRateCm3Min(cut, project.engagementOf(cut));
        if (cut.result != CutResult::Stable || (best && rate <= best->removalRateCm3Min)) continue;
        const auto contradicts = [&](const Cut& other) {
            return other.enabled && other.result != CutResult::Stable && sameSetting(project, cut, other);
        };
        if (std::ranges::none_of(project.cuts, contradicts)) best = BestCut{index, rate};
    }
    return best;
}

Plan makePlan(const Project& project, const Grid& probability, const PlanOptions& options) {
    Plan plan{.gain = probability, .best = bestCut(project)};
    const double bestRate = plan.best ? plan.best->removalRateCm3Min : 0;
    double largest = 1e-9 * bestRate;
    for (std::size_t column = 0; column < probability.speedsRpm.size(); ++column) {
        const double failedMm = shallowestFailureMm(project, probability.speedsRpm[column]);
        for (std::size_t row = 0; row < probability.depthsMm.size(); ++row) {
            const CutPoint point{probability.speedsRpm[column], probability.depthsMm[row]};
            const double pStable = probability.at(column, row);
            const double gain =
                pStable * std::max(project.removalRateCm3Min(point, project.engagement) - bestRate, 0.0);
            plan.gain.at(column, row) = gain;
            if (gain <= largest || point.depthMm >= 0.99 * failedMm || 1 - pStable > options.maxRisk) continue;
            largest = gain;
            plan.next = Proposal{point, pStable, gain};
        }
    }
    plan.stop = !plan.next || plan.next->gainCm3Min < options.worthwhileGain * bestRate;
    return plan;
}

}  // namespace lobewise
