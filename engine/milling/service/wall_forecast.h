#pragma once

#include "engine/milling/results/wall_errors.h"
#include "engine/results/analysis.h"

#include <Eigen/Core>

namespace lobewise {

/// The walls of a posterior's machines, weighed by how well they explain the measured ones. What the model misses is a
/// Gaussian process for each of them, which the measured walls pin down.
class WallForecast {
public:
    WallForecast(const Analysis& known, std::size_t samples, const TaskControl& control);

    /// That of one machine, in micrometres.
    struct Wall {
        std::vector<double> errors;  ///< By height.
        double sd = 0;               ///< Of a shift of them all, with the scatter from part to part.
    };
    using Walls = std::vector<Wall>;
    /// By speed and machine. `heights` are evenly spaced from the tip to the depth; one is the tip alone.
    [[nodiscard]] std::vector<Walls> at(const Engagement& engagement, double depthMm,
                                        const std::vector<double>& speedsRpm, int heights,
                                        const TaskControl& control) const;

    /// Of a measurement, and from part to part.
    [[nodiscard]] static double scatterUm(double errorUm) { return std::hypot(1.0, 0.04 * errorUm); }

private:
    struct Machine {
        ParameterSample sample;
        Eigen::VectorXd missesUm;  ///< This and the next are by measured wall.
        Eigen::VectorXd sizesUm;
        Eigen::MatrixXd precision;
    };

    Tool m_tool;
    double m_highestOmega;
    std::vector<CutConditions> m_measured;
    std::vector<Machine> m_machines;
};

}  // namespace lobewise
