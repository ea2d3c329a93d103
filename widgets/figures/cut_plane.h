#pragma once

#include "engine/model/project.h"
#include "widgets/figures/figure.h"
#include "widgets/figures/zoom.h"

namespace lobewise {

[[nodiscard]] QCPScatterStyle resultMark(CutResult result);

/// What all plots of depth over speed share: their axes, the marks for cuts, and picking a point.
class CutPlane : public QObject {
    Q_OBJECT

public:
    enum class Mark { Proposed, Best, Production };

    explicit CutPlane(Figure& figure);

    [[nodiscard]] Zoom& zoom() const { return *m_zoom; }
    /// Sets the axes to the project's range, and marks the cuts that are switched on and the picked point.
    void showProject(const Project& project);
    void mark(const CutPoint& point, Mark kind);

    void setPicked(const std::optional<CutPoint>& point);
    /// Of the range's grid, and never at a depth of 0.
    [[nodiscard]] CutPoint nearestPoint(QPointF place) const;

Q_SIGNALS:
    void picked(lobewise::CutPoint point);

private:
    Figure& m_figure;
    QCPAxisRect& m_axes;
    Zoom* m_zoom;
    Range m_range;
    std::optional<CutPoint> m_picked;
};

}  // namespace lobewise
