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

/// Each takes the side of its mark where it covers least of the other marks and numbers.
class CutNumbers : public QCPCurve {
public:
    CutNumbers(Figure& figure, std::vector<std::pair<CutPoint, std::size_t>> numbers, double reach)
        : QCPCurve(figure.xAxis, figure.yAxis), m_numbers(std::move(numbers)), m_reach(reach) {
        setLayer(Figure::aboveDataLayer);
    }

protected:
    void draw(QCPPainter* painter) override {
        const QFont font = figureFont(10);
        const QRectF frame = keyAxis()->axisRect()->rect();
        QList<QRectF> taken;
        for (const auto& [cut, number] : m_numbers)
            taken << QRectF(coordsToPixels(cut.speedRpm, cut.depthMm), QSizeF())
                         .adjusted(-m_reach, -m_reach, m_reach, m_reach);
        painter->setFont(font);
        painter->setPen(Qt::black);
        for (qsizetype i = 0; i < std::ssize(m_numbers); ++i) {
            const QPointF centre = taken[i].center();
            if (!frame.contains(centre)) continue;
            const QString text = QString::number(m_numbers[i].second);
            const QSizeF size(QFontMetricsF(font).horizontalAdvance(text) + 2, 10);
            QList<QRectF> places;
            for (const QPointF side : {QPointF(1, 0), {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}})
                places.emplace_back(QPointF(), size)
                    .moveCenter(centre + QPointF(side.x() * (m_reach + size.width() / 2 + 1),
                                                 side.y() * (m_reach + size.height() / 2 + 1)));
            const QRectF place = std::ranges::min(places, {}, [&](const QRectF& each) {
                double covered = frame.contains(each) ? 0 : 1e4;
                for (const QRectF& other : taken) covered += (other & each).width() * (other & each).height();
                return covered;
            });
            taken << place;
            painter->fillRect(place, faded(Qt::white, 200));
            painter->drawText(place.bottomLeft() + QPointF(1, -1.3), text);
        }
    }

private:
    std::vector<std::pair<CutPoint, std::size_t>> m_numbers;
    double m_reach;
};

}  // namespace

double highestLimitMm(const Grid& probability) {
    double highestMm = 0;
    for (std::size_t i = 0; i < probability.values.size(); ++i) {
        if (probability.values[i] >= 0.5)
            highestMm = std::max(highestMm, probability.depthsMm[i % probability.depthsMm.size()]);
    }
    return highestMm;
}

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
    figure.installEventFilter(this);
}

bool CutPlane::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Leave) Q_EMIT hovered({});
    if (event->type() == QEvent::MouseMove && !m_figure.empty()) {
        const std::optional<QPointF> place = m_zoom->pointAt(static_cast<QMouseEvent*>(event)->position());
        Q_EMIT hovered(place ? std::optional(nearestPoint(*place)) : std::nullopt);
    }
    return false;
}

void CutPlane::fitAround(const CutPoint& point) {
    m_fitted.speedRpm = m_fitted.speedRpm.hull({point.speedRpm, point.speedRpm});
    m_fitted.depthMm = m_fitted.depthMm.hull(
        {point.depthMm, std::max(point.depthMm, std::min(1.15 * point.depthMm, m_range.depthMm.high))});
    const QCPRange depths = padded(m_fitted.depthMm, 0.03);
    m_figure.setFitted({padded(m_fitted.speedRpm, 0.018), {m_fitted.depthMm.low, depths.upper}});
}

void CutPlane::numberCuts(double markerScale) {
    new CutNumbers(m_figure, m_numbers, 5.5 * markerScale);
}

void CutPlane::showProject(const Project& project, std::optional<double> limitMm) {
    m_range = m_fitted = project.range;
    m_fitted.depthMm.high = m_range.depthMm.low + 0.02 * m_range.depthMm.width();
    fitAround(
        {m_range.speedRpm.low, std::clamp(limitMm.value_or(HUGE_VAL), m_range.depthMm.low, m_range.depthMm.high)});
    m_numbers.clear();
    for (const std::size_t index : project.enabledCuts()) {
        m_numbers.emplace_back(project.cuts[index], index + 1);
        if (project.engagementOf(project.cuts[index]).sameArc(project.engagement())) fitAround(project.cuts[index]);
    }
    labelAxis(*m_figure.yAxis, viewOf(project.process()).depthLabel(), Measure::Length);
    if (m_picked)
        addMarks(m_axes, {&m_picked->speedRpm, 1}, {&m_picked->depthMm, 1}, crossMark(0, 9, 1.6, Qt::black),
                 tr("Your point"))
            ->setObjectName(Figure::screenOnly);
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
    const bool snaps = !m_speedsRpm.empty() && m_range.speedRpm.contains(m_speedsRpm.front()) &&
                       m_range.speedRpm.contains(m_speedsRpm.back());
    const std::vector<double> speedsRpm = snaps ? m_speedsRpm : m_range.speedsRpm();
    return {nearest(speedsRpm, place.x()), nearest(m_range.depthsMm(), place.y())};
}

void CutPlane::mark(const CutPoint& point, Mark kind) {
    const auto add = [&](const QCPScatterStyle& style, const QString& name) {
        addMarks(m_axes, {&point.speedRpm, 1}, {&point.depthMm, 1}, style, name);
    };
    fitAround(point);
    if (kind == Mark::Proposed) add(starMark(), tr("Next test"));
    if (kind == Mark::Production)
        add({QCPScatterStyle::ssDiamond, QPen(Qt::white, 1), colours::blue, 15}, tr("Production"));
    if (kind == Mark::Best)
        add({QCPScatterStyle::ssSquare, QPen(colours::magenta, 2), Qt::NoBrush, 16}, tr("Best so far"));
}

}  // namespace lobewise
