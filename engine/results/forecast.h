#pragma once

#include <cmath>
#include <memory>
#include <span>
#include <vector>

#include "engine/base/grid.h"
#include "engine/base/task_control.h"
#include "engine/model/cut.h"
#include "engine/results/depth_profile.h"

namespace lobewise {

/// Where chatter starts at one speed and engagement, and the first stable island above that.
struct StabilityLimit {
    float depthMm = 0;
    float islandFromMm = INFINITY;
    float islandToMm = INFINITY;

    /// The search went from 0 to `top`, in m. What is stable there is taken to chatter a little deeper.
    [[nodiscard]] static StabilityLimit of(const DepthProfile& profile, double top);

    [[nodiscard]] bool stableAt(double cutMm) const {
        return cutMm < depthMm || (cutMm >= islandFromMm && cutMm < islandToMm);
    }
    /// The logarithm of the ratio to the nearest change of stability, positive where stable.
    [[nodiscard]] double logMargin(double cutMm) const;
    /// With that margin raised by `shift` at every depth.
    [[nodiscard]] StabilityLimit raisedBy(double shift) const;
};

/// Equally likely limits at one speed and engagement. Neighbours share their parameters in runs of `drawsEach`, and
/// differ in the model's discrepancy.
struct LimitSamples {
    std::vector<StabilityLimit> limits;
    std::size_t drawsEach = 1;

    [[nodiscard]] double chanceAt(double depthMm) const;
    /// The same for ascending depths.
    [[nodiscard]] std::vector<double> chancesAt(const std::vector<double>& depthsMm) const;
    /// The deepest cut above which no chatter starts in this share of the samples.
    [[nodiscard]] double depthWithChanceMm(double chance) const;
};

/// `limits` are by speed.
[[nodiscard]] Grid chanceMap(std::span<const LimitSamples> limits, std::vector<double> speedsRpm,
                             std::vector<double> depthsMm);

struct LimitQuery {
    double speedRpm = 0;
    Engagement engagement;

    auto operator<=>(const LimitQuery&) const = default;
};

enum class Detail {
    Rough,  ///< Few samples, to compare many engagements by.
    Full,   ///< As many as the solver's cost at that speed allows. Every stated chance is a share of these.
    Joint,  ///< Every query gets the samples of the first, so that equal indices belong together.
};

/// All that is known of a job's stability. The planner, the maps and the views ask this alone.
class Forecast {
public:
    virtual ~Forecast() = default;

    [[nodiscard]] virtual std::vector<LimitSamples> limits(std::span<const LimitQuery> queries, Detail detail,
                                                           const TaskControl& control) const = 0;
    /// The chance that each is stable.
    [[nodiscard]] virtual std::vector<double> chances(std::span<const CutConditions> cuts,
                                                      const TaskControl& control) const;

    /// For a feed at right angles to that of the job, which exchanges the modes in x and y: the tool's, and with `part`
    /// all. Null if it knows no modes.
    [[nodiscard]] virtual std::shared_ptr<const Forecast> turned(bool /*part*/) const { return nullptr; }
};

using ForecastPtr = std::shared_ptr<const Forecast>;

/// In which `share` of the samples are the second's, and the others the first's.
[[nodiscard]] ForecastPtr mixtureOf(const ForecastPtr& first, const ForecastPtr& second, double share);

}  // namespace lobewise
