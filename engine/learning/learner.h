#pragma once

#include <functional>

#include "engine/inference/predictor.h"
#include "engine/results/analysis.h"

namespace lobewise {

class Forecast;

/// What a learner makes of a project.
struct Lesson {
    Analysis analysis;  ///< With plan options, and no plan yet. It has maps unless the engagement may vary.
    Messages doubts;    ///< Warnings that are to follow those of the plan.
    /// The chances of stable cuts anywhere, on the map or off it.
    std::function<std::vector<double>(const std::vector<PlannedCut>&)> chances;
    /// Null for a learner that has no posterior.
    std::shared_ptr<Forecast> forecast;
};

/// A way from a project to the chances of its cuts. It has no state.
class Learner {
public:
    virtual ~Learner() = default;

    [[nodiscard]] virtual LearnerKind kind() const = 0;
    /// Whether it stands in for Auto, unless a learner before it does.
    [[nodiscard]] virtual bool suits(const Project& project, const LearnOptions& options) const = 0;
    /// Throws an InputError for what it cannot work with.
    virtual void validate(const Project& project, const LearnOptions& options) const = 0;

    [[nodiscard]] virtual Lesson learn(const Project& project, const LearnOptions& options,
                                       const TaskControl& control) const = 0;
    /// Rough chances of many cuts of other widths, whose limits are looked for within `depthsMm`.
    [[nodiscard]] virtual Parsed<std::vector<double>> survey(const Project& project, const LearnOptions& options,
                                                             const std::vector<PlannedCut>& cuts, Interval depthsMm,
                                                             const TaskControl& control) const = 0;
};

/// The one that the options name, or that suits them. Throws an InputError that names the command line's option.
[[nodiscard]] const Learner& learnerFor(const Project& project, const LearnOptions& options);

// Parts of Learner::validate().
void refusePublishedPhysics(const LearnOptions& options);
void refuseModelFreeOptions(const LearnOptions& options);

/// Each with the engagement that it has in the project.
[[nodiscard]] std::vector<PlannedCut> plannedAs(const Project& project, const std::vector<Cut>& cuts);
[[nodiscard]] std::vector<PlannedCut> plannedAt(const std::vector<CutPoint>& points, const Engagement& engagement);

}  // namespace lobewise
