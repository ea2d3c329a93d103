#include "widgets/figures/greyscale.h"

namespace lobewise {

namespace {

QColor greyOf(const QColor& colour) {
    const int grey = qGray(colour.rgb());
    return {grey, grey, grey, colour.alpha()};
}

/// Of a pen or a brush.
template <class Tool>
Tool inGrey(Tool tool) {
    tool.setColor(greyOf(tool.color()));
    return tool;
}

}  // namespace

void turnGrey(QCustomPlot& plot) {
    for (int i = 0; i < plot.plottableCount(); ++i) {
        QCPAbstractPlottable* plottable = plot.plottable(i);
        plottable->setPen(inGrey(plottable->pen()));
        plottable->setBrush(inGrey(plottable->brush()));
        if (auto* graph = qobject_cast<QCPGraph*>(plottable)) {
            QCPScatterStyle style = graph->scatterStyle();
            style.setPen(inGrey(style.pen()));
            style.setBrush(inGrey(style.brush()));
            graph->setScatterStyle(style);
        }
        if (auto* heat = qobject_cast<QCPColorMap*>(plottable)) {
            QCPColorGradient gradient = heat->gradient();
            QMap<double, QColor> stops = gradient.colorStops();
            for (QColor& stop : stops) stop = greyOf(stop);
            gradient.setColorStops(stops);
            heat->setGradient(gradient);
        }
    }
}

}  // namespace lobewise
