#pragma once

#include "engine/base/decompositions.h"

namespace lobewise {

/// A sum of squares near some point.
struct Quadratic {
    Eigen::MatrixXd curvature;
    Eigen::VectorXd slope;  ///< Downhill.
};

/// Levenberg and Marquardt's method. The problem has `cost`, `near` and `moved`, which takes a step from a point. It
/// ends when a step gains less than `leastGain` of the cost.
template <class Problem, class Point>
[[nodiscard]] Point minimised(const Problem& problem, Point point, double leastGain) {
    double least = problem.cost(point);
    double caution = 1e-3;
    for (int round = 0; round < 60; ++round) {
        const auto [curvature, slope] = problem.near(point);
        const double before = least;
        for (; caution < 1e8; caution *= 5) {
            Eigen::MatrixXd damped = curvature;
            damped.diagonal() = (1 + caution) * curvature.diagonal().array() + 1e-14 * curvature.diagonal().maxCoeff();
            const Point trial = problem.moved(point, solveSymmetric(damped, slope));
            if (const double now = problem.cost(trial); now < least) {
                point = trial;
                least = now;
                caution /= 8;
                break;
            }
        }
        if (least >= (1 - leastGain) * before) break;
    }
    return point;
}

}  // namespace lobewise
