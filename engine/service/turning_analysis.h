#pragma once

#include <array>
#include <vector>

#include "engine/model/pole.h"
#include "engine/service/posterior.h"

namespace lobewise {

/// How far one value moves the dominant pole.
struct Sensitivity {
    ParameterId id;
    double perShare = 0;  ///< Hz of the pole, in the complex plane, for a change of the value by all of itself.
    double perSd = 0;     ///< The same for one standard deviation of its prior; 0 if it has none.
};

/// At the nominal machine, for each value of the force and the modes. The first is most worth learning.
[[nodiscard]] std::vector<Sensitivity> rankSensitivities(const Project& project, const CutPoint& point);

/// Ahmadi's bounds, in mm: where the size of the multiplier of a 200th of a revolution, expanded to second order
/// about `mean`, is 1 less a standard deviation, 1, and 1 more. The columns of `spread` are a root of the covariance.
/// Nothing if the limit lies above `topMm`.
[[nodiscard]] std::optional<std::array<double, 3>> secondOrderBounds(const ParameterSpace& space,
                                                                     const std::vector<double>& mean,
                                                                     const std::vector<std::vector<double>>& spread,
                                                                     double speedRpm, double topMm);

/// The limit at one speed, by the physics model alone.
struct LimitBand {
    double speedRpm = 0;
    std::array<double, 3> percentilesMm{};  ///< 2.5, 50 and 97.5 % of the posterior, held to twice the range.
    std::optional<std::array<double, 3>> secondOrderMm;
};

/// The damping of the dominant pole over depth, at a speed where poles were measured.
struct DampingTrend {
    double speedRpm = 0;
    std::vector<double> depthsMm;
    std::vector<double> dampingRatios;     ///< At the mean of the posterior.
    std::optional<double> extrapolatedMm;  ///< Where a line through the measured dampings reaches zero.
};

struct TurningAnalysis {
    std::vector<LimitBand> limits;
    std::vector<DampingTrend> trends;
    CutPoint rankedAt;  ///< The last cut, or the limit in the middle of the range.
    std::vector<Sensitivity> sensitivities;
};

[[nodiscard]] TurningAnalysis describeTurning(const Project& project, const Posterior& posterior,
                                              const JobControl& control);

}  // namespace lobewise
