#include "engine/inference/gaussian_fit.h"

#include <Eigen/Core>

#include "engine/base/decompositions.h"
#include "engine/base/statistics.h"

namespace lobewise {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

Eigen::Map<const VectorXd> view(const Coordinates& place) {
    return {place.data(), std::ssize(place)};
}

Coordinates toCoordinates(const VectorXd& vector) {
    return {vector.begin(), vector.end()};
}

}  // namespace

GaussianFit::GaussianFit(std::span<const Coordinates> places, std::span<const double> weights) {
    const Index dimension = std::ssize(places.front());
    VectorXd mean = VectorXd::Zero(dimension);
    for (std::size_t i = 0; i < places.size(); ++i) mean += weights[i] * view(places[i]);
    MatrixXd covariance = MatrixXd::Zero(dimension, dimension);
    for (std::size_t i = 0; i < places.size(); ++i) {
        const VectorXd offset = view(places[i]) - mean;
        for (Index column = 0; column < dimension; ++column)
            covariance.col(column) += weights[i] * offset[column] * offset;
    }
    const VectorXd variances = covariance.diagonal().array() + 1e-10;
    covariance *= 1 - std::min(1.0, std::pow(4 * static_cast<double>(dimension) / effectiveCount(weights), 2) + 1e-6);
    covariance.diagonal() = variances;

    m_mean = toCoordinates(mean);
    const MatrixXd factor = choleskyFactor(covariance);
    m_factor.assign(factor.data(), factor.data() + factor.size());
}

Coordinates GaussianFit::whiten(const Coordinates& place) const {
    Coordinates white = toCoordinates(view(place) - view(m_mean));
    const std::size_t size = white.size();
    for (std::size_t column = 0; column < size; ++column) {
        white[column] /= m_factor[column * size + column];
        for (std::size_t row = column + 1; row < size; ++row)
            white[row] -= m_factor[column * size + row] * white[column];
    }
    return white;
}

Coordinates GaussianFit::colour(const Coordinates& white) const {
    Coordinates place = m_mean;
    const std::size_t size = white.size();
    for (std::size_t column = 0; column < size; ++column) {
        for (std::size_t row = column; row < size; ++row) place[row] += m_factor[column * size + row] * white[column];
    }
    return place;
}

}  // namespace lobewise
