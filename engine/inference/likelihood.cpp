#include "engine/inference/likelihood.h"

#include <cmath>

#include "engine/base/normal.h"

namespace lobewise {
namespace {

constexpr double wrongLabels = 0.05;
/// The robust likelihood's standard deviation of a limit, as a share of the depth.
constexpr double blur = 0.1;

}  // namespace

double Likelihood::logOf(const Cut& cut, double marginMm) const {
    const double support = cut.result == CutResult::Stable ? marginMm : -marginMm;
    if (kind == LikelihoodKind::DropOff) {
        if (cut.result != CutResult::Marginal && support >= 0) return 0;
        return std::max(-0.5 * std::pow(marginMm / sigmaMm, 2), impossible);
    }
    const double z = support / (blur * cut.depthMm);
    const double fit = cut.result == CutResult::Marginal ? std::exp(-z * z / 2) : normalCdf(z);
    return std::log(wrongLabels + (1 - 2 * wrongLabels) * fit);
}

Interval Likelihood::depthsNeededMm(const Cut& cut, const Range& range) const {
    if (kind == LikelihoodKind::DropOff) return {0, 2 * std::max(cut.depthMm, range.depthMm.high)};
    constexpr double reach = 3.5 * blur;
    return {cut.depthMm * (1 - reach), cut.depthMm * (1 + reach)};
}

}  // namespace lobewise
