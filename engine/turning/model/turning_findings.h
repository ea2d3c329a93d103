#pragma once

#include <vector>

#include "engine/model/cut.h"
#include "engine/model/fields.h"

namespace lobewise {

/// How far one value moves the dominant pole.
struct Sensitivity {
    ParameterId id;
    double perShare = 0;  ///< Hz of the pole, in the complex plane, for a change of the value by all of itself.
    double perSd = 0;     ///< The same for one standard deviation of its prior; 0 if it has none.
};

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

/// Empty in a draft.
struct TurningFindings {
    std::vector<LimitBand> limits;
    std::vector<DampingTrend> trends;
    CutPoint rankedAt;  ///< The last cut, or the limit in the middle of the range.
    std::vector<Sensitivity> sensitivities;
};

}  // namespace lobewise
