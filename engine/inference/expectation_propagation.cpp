#include "engine/inference/expectation_propagation.h"

#include <Eigen/Core>
#include <cmath>
#include <utility>

#include "engine/inference/filtered_covariance.h"

namespace lobewise {
namespace {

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

/// The factor exp(shift x - precision x^2 / 2) on the error x at a cut, which stands for that cut's result.
struct Site {
    double precision = 0;
    double shift = 0;

    /// The one that moves `cavity` as the result does.
    [[nodiscard]] static Site matching(const ResultLikelihood::Average& result, const Moments& cavity) {
        // A surprising result may be a wrong one, and then adds nothing; it must not take knowledge away.
        const double bend = std::min(result.bend, 0.0);
        const double shrink = 1 + cavity.variance * bend;
        return {-bend / shrink, (result.slope - cavity.mean * bend) / shrink};
    }

    [[nodiscard]] Moments cavityOf(const Moments& marginal) const {
        const double kept = 1 - precision * marginal.variance;
        return {(marginal.mean - shift * marginal.variance) / kept, marginal.variance / kept};
    }

    /// Its mean over `error` is the root of exp(exponentOver()) / growthOf().
    [[nodiscard]] double growthOf(const Moments& error) const { return 1 + precision * error.variance; }
    [[nodiscard]] double exponentOver(const Moments& error) const {
        return (shift * (shift * error.variance + 2 * error.mean) - precision * error.mean * error.mean) /
               growthOf(error);
    }
};

}  // namespace

DiscrepancyFit DiscrepancyFit::of(const DiscrepancyBasis& basis, std::span<const LatentObservation> cuts,
                                  double hopeless) {
    using Column = Eigen::Map<const Eigen::VectorXd>;
    const auto size = static_cast<Eigen::Index>(basis.size());
    DiscrepancyFit fit{.mean = std::vector<double>(basis.size()), .cavities = std::vector<Moments>(cuts.size())};
    Eigen::Map<Eigen::VectorXd> mean(fit.mean.data(), size);
    FilteredCovariance covariance(basis.size());
    std::vector<Site> sites(cuts.size());
    // The steps multiply to the mean of all sites over the prior, and each pass scales the sites to their results.
    // Both products are kept squared.
    Product steps;
    for (int left = passesFor(basis.regime(), cuts.size()); left > 0; --left) {
        Product scales;
        for (std::size_t i = 0; i < cuts.size(); ++i) {
            const auto& [reading, features, margin] = cuts[i];
            const Column values(features.values.data(), size);
            const Column along(covariance.times(features.values).data(), size);
            const Moments marginal{values.dot(mean), values.dot(along)};
            const Moments cavity = sites[i].cavityOf(marginal);
            fit.cavities[i] = {margin + features.mean + cavity.mean,
                               cavity.variance + std::max(features.rest - reading.blur * reading.blur, 0.0)};
            const ResultLikelihood::Average result = reading.over(fit.cavities[i].mean, fit.cavities[i].variance);
            const Site site = Site::matching(result, cavity);
            const Site step{site.precision - sites[i].precision, site.shift - sites[i].shift};
            sites[i] = site;

            const double kept = 1 / step.growthOf(marginal);
            mean += (step.shift - step.precision * marginal.mean) * kept * along;
            covariance.addOuter(-step.precision * kept);
            steps.multiply(step.exponentOver(marginal), kept);
            scales.multiply(-site.exponentOver(cavity), result.likelihood * result.likelihood * site.growthOf(cavity));
        }
        fit.logLikelihood = (steps.log() + scales.log()) / 2;
        if (fit.logLikelihood < hopeless) break;
    }
    fit.covariance = covariance.entries();
    return fit;
}

int DiscrepancyFit::passesFor(const DiscrepancyRegime& regime, std::size_t cuts) {
    constexpr std::size_t many = 100;
    if (regime.offset < regime.blur / 2) return 1;
    return cuts < many ? 3 : 2;
}

}  // namespace lobewise
