#include "widgets/milling/width_figure.h"

#include "engine/milling/model/milling_project.h"
#include "widgets/figures/cut_plane.h"
#include "widgets/figures/heat_map.h"
#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {

WidthFigure::WidthFigure(QWidget* parent)
    : Figure(parent), m_zoom(new Zoom(*this)), m_scale(addColourScale(*this, body())) {
    setObjectName("width");
    xAxis->setLabel(CutPlane::tr("Spindle speed (rpm)"));
    labelAxis(*yAxis, tr("Radial depth"), Measure::Length);
    m_scale->setLabel(tr("Chance of a stable cut (%)"));
    m_scale->setDataRange({0, 100});
    connect(this, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) {
        const std::optional<QPointF> place = m_zoom->pointAt(event->position());
        Q_EMIT hovered(place && !empty()
                           ? tr("%1 rpm, %2 wide:  %3 likely stable")
                                 .arg(Wording::number(place->x(), 3),
                                      ShownUnits::amount(place->y(), Measure::Length, 2),
                                      Wording::chance(m_map.probability.interpolated(place->x(), place->y())))
                           : QString());
    });
}

void WidthFigure::present(const WidthMap& map) {
    m_map = map;
    rebuildWith([this] { build(); });
}

Sheet WidthFigure::sheet() const {
    Sheet rows = gridSheet(m_map.probability, "p_stable");
    rows[0][1] = "radial_depth_mm";
    return rows;
}

void WidthFigure::build() {
    const Project& project = m_map.project;
    setHeading(project, tr("At an axial depth of %1").arg(ShownUnits::amount(m_map.depthMm, Measure::Length)));
    QCPAxisRect& axes = *xAxis->axisRect();
    m_scale->setGradient(stabilityGradient());
    addHeatMap(axes, m_map.probability, 100).setColorScale(m_scale);
    addChanceLines(axes, m_map.probability, true);
    const Interval speeds = project.range.speedRpm;
    const double widthMm = project.engagement().radialDepthMm;
    addContours(axes, {{{speeds.low, widthMm}, {speeds.high, widthMm}}}, QPen(colours::magenta, 1.2, Qt::DashDotLine),
                tr("Set-up"));
    for (const std::size_t index : project.enabledCuts()) {
        const Cut& cut = project.cuts[index];
        const Engagement at = project.engagementOf(cut);
        if (at.direction == project.engagement().direction && std::abs(cut.depthMm / m_map.depthMm - 1) < 0.03)
            addMarks(axes, {&cut.speedRpm, 1}, {&at.radialDepthMm, 1}, resultMark(cut.result), Wording::of(cut.result));
    }
    m_zoom->setExtent(padded(speeds, 0.018), padded({0, millingOf(project).tool.diameterMm}, 0.03));
}

}  // namespace lobewise
