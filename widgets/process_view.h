#pragma once

#include "widgets/editors/property.h"
#include "widgets/figures/figure_kinds.h"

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
    // These two are one line each, or empty.
    [[nodiscard]] virtual QString toolLine(const Project& /*project*/) const { return {}; }
    [[nodiscard]] virtual QString jobLine(const Project& /*project*/) const { return {}; }

    [[nodiscard]] virtual Properties toolProperties() const { return {}; }
    [[nodiscard]] virtual Properties engagementProperties() const = 0;
    [[nodiscard]] virtual Properties modeProperties() const = 0;
    /// Those that follow a cut's speed, depth, result and note.
    [[nodiscard]] virtual Properties cutProperties() const = 0;
    /// Whether the tool's stress and deflection can have limits.
    [[nodiscard]] virtual bool showsBending() const { return false; }

    [[nodiscard]] virtual std::vector<FigureKind> figures() const { return {}; }
};

[[nodiscard]] const ProcessView& viewOf(const Process& process);

}  // namespace lobewise
