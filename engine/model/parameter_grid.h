#pragma once

#include "engine/model/parameter_space.h"

namespace lobewise {

/// The same number of evenly spaced values for each uncertain parameter, over the central 99.9 % of its prior.
/// Samples count through all their combinations, the last parameter fastest.
class ParameterGrid {
public:
    static constexpr double mostSamples = 2e6;

    /// Throws an InputError that names the option if there would be too many samples. `space` must outlive the grid.
    ParameterGrid(const ParameterSpace& space, int values);

    [[nodiscard]] std::size_t size() const { return m_size; }
    [[nodiscard]] std::vector<double> point(std::size_t sample) const;
    /// These know their sample, so that a library can look them up.
    [[nodiscard]] std::vector<ParameterSample> machines(std::size_t first, std::size_t count) const;
    /// The logarithm of the prior's mass around a sample.
    [[nodiscard]] double logPrior(std::size_t sample) const;

    /// The parameters whose posterior piles up at an end of the grid beyond which the prior goes on.
    [[nodiscard]] std::vector<ParameterId> atEdge(std::span<const double> weights) const;

private:
    [[nodiscard]] std::size_t indexIn(std::size_t sample, int parameter) const {
        return sample / m_strides[parameter] % m_count;
    }

    const ParameterSpace& m_space;
    std::size_t m_count;
    std::size_t m_size = 1;
    std::vector<std::size_t> m_strides;
    std::vector<std::vector<double>> m_values;  ///< By parameter.
    std::vector<std::vector<double>> m_masses;
};

}  // namespace lobewise
