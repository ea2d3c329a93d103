#include "widgets/figures/chart.h"

#include "widgets/figures/style.h"

namespace lobewise {

Chart::Chart(const char* name, QWidget* parent) : Figure(parent), m_edges(new QCPMarginGroup(this)) {
    setObjectName(name);
    body().clear();
    body().setRowSpacing(0);
    connect(this, &QCustomPlot::mousePress, this, [this](QMouseEvent* event) {
        const QCPAxisRect* axes = axisRectAt(event->position());
        if (axes != nullptr && event->button() == Qt::LeftButton && axes->rect().contains(event->pos()))
            Q_EMIT clicked(axes->axis(QCPAxis::atBottom)->pixelToCoord(event->position().x()));
    });
}

void Chart::present(const Project& project, const QString& caption, Sheet numbers, const std::function<void()>& draw) {
    m_numbers = std::move(numbers);
    setHeading(project, caption);
    rebuildWith([this, draw] {
        body().clear();
        draw();
        if (axisRectCount() == 0) body().addElement(0, 0, new QCPLayoutElement(this));
    });
}

QCPAxisRect& Chart::addAxes(const QString& across, Interval x, const QString& up, Interval y, double height) {
    const int row = axisRectCount();
    QCPAxisRect& axes = addPanel(row, 0, height < 1 ? 2 : 5);
    body().setRowStretchFactor(row, height);
    axes.setMarginGroup(QCP::msLeft, m_edges);
    for (const auto& [side, label, span] : {std::tuple(QCPAxis::atBottom, across, x), {QCPAxis::atLeft, up, y}}) {
        QCPAxis& axis = *axes.axis(side);
        styleAxis(axis);
        axis.setLabel(label);
        axis.setRange(span.low, span.high);
    }
    axes.axis(QCPAxis::atBottom)->ticker()->setTickCount(6);
    return axes;
}

}  // namespace lobewise
