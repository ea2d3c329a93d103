#include "widgets/figures/map_figure.h"

#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {
MapFigure::MapFigure(Kind kind, QWidget* parent)
    : AnalysisFigure(parent), m_kind(kind), m_plane(*this), m_scale(new QCPColorScale(this)) {
    setObjectName(std::array{"probability", "gain", "information"}.at(static_cast<std::size_t>(kind)));
    xAxis->grid()->setVisible(false);
    yAxis->grid()->setVisible(false);
    body().addElement(0, 1, m_scale);
    body().setColumnSpacing(0);
    styleAxis(*m_scale->axis());
    m_scale->setBarWidth(14);
    m_scale->setRangeDrag(false);
    m_scale->setRangeZoom(false);
    m_scale->setGradient(kind == Kind::Probability ? stabilityGradient() : gainGradient());
    auto* margins = new QCPMarginGroup(this);
    xAxis->axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    m_scale->setMarginGroup(QCP::msTop | QCP::msBottom, margins);

    connect(this, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) {
        const std::optional<QPointF> place = m_plane.zoom().pointAt(event->position());
        Q_EMIT hovered(place && analysis() ? readOut(m_plane.nearestPoint(*place)) : QString());
    });
}

Sheet MapFigure::sheet() const {
    return gridSheet(grid(), std::array{"p_stable", "gain_cm3_min",
                                        analysis()->informationOnMap ? "fall_in_map_uncertainty" : "information_bits"}
                                 .at(static_cast<std::size_t>(m_kind)));
}

void MapFigure::build(const Analysis& analysis) {
    setHeading(analysis.project, captionOf(analysis));
    const QString taught =
        analysis.informationOnMap ? tr("Fall in the map's uncertainty") : tr("Information on the parameters (bits)");
    m_scale->setLabel(QStringList{tr("Chance of a stable cut (%)"), tr("Expected gain (cm³/min)"), taught}.at(
        static_cast<int>(m_kind)));
    addHeatMap();
    QCPAxisRect& axes = *xAxis->axisRect();
    const Grid& probability = analysis.probability;
    const bool band =
        m_kind == Kind::Probability && (!analysis.parameters.empty() || analysis.learner != LearnerKind::Physics);
    if (band)
        addContours(axes, contours(probability, 0.95), QPen(QColor(60, 60, 60), 1, Qt::DashLine), tr("95 % stable"));
    addContours(axes, contours(probability, 0.5), QPen(Qt::black, 1.6), tr("50 % stable"));
    if (band)
        addContours(axes, contours(probability, 0.05), QPen(QColor(175, 175, 175), 1.2, Qt::DotLine), tr("5 % stable"));

    m_plane.showProject(analysis.project);
    if (const std::optional<BestCut>& best = analysis.plan.best) {
        const Cut& cut = analysis.project.cuts[best->index];
        if (analysis.project.engagementOf(cut).sameArc(analysis.project.engagement))
            m_plane.mark(cut, CutPlane::Mark::Best);
    }
    if (analysis.plan.production) m_plane.mark(*analysis.plan.production, CutPlane::Mark::Production);
    if (analysis.plan.next) m_plane.mark(*analysis.plan.next, CutPlane::Mark::Proposed);
}

void MapFigure::leaveEvent(QEvent* event) {
    AnalysisFigure::leaveEvent(event);
    Q_EMIT hovered({});
}

const Grid& MapFigure::grid() const {
    if (m_kind == Kind::Information) return analysis()->information;
    return m_kind == Kind::Probability ? analysis()->probability : analysis()->plan.gain;
}

QString MapFigure::readOut(const CutPoint& point) const {
    const Analysis& known = *analysis();
    return tr("%1 rpm, %2 mm:  %3 likely stable,  %4 cm³/min,  expected gain %5 cm³/min")
        .arg(Wording::number(point.speedRpm, 6), Wording::number(point.depthMm, 4),
             Wording::chance(known.probability.interpolated(point.speedRpm, point.depthMm)),
             Wording::number(known.project.removalRateCm3Min(point, known.project.engagement), 3),
             Wording::number(known.plan.gain.interpolated(point.speedRpm, point.depthMm), 2));
}

void MapFigure::addHeatMap() {
    const Grid& map = grid();
    const double factor = m_kind == Kind::Probability ? 100 : 1;
    auto* heat = new QCPColorMap(xAxis, yAxis);
    heat->setLayer(dataLayer);
    heat->setTightBoundary(true);
    QCPColorMapData& cells = *heat->data();
    // The cells are even, and a library's speeds need not be.
    const Interval span{map.speedsRpm.front(), map.speedsRpm.back()};
    double step = span.width();
    for (std::size_t i = 1; i < map.speedsRpm.size(); ++i)
        step = std::min(step, map.speedsRpm[i] - map.speedsRpm[i - 1]);
    const std::vector<double> speeds = evenlySpaced(span, 1 + qRound(std::min(span.width() / step, 10000.0)));
    cells.setSize(static_cast<int>(speeds.size()), static_cast<int>(map.depthsMm.size()));
    cells.setRange({map.speedsRpm.front(), map.speedsRpm.back()}, {map.depthsMm.front(), map.depthsMm.back()});
    for (int i = 0; i < cells.keySize(); ++i) {
        for (int j = 0; j < cells.valueSize(); ++j)
            cells.setCell(i, j, factor * map.interpolated(speeds[i], map.depthsMm[j]));
    }
    const double largest = std::ranges::max(map.values);
    m_scale->setDataRange({0, m_kind == Kind::Probability ? 100 : largest > 1e-9 ? largest : 1});
    heat->setColorScale(m_scale);
}

}  // namespace lobewise
