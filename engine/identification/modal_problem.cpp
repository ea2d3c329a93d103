#include "engine/identification/modal_problem.h"

#include <algorithm>

#include "engine/base/decompositions.h"

namespace lobewise {

FittedModes ModalProblem::moved(FittedModes modes, const Eigen::VectorXd& step) {
    for (Eigen::Index i = 0; i < step.size(); i += 3) {
        FittedMode& mode = modes[i / 3];
        mode.frequencyHz *= std::exp(std::clamp(step(i), -0.05, 0.05));
        mode.stiffness = std::clamp(mode.stiffness * std::exp(std::clamp(step(i + 1), -1.0, 1.0)), 1e2, 1e12);
        mode.dampingRatio = std::clamp(mode.dampingRatio * std::exp(std::clamp(step(i + 2), -1.0, 1.0)), 2e-5, 0.3);
    }
    return modes;
}

std::array<std::complex<double>, 3> slopesOf(const FittedMode& mode, double hz) {
    const double ratio = hz / mode.frequencyHz;
    const std::complex<double> value = mode.receptance(hz);
    const std::complex<double> square = mode.stiffness * value * value;
    const std::complex<double> viscous(0, 2 * mode.dampingRatio * ratio);
    return {square * (viscous - 2 * ratio * ratio), -value, -square * viscous};
}

double ModalProblem::cost(const FittedModes& modes) const {
    double sum = 0;
    for (const Point& point : m_points) sum += std::norm(point.weight * (point.value - receptanceOf(modes, point.hz)));
    return sum;
}

Quadratic ModalProblem::near(const FittedModes& modes) const {
    Eigen::MatrixXd jacobian(2 * m_points.size(), 3 * modes.size());
    Eigen::VectorXd misses(jacobian.rows());
    for (Eigen::Index row = 0; row < misses.size(); row += 2) {
        const Point& point = m_points[row / 2];
        std::complex<double> fitted;
        for (Eigen::Index column = 0; column < jacobian.cols(); column += 3) {
            const std::array slopes = slopesOf(modes[column / 3], point.hz);
            fitted -= slopes[1];  // A receptance is inverse to its stiffness.
            for (Eigen::Index i = 0; i < 3; ++i)
                jacobian.block<2, 1>(row, column + i) << point.weight * slopes.at(i).real(),
                    point.weight * slopes.at(i).imag();
        }
        const std::complex<double> miss = point.weight * (point.value - fitted);
        misses.segment<2>(row) << miss.real(), miss.imag();
    }
    return {jacobian.transpose() * jacobian, jacobian.transpose() * misses};
}

FittedModes ModalProblem::solved(FittedModes modes) const {
    return minimised(*this, std::move(modes), 1e-6);
}

void ModalProblem::addErrors(FittedModes& modes) const {
    Eigen::MatrixXd curvature = near(modes).curvature;
    curvature.diagonal() *= 1 + 1e-9;
    const Eigen::MatrixXd covariance =
        solveSymmetric(curvature, Eigen::MatrixXd::Identity(curvature.rows(), curvature.rows())) * cost(modes) /
        std::min(static_cast<double>(m_points.size()), 40.0);
    for (Eigen::Index i = 0; i < covariance.rows(); ++i)
        modes[i / 3].errors.at(i % 3) = std::min(std::sqrt(std::abs(covariance(i, i))), i % 3 == 0 ? 0.1 : 0.6);
}

FittedMode ModalProblem::guessAt(std::size_t index, const FittedModes& modes) const {
    const auto dip = [&](std::size_t i) { return (receptanceOf(modes, m_points[i].hz) - m_points[i].value).imag(); };
    const double depth = std::max(dip(index), 0.05 * std::abs(m_points[index].value) + 1e-18);
    std::size_t low = index;
    std::size_t high = index;
    while (low > 0 && dip(low) > depth / 2) --low;
    while (high + 1 < m_points.size() && dip(high) > depth / 2) ++high;
    const double dampingRatio =
        std::clamp((m_points[high].hz - m_points[low].hz) / (2 * m_points[index].hz), 0.001, 0.15);
    return {m_points[index].hz, 1 / (2 * dampingRatio * depth), dampingRatio};
}

}  // namespace lobewise
