#include "widgets/figures/recolour.h"

namespace lobewise {

namespace {

QColor greyOf(const QColor& colour) {
    const int grey = qGray(colour.rgb());
    return {grey, grey, grey, colour.alpha()};
}

}  // namespace

void recolour(QCustomPlot& plot, QColor (*change)(const QColor&)) {
    const auto changed = [change](auto penOrBrush) {
        penOrBrush.setColor(change(penOrBrush.color()));
        return penOrBrush;
    };
    for (int i = 0; i < plot.plottableCount(); ++i) {
        QCPAbstractPlottable* plottable = plot.plottable(i);
        plottable->setPen(changed(plottable->pen()));
        plottable->setBrush(changed(plottable->brush()));
        if (auto* graph = qobject_cast<QCPGraph*>(plottable)) {
            QCPScatterStyle style = graph->scatterStyle();
            style.setPen(changed(style.pen()));
            style.setBrush(changed(style.brush()));
            graph->setScatterStyle(style);
        }
    }
}

void turnGrey(QCustomPlot& plot) {
    recolour(plot, greyOf);
    for (QCPColorMap* heat : plot.findChildren<QCPColorMap*>()) {
        QCPColorGradient gradient = heat->gradient();
        QMap<double, QColor> stops = gradient.colorStops();
        for (QColor& stop : stops) stop = greyOf(stop);
        gradient.setColorStops(stops);
        heat->setGradient(gradient);
    }
}

}  // namespace lobewise
