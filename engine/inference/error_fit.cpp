#include "engine/inference/error_fit.h"

#include <Eigen/Core>
#include <cmath>
#include <utility>

#include "engine/inference/filtered_covariance.h"

namespace lobewise {
namespace {

/// Of the error at one cut.
struct Spread {
    double mean;
    double variance;
};

/// A product of many factors, which takes a logarithm only when it is about to leave the range of a double.
class Product {
public:
    void multiply(double exponent, double factor) {
        m_log += exponent;
        m_factor *= factor;
        if (m_factor < 1e-100 || m_factor > 1e100) m_log += std::log(std::exchange(m_factor, 1));
    }
    [[nodiscard]] double log() const { return m_log + std::log(m_factor); }

private:
    double m_log = 0;
    double m_factor = 1;
};

/// The factor exp(pull x - precision x^2 / 2) on the error x at a cut, which stands for that cut's result.
struct Tilt {
    double precision = 0;
    double pull = 0;

    /// The one that moves `others` as the result does.
    [[nodiscard]] static Tilt matching(const CutReading::Average& result, const Spread& others) {
        // A surprising result may be a wrong one, and then adds nothing; it must not take knowledge away.
        const double bend = std::min(result.bend, 0.0);
        const double shrink = 1 + others.variance * bend;
        return {-bend / shrink, (result.slope - others.mean * bend) / shrink};
    }

    [[nodiscard]] Spread takenOutOf(const Spread& all) const {
        const double kept = 1 - precision * all.variance;
        return {(all.mean - pull * all.variance) / kept, all.variance / kept};
    }

    /// Its mean over `error` is the root of exp(exponentOver()) / growthOf().
    [[nodiscard]] double growthOf(const Spread& error) const { return 1 + precision * error.variance; }
    [[nodiscard]] double exponentOver(const Spread& error) const {
        return (pull * (pull * error.variance + 2 * error.mean) - precision * error.mean * error.mean) /
               growthOf(error);
    }
};

}  // namespace

ErrorFit ErrorFit::of(const ErrorBasis& basis, std::span<const Sighting> cuts, double hopeless) {
    using Column = Eigen::Map<const Eigen::VectorXd>;
    const auto size = static_cast<Eigen::Index>(basis.size());
    ErrorFit fit{.mean = std::vector<double>(basis.size())};
    Eigen::Map<Eigen::VectorXd> mean(fit.mean.data(), size);
    FilteredCovariance covariance(basis.size());
    std::vector<Tilt> tilts(cuts.size());
    // The steps multiply to the mean of all tilts over the prior, and each pass scales the tilts to their results.
    // Both products are kept squared.
    Product steps;
    for (int left = passesFor(basis.regime(), cuts.size()); left > 0; --left) {
        Product scales;
        for (std::size_t i = 0; i < cuts.size(); ++i) {
            const auto& [reading, features, margin] = cuts[i];
            const Column values(features.values.data(), size);
            const Column along(covariance.times(features.values).data(), size);
            const Spread all{values.dot(mean), values.dot(along)};
            const Spread others = tilts[i].takenOutOf(all);
            const CutReading::Average result =
                reading.over(margin + features.mean + others.mean,
                             others.variance + std::max(features.rest - reading.blur * reading.blur, 0.0));
            const Tilt tilt = Tilt::matching(result, others);
            const Tilt step{tilt.precision - tilts[i].precision, tilt.pull - tilts[i].pull};
            tilts[i] = tilt;

            const double kept = 1 / step.growthOf(all);
            mean += (step.pull - step.precision * all.mean) * kept * along;
            covariance.addOuter(-step.precision * kept);
            steps.multiply(step.exponentOver(all), kept);
            scales.multiply(-tilt.exponentOver(others), result.likelihood * result.likelihood * tilt.growthOf(others));
        }
        fit.logLikelihood = (steps.log() + scales.log()) / 2;
        if (fit.logLikelihood < hopeless) break;
    }
    fit.covariance = covariance.entries();
    return fit;
}

int ErrorFit::passesFor(const ErrorRegime& regime, std::size_t cuts) {
    constexpr std::size_t many = 100;
    if (regime.offset < regime.blur / 2) return 1;
    return cuts < many ? 3 : 2;
}

}  // namespace lobewise
