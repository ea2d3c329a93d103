#include "widgets/figures/heat_map.h"

#include "widgets/figures/style.h"

namespace lobewise {

QCPColorMap& addHeatMap(QCPAxisRect& axes, const Grid& grid, double factor) {
    auto* heat = new QCPColorMap(axes.axis(QCPAxis::atBottom), axes.axis(QCPAxis::atLeft));
    heat->setObjectName(Figure::tr("Colours"));
    heat->setLayer(Figure::dataLayer);
    heat->setTightBoundary(true);
    QCPColorMapData& cells = *heat->data();
    const Interval span{grid.speedsRpm.front(), grid.speedsRpm.back()};
    double step = span.width();
    for (std::size_t i = 1; i < grid.speedsRpm.size(); ++i)
        step = std::min(step, grid.speedsRpm[i] - grid.speedsRpm[i - 1]);
    const std::vector<double> columns = evenlySpaced(span, 1 + qRound(std::min(span.width() / step, 10000.0)));
    cells.setSize(static_cast<int>(columns.size()), static_cast<int>(grid.depthsMm.size()));
    cells.setRange({span.low, span.high}, {grid.depthsMm.front(), grid.depthsMm.back()});
    for (int i = 0; i < cells.keySize(); ++i) {
        for (int j = 0; j < cells.valueSize(); ++j)
            cells.setCell(i, j, factor * grid.interpolated(columns[i], grid.depthsMm[j]));
    }
    return *heat;
}

QCPColorScale* addColourScale(Figure& figure, QCPLayoutGrid& body) {
    auto* scale = new QCPColorScale(&figure);
    figure.xAxis->grid()->setVisible(false);
    figure.yAxis->grid()->setVisible(false);
    body.addElement(0, 1, scale);
    body.setColumnSpacing(0);
    styleAxis(*scale->axis());
    scale->setBarWidth(14);
    scale->setRangeDrag(false);
    scale->setRangeZoom(false);
    auto* margins = new QCPMarginGroup(&figure);
    figure.xAxis->axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    scale->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    return scale;
}

void addChanceLines(QCPAxisRect& axes, const Grid& probability, bool band) {
    if (band)
        addContours(axes, contours(probability, 0.95), QPen(QColor(60, 60, 60), 1, Qt::DashLine),
                    Figure::tr("95 % stable"));
    addContours(axes, contours(probability, 0.5), QPen(Qt::black, 1.6), Figure::tr("50 % stable"));
    if (band)
        addContours(axes, contours(probability, 0.05), QPen(QColor(150, 150, 150), 1.2, Qt::DotLine),
                    Figure::tr("5 % stable"));
}

}  // namespace lobewise
