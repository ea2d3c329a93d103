#pragma once

#include "engine/model/project.h"
#include "widgets/figures/figure.h"
#include "widgets/figures/zoom.h"

namespace lobewise {

[[nodiscard]] QCPScatterStyle resultMark(CutResult result);

/// The deepest cut on a map that is more likely stable than not.
[[nodiscard]] double highestLimitMm(const Grid& probability);

/// What all plots of depth over speed share: their axes, the marks for cuts, and picking a point.
class CutPlane : public QObject {
    Q_OBJECT

public:
    enum class Mark { Proposed, Best, Production };

    explicit CutPlane(Figure& figure);

    [[nodiscard]] Zoom& zoom() const { return *m_zoom; }
    /// Sets the axes to the project's range, and marks the cuts that are switched on and the picked point.
    /// An export is fitted to those, to further marks, and to `limitMm` if that is given.
    void showProject(const Project& project, std::optional<double> limitMm = {});
    /// Beside marks that have this share of their usual size.
    void numberCuts(double markerScale);
    /// In place of the speeds of the range, in nearestPoint().
    void snapTo(const std::vector<double>& speedsRpm) { m_speedsRpm = speedsRpm; }
    void mark(const CutPoint& point, Mark kind);

    void setPicked(const std::optional<CutPoint>& point);
    /// Of the range's grid, and never at a depth of 0.
    [[nodiscard]] CutPoint nearestPoint(QPointF place) const;

Q_SIGNALS:
    void picked(lobewise::CutPoint point);
    /// Nothing when the pointer is off the plot.
    void hovered(const std::optional<lobewise::CutPoint>& point);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fitAround(const CutPoint& point);

    Figure& m_figure;
    QCPAxisRect& m_axes;
    Zoom* m_zoom;
    Range m_range;
    std::vector<double> m_speedsRpm;
    Range m_fitted;
    std::vector<std::pair<CutPoint, std::size_t>> m_numbers;
    std::optional<CutPoint> m_picked;
};

}  // namespace lobewise
