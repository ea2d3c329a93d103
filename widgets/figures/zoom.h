#pragma once

#include <optional>

#include "widgets/plotting.h"

namespace lobewise {

/// Lets the wheel zoom a plot and the mouse drag it, within the extent of its data.
class Zoom : public QObject {
    Q_OBJECT

public:
    explicit Zoom(QCustomPlot& plot);

    /// The view stays as it is while the extent does.
    void setExtent(const QCPRange& x, const QCPRange& y);
    void reset();
    [[nodiscard]] bool showsAll() const { return m_plot.xAxis->range() == m_x && m_plot.yAxis->range() == m_y; }
    /// Makes another plot with the same extent follow this one.
    void lead(QCustomPlot& follower);

    /// In the units of the axes, if the pixel lies within them.
    [[nodiscard]] std::optional<QPointF> pointAt(QPointF pixel) const;

Q_SIGNALS:
    /// A press and release that did not drag.
    void clicked(QPointF point);

private:
    QCustomPlot& m_plot;
    QCPRange m_x;
    QCPRange m_y;
    QPointF m_pressedAt;
};

}  // namespace lobewise
