#pragma once

#include "engine/base/grid.h"
#include "engine/base/message.h"
#include "engine/base/task_control.h"
#include "engine/model/project.h"
#include "engine/results/forecast.h"

namespace lobewise {

/// Learns the map with no physics, after Karandikar, Honeycutt, Smith and Schmitz: each cut changes the odds of the
/// points around it. docs/model-free.md has the formulas, and what differs unless `published` is set.
class ModelFreeMap : public Forecast {
public:
    /// Without a `prior`, the chance falls evenly with depth.
    ModelFreeMap(const Project& project, std::optional<Grid> prior, bool published);

    [[nodiscard]] double at(const CutPoint& point) const;
    [[nodiscard]] Grid map() const;
    /// The method has no joint samples, so these are the quantiles of each speed.
    [[nodiscard]] std::vector<LimitSamples> limits(std::span<const LimitQuery> queries, Detail detail,
                                                   const TaskControl& control) const override;
    [[nodiscard]] std::vector<double> chances(std::span<const CutConditions> cuts,
                                              const TaskControl& control) const override;
    /// For a test at each point of `map`: the expected fall in the mean of min(p, 1 - p).
    [[nodiscard]] Grid information(const Grid& map, const TaskControl& control) const;
    /// Of the results, each by the cuts before it.
    [[nodiscard]] double logEvidence() const;
    [[nodiscard]] const Messages& warnings() const { return m_warnings; }

private:
    /// The likelihoods of a result, if the point has the same behaviour and if it has the other.
    struct Influence {
        double agree = 0.5;
        double oppose = 0.5;
    };

    /// `beyondMm` is how far the point lies past the test: deeper than a stable one, or shallower than chatter.
    [[nodiscard]] Influence influence(double beyondMm, double apartRpm) const;
    [[nodiscard]] double after(std::size_t tests, const CutPoint& point) const;
    void takeTests(const Project& project);

    Range m_range;
    std::optional<Grid> m_prior;
    bool m_published;
    double m_depthSpreadMm;    ///< Rounded, as in the paper: 0.4 mm for a range from 0.01 to 4.
    std::vector<Cut> m_tests;  ///< None is marginal.
    Messages m_warnings;
};

}  // namespace lobewise
