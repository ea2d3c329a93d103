#pragma once

#include "widgets/editors/property.h"
#include "widgets/figures/figure_kinds.h"
#include "widgets/job/job_facts.h"
#include "widgets/job/tool_outline.h"

namespace lobewise {

/// How one process shows in editors, figures and reports. It has no state, and each project that is passed is of its
/// process.
class ProcessView {
public:
    virtual ~ProcessView() = default;

    [[nodiscard]] virtual QString title() const = 0;
    [[nodiscard]] virtual QString depthLabel() const = 0;
    /// The direction across the feed.
    [[nodiscard]] virtual QString yLabel() const = 0;
    /// The tool and what holds it, as far as the project knows them.
    [[nodiscard]] virtual QList<JobFact> toolFacts(const Project& project) const = 0;
    /// For a project that has a job.
    [[nodiscard]] virtual ToolOutline outlineOf(const Project& project) const = 0;
    [[nodiscard]] virtual Properties toolProperties() const { return {}; }
    [[nodiscard]] virtual Properties engagementProperties() const = 0;
    [[nodiscard]] virtual Properties modeProperties() const = 0;
    /// What may be tried out on a project without making another job.
    [[nodiscard]] virtual Properties whatIfProperties(const Project& project) const = 0;
    /// Those that follow a cut's speed, depth, result and note.
    [[nodiscard]] virtual Properties cutProperties() const = 0;

    [[nodiscard]] virtual std::vector<FigureKind> figures() const { return {}; }
};

[[nodiscard]] const ProcessView& viewOf(const Process& process);

}  // namespace lobewise
