#pragma once

#include <vector>

#include "engine/model/project.h"

namespace lobewise {

/// Ties the priors of a project together, as a Gaussian copula: it mixes independent standard normals into ones with
/// the project's correlations. A correlation with a value that has no prior has no effect.
class CorrelatedNormals {
public:
    /// Throws an InputError if the correlations cannot all hold at once.
    CorrelatedNormals(const std::vector<Correlation>& correlations, const std::vector<ParameterId>& ids);

    [[nodiscard]] std::vector<double> mixed(std::span<const double> independent) const;
    /// The logarithm of how much likelier the correlations make these values, up to a constant.
    [[nodiscard]] double logFactor(std::span<const double> correlated) const;
    [[nodiscard]] bool independent() const { return m_factor.empty(); }

private:
    std::vector<std::vector<double>> m_factor;  ///< The rows of the Cholesky factor.
};

/// 0 if the project gives none.
[[nodiscard]] double correlationOf(const Project& project, const ParameterId& first, const ParameterId& second);

/// What the other correlations of a valid project allow for two of its uncertain values, to four decimals.
[[nodiscard]] Interval allowedCorrelation(const Project& project, const ParameterId& first, const ParameterId& second);

void setCorrelation(Project& project, const ParameterId& first, const ParameterId& second, double value);

/// Keeps the correlations in step when a mode goes.
void removeMode(Project& project, int mode);

}  // namespace lobewise
