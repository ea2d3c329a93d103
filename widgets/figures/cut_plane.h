#pragma once

#include "engine/model/project.h"
#include "widgets/figures/zoom.h"

namespace lobewise {

/// What all plots of depth over speed share: their axes, and the marks for cuts.
class CutPlane {
    Q_DECLARE_TR_FUNCTIONS(CutPlane)

public:
    enum class Mark { Proposed, Best, Picked };

    explicit CutPlane(QCustomPlot& plot);

    [[nodiscard]] Zoom& zoom() const { return *m_zoom; }
    /// Sets the axes to the project's range, and marks the cuts that are switched on.
    void showProject(const Project& project);
    void mark(const CutPoint& point, Mark kind);

private:
    QCPAxisRect& m_axes;
    Zoom* m_zoom;
};

}  // namespace lobewise
