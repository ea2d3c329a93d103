#include "engine/inference/result_likelihood.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "engine/base/normal.h"

namespace lobewise {
namespace {

/// The vibration of a stable cut far from its limit: the lower quartile of all that were measured.
std::optional<double> quietSizeUm(const std::vector<Cut>& cuts) {
    std::vector<double> sizes;
    for (const Cut& cut : cuts) {
        if (cut.result == CutResult::Stable && cut.metricUm > 0.0) sizes.push_back(*cut.metricUm);
    }
    if (sizes.size() < 4) return std::nullopt;
    std::ranges::sort(sizes);
    return sizes[sizes.size() / 4];
}

}  // namespace

ResultLikelihood::Average ResultLikelihood::over(double mean, double variance) const {
    mean = std::clamp(mean, -10.0, 10.0);
    const double spread = std::sqrt(variance + blur * blur);
    const double z = side * mean / spread;
    const double edge = sided * std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi) / spread;
    const double bumpVariance = variance + nearWidth * nearWidth;
    const double bump =
        near > 0 ? near * nearWidth / std::sqrt(bumpVariance) * std::exp(-mean * mean / (2 * bumpVariance)) : 0;
    const double likelihood = floor + sided * normalCdf(z) + bump;
    const double slope = (side * edge - bump * mean / bumpVariance) / likelihood;
    const double second = -edge * z / spread + bump * (mean * mean / bumpVariance - 1) / bumpVariance;
    return {likelihood, slope, second / likelihood - slope * slope};
}

double thickestChipUm(const Project& project, const Cut& cut) {
    const Engagement engagement = project.engagementOf(cut);
    const double immersion = std::min(
        engagement.radialDepthMm / project.process().widestCutMm(project).value_or(engagement.radialDepthMm), 0.5);
    return 1000 * engagement.feedPerToothMm * 2 * std::sqrt(immersion * (1 - immersion));
}

bool isSlightChatter(const Project& project, const Cut& cut) {
    // Simulated chatter passes this within a few per cent of the limit.
    return cut.result == CutResult::Unstable && cut.metricUm > 0.0 &&
           *cut.metricUm < 0.4 * thickestChipUm(project, cut);
}

std::vector<ResultLikelihood> readCuts(const Project& project, const std::vector<Cut>& cuts, double wrong,
                                       double blur) {
    const std::optional<double> quietUm = quietSizeUm(cuts);
    std::vector<ResultLikelihood> readings;
    for (const Cut& cut : cuts) {
        double nearShare = 0;
        double nearWidth = 0.1;
        if (cut.result == CutResult::Marginal) nearShare = 1;
        if (isSlightChatter(project, cut)) nearShare = 0.9;
        if (cut.result == CutResult::Stable && quietUm && cut.metricUm > 2.5 * *quietUm) {
            // Noise rings up as one over the root of the margin, so this is within a sixth of the limit.
            nearShare = 0.7;
            nearWidth = 0.2;
        }
        const double right = 1 - 2 * wrong;
        readings.push_back({wrong, right * (1 - nearShare), cut.result == CutResult::Stable ? 1.0 : -1.0, blur,
                            right * nearShare, nearWidth});
    }
    return readings;
}

}  // namespace lobewise
