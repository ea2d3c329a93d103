#include "widgets/figures/cut_plane.h"

#include "engine/model/units.h"
#include "widgets/figures/style.h"
#include "widgets/look/result_colours.h"
#include "widgets/process_view.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

QCPScatterStyle polygonMark(const QPolygonF& corners, const QPen& pen, const QColor& fill) {
    QPainterPath path;
    path.addPolygon(corners);
    path.closeSubpath();
    return {path, pen, fill};
}

QCPScatterStyle starMark() {
    QPolygonF corners;
    for (int i = 0; i < 10; ++i)
        corners << QPointF(std::sin(i * units::turn / 10), -std::cos(i * units::turn / 10)) * (i % 2 == 0 ? 10 : 4.4);
    return polygonMark(corners, QPen(Qt::white, 1), colours::magenta);
}

QCPScatterStyle crossMark(double turnDeg, double reach, double halfWidth, const QColor& fill) {
    QPolygonF corners;
    for (int arm = 0; arm < 4; ++arm)
        corners += QTransform()
                       .rotate(turnDeg + 90 * arm)
                       .map(QPolygonF({{halfWidth, -halfWidth}, {reach, -halfWidth}, {reach, halfWidth}}));
    return polygonMark(corners, QPen(Qt::white, 0.9), fill);
}

}  // namespace

QCPScatterStyle resultMark(CutResult result) {
    if (result == CutResult::Stable) return {QCPScatterStyle::ssCircle, QPen(Qt::white, 1.2), colourOf(result), 11};
    if (result == CutResult::Marginal) return {QCPScatterStyle::ssTriangle, QPen(Qt::black, 1), colourOf(result), 12};
    return crossMark(45, 7, 1.9, colourOf(result));
}

CutPlane::CutPlane(Figure& figure)
    : QObject(&figure), m_figure(figure), m_axes(*figure.xAxis->axisRect()), m_zoom(new Zoom(figure)) {
    figure.setCursor(Qt::CrossCursor);
    connect(m_zoom, &Zoom::clicked, this, [this](QPointF place) {
        if (!m_figure.empty()) Q_EMIT picked(nearestPoint(place));
    });
    figure.xAxis->setLabel(tr("Spindle speed (rpm)"));
}

void CutPlane::showProject(const Project& project) {
    m_range = project.range;
    labelAxis(*m_figure.yAxis, viewOf(project.process()).depthLabel(), Measure::Length);
    if (m_picked)
        addMarks(m_axes, {&m_picked->speedRpm, 1}, {&m_picked->depthMm, 1}, crossMark(0, 9, 1.6, Qt::black),
                 tr("Your point"));
    m_zoom->setExtent(padded(project.range.speedRpm, 0.018), padded(project.range.depthMm, 0.03));
    for (const bool sameArc : {false, true}) {
        for (const CutResult result : {CutResult::Stable, CutResult::Marginal, CutResult::Unstable}) {
            std::vector<double> speeds;
            std::vector<double> depths;
            for (const Cut& cut : project.cuts) {
                if (!cut.enabled || cut.result != result ||
                    project.engagementOf(cut).sameArc(project.engagement()) != sameArc)
                    continue;
                speeds.push_back(cut.speedRpm);
                depths.push_back(cut.depthMm);
            }
            if (speeds.empty()) continue;
            QCPScatterStyle style = resultMark(result);
            // The map says nothing about a cut of another width or direction, so it must not look like a test of it.
            if (!sameArc) {
                style.setSize(0.65 * style.size());
                style.setBrush(colours::grey);
            }
            addMarks(m_axes, speeds, depths, style,
                     sameArc ? Wording::of(result) : tr("%1, other arc").arg(Wording::of(result)));
        }
    }
}

void CutPlane::setPicked(const std::optional<CutPoint>& point) {
    if (std::exchange(m_picked, point) != point) m_figure.redraw();
}

CutPoint CutPlane::nearestPoint(QPointF place) const {
    const auto nearest = [](const std::vector<double>& values, double wanted) {
        return std::ranges::min(values, {},
                                [&](double value) { return value > 0 ? std::abs(value - wanted) : qInf(); });
    };
    return {nearest(m_range.speedsRpm(), place.x()), nearest(m_range.depthsMm(), place.y())};
}

void CutPlane::mark(const CutPoint& point, Mark kind) {
    const auto add = [&](const QCPScatterStyle& style, const QString& name) {
        addMarks(m_axes, {&point.speedRpm, 1}, {&point.depthMm, 1}, style, name);
    };
    if (kind == Mark::Proposed) add(starMark(), tr("Next test"));
    if (kind == Mark::Production)
        add({QCPScatterStyle::ssDiamond, QPen(Qt::white, 1), colours::blue, 15}, tr("Production"));
    if (kind == Mark::Best)
        add({QCPScatterStyle::ssSquare, QPen(colours::magenta, 2), Qt::NoBrush, 16}, tr("Best so far"));
}

}  // namespace lobewise
