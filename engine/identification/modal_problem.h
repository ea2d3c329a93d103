#pragma once

#include <Eigen/Core>
#include <functional>

#include "engine/base/levenberg_marquardt.h"
#include "engine/results/modal_fit.h"

namespace lobewise {

using FittedModes = std::vector<FittedMode>;

/// How the receptance of a mode changes with the logarithms of its frequency, stiffness and damping.
[[nodiscard]] std::array<std::complex<double>, 3> slopesOf(const FittedMode& mode, double hz);

/// The points of a measurement that are fitted, with their weights.
class ModalProblem {
public:
    struct Point {
        double hz;
        std::complex<double> value;
        double noise;
        double weight;
    };

    explicit ModalProblem(std::vector<Point> points) : m_points(std::move(points)) {}

    [[nodiscard]] const std::vector<Point>& points() const { return m_points; }
    [[nodiscard]] double cost(const FittedModes& modes) const;
    [[nodiscard]] Quadratic near(const FittedModes& modes) const;
    /// By a step in those logarithms, so that no value can turn negative.
    [[nodiscard]] static FittedModes moved(FittedModes modes, const Eigen::VectorXd& step);
    [[nodiscard]] FittedModes solved(FittedModes modes) const;
    /// The misfit is not noise but what the modes leave out, so it counts as a few errors and not as one at each point.
    void addErrors(FittedModes& modes) const;
    /// From the depth and the width of the dip in the imaginary part that `modes` leave at a point.
    [[nodiscard]] FittedMode guessAt(std::size_t index, const FittedModes& modes) const;

private:
    std::vector<Point> m_points;
};

}  // namespace lobewise
