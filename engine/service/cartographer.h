#pragma once

#include <map>

#include "engine/learning/forecast.h"
#include "engine/results/analysis.h"

namespace lobewise {

/// The speeds and depths that cuts of this engagement may come to have. Where they follow from a job, a wider cut gets
/// lower speeds, and depths reach to the end of the flutes.
[[nodiscard]] Range widestRangeAt(const Project& project, const Engagement& engagement);

/// Maps any engagement from one posterior. Its work is counted in shares of the map that the project's own would get.
class Cartographer {
public:
    /// `analysis` has the project and its loads. The first three must outlive it.
    Cartographer(const Analysis& analysis, const Forecast& forecast, const LearnOptions& options,
                 const TaskControl& control);

    /// Chances alone, at a few speeds, and at depths that rise by a constant factor to the deepest that is allowed.
    /// Its range suits what was seen.
    [[nodiscard]] EngagementMap glance(const Engagement& engagement) const;
    /// Over the range of the glance.
    [[nodiscard]] EngagementMap chart(const EngagementMap& glanced, double share, const TaskControl& control) const;
    /// For exact chances on a chart, with `times` as many machines as the project's own map would have.
    [[nodiscard]] std::unique_ptr<Forecast> forecastFor(const EngagementMap& chart, std::size_t times) const;

private:
    /// How many times one machine can be solved at one speed.
    [[nodiscard]] double solutionsFor(const Project& view, double share) const;
    [[nodiscard]] SolverPtr solverOf(const Project& view) const;

    const Project& m_project;
    const Loads& m_loads;
    const Forecast& m_forecast;
    const LearnOptions& m_options;
    TaskControl m_control;
    mutable std::map<Engagement, SolverPtr> m_solvers;
    double m_seconds = 0;  ///< This and the next: of the project's own map.
    double m_solutions = 0;
};

}  // namespace lobewise
