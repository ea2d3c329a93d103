#include "widgets/figures/zoom.h"

namespace lobewise {
namespace {

void holdWithin(QCPAxis* axis, const QCPRange& extent, QObject* context) {
    QObject::connect(axis, qOverload<const QCPRange&, const QCPRange&>(&QCPAxis::rangeChanged), context,
                     [axis, &extent](QCPRange range, QCPRange before) {
                         constexpr double closest = 1e-3;
                         const bool tooClose = range.size() < closest * extent.size() && range.size() < before.size() &&
                                               before.size() <= extent.size();
                         const QSignalBlocker blocker(axis);
                         axis->setRange((tooClose ? before : range).bounded(extent.lower, extent.upper));
                     });
}

}  // namespace

Zoom::Zoom(QCustomPlot& plot) : QObject(&plot), m_plot(plot), m_x(plot.xAxis->range()), m_y(plot.yAxis->range()) {
    plot.setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    holdWithin(plot.xAxis, m_x, this);
    holdWithin(plot.yAxis, m_y, this);
    connect(&plot, &QCustomPlot::mousePress, this, [this](QMouseEvent* event) { m_pressedAt = event->position(); });
    connect(&plot, &QCustomPlot::mouseRelease, this, [this](QMouseEvent* event) {
        if (event->button() != Qt::LeftButton || (event->position() - m_pressedAt).manhattanLength() > 4) return;
        if (const std::optional<QPointF> point = pointAt(event->position())) Q_EMIT clicked(*point);
    });
}

void Zoom::setExtent(const QCPRange& x, const QCPRange& y) {
    if (x == m_x && y == m_y) return;
    m_x = x;
    m_y = y;
    reset();
}

void Zoom::reset() {
    m_plot.xAxis->setRange(m_x);
    m_plot.yAxis->setRange(m_y);
    if (m_plot.isVisible()) m_plot.replot(QCustomPlot::rpQueuedReplot);
}

void Zoom::lead(QCustomPlot& follower) {
    connect(&m_plot, &QCustomPlot::afterReplot, &follower, [this, &follower] {
        const bool same =
            follower.xAxis->range() == m_plot.xAxis->range() && follower.yAxis->range() == m_plot.yAxis->range();
        if (same || !m_plot.underMouse()) return;
        follower.xAxis->setRange(m_plot.xAxis->range());
        follower.yAxis->setRange(m_plot.yAxis->range());
        follower.replot(QCustomPlot::rpQueuedReplot);
    });
}

std::optional<QPointF> Zoom::pointAt(QPointF pixel) const {
    if (!m_plot.xAxis->axisRect()->rect().contains(pixel.toPoint())) return std::nullopt;
    return QPointF(m_plot.xAxis->pixelToCoord(pixel.x()), m_plot.yAxis->pixelToCoord(pixel.y()));
}

}  // namespace lobewise
