#include "engine/model/parameter_grid.h"

#include <cmath>

#include "engine/base/input_error.h"

namespace lobewise {

ParameterGrid::ParameterGrid(const ParameterSpace& space, int values)
    : m_space(space), m_count(values), m_strides(space.dimension()) {
    if (std::pow(values, space.dimension()) > mostSamples)
        throw InputError(optionName("grid"),
                         translate("Engine", "%1 values for each of %2 uncertain parameters give more than %3 samples")
                             .arg(values)
                             .arg(space.dimension())
                             .arg(mostSamples));
    for (int i = space.dimension() - 1; i >= 0; --i) {
        m_strides[i] = m_size;
        m_size *= m_count;
    }
    for (int i = 0; i < space.dimension(); ++i) {
        const TruncatedPrior& prior = space.prior(i);
        const Interval span{prior.quantile(0.0005), prior.quantile(0.9995)};
        m_values.push_back(values > 1 ? evenlySpaced(span, values) : std::vector{space.nominalPoint()[i]});
        const double half = values > 1 ? span.width() / (values - 1) / 2 : INFINITY;
        m_masses.emplace_back();
        for (const double value : m_values.back())
            m_masses.back().push_back(prior.shareBelow(value + half) - prior.shareBelow(value - half));
    }
}

std::vector<double> ParameterGrid::point(std::size_t sample) const {
    std::vector<double> point(m_values.size());
    for (int i = 0; i < std::ssize(point); ++i) point[i] = m_values[i][indexIn(sample, i)];
    return point;
}

std::vector<ParameterSample> ParameterGrid::machines(std::size_t first, std::size_t count) const {
    std::vector<ParameterSample> machines;
    machines.reserve(count);
    for (std::size_t sample = first; sample < first + count; ++sample)
        machines.emplace_back(m_space.machine(point(sample))).sample = sample;
    return machines;
}

double ParameterGrid::logPrior(std::size_t sample) const {
    double mass = 1;
    for (int i = 0; i < std::ssize(m_masses); ++i) mass *= m_masses[i][indexIn(sample, i)];
    return std::log(mass) + m_space.logCorrelation(point(sample));
}

std::vector<ParameterId> ParameterGrid::atEdge(std::span<const double> weights) const {
    std::vector<ParameterId> ids;
    for (int i = 0; i < std::ssize(m_values); ++i) {
        std::vector<double> marginal(m_count);
        for (std::size_t sample = 0; sample < m_size; ++sample) marginal[indexIn(sample, i)] += weights[sample];
        const double near = 0.01 * (m_values[i].back() - m_values[i].front());
        const auto piled = [&](std::size_t index, double end) {
            return marginal[index] > 0.05 && marginal[index] > 2 * m_masses[i][index] &&
                   std::abs(m_space.prior(i).quantile(end) - m_values[i][index]) > near;
        };
        if (piled(0, 0) || piled(m_count - 1, 1)) ids.push_back(m_space.uncertain()[i]);
    }
    return ids;
}

}  // namespace lobewise
