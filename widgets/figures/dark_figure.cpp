#include "widgets/figures/dark_figure.h"

#include <QApplication>

#include "widgets/figures/recolour.h"
#include "widgets/figures/style.h"
#include "widgets/look/result_colours.h"

namespace lobewise {

namespace {

QColor nightOf(const QColor& colour) {
    const auto same = [&](CutResult result) { return colourOf(result).rgb() == colour.rgb(); };
    if (same(CutResult::Stable) || same(CutResult::Marginal) || same(CutResult::Unstable)) return colour;
    const float lightness = colour.lightnessF();
    const bool mirrored = colour.hslSaturationF() < 0.15F || lightness > 0.8F;
    return QColor::fromHslF(colour.hslHueF(), std::min(colour.hslSaturationF(), 0.8F),
                            mirrored ? 0.92F - 0.76F * lightness : std::max(lightness, 0.62F), colour.alphaF());
}

}  // namespace

void inkFrame(QCustomPlot& plot, bool dark) {
    const QPalette theme = QApplication::palette();
    const QColor ink = dark ? theme.color(QPalette::Text) : Qt::black;
    plot.setBackground(dark ? theme.base() : QBrush(Qt::white));
    plot.legend->setTextColor(ink);
    plot.legend->setProperty("chips", false);
    for (QCPAxis* axis : plot.findChildren<QCPAxis*>()) {
        const QPen pen(ink, 0, Qt::SolidLine, Qt::SquareCap);
        axis->setBasePen(pen);
        axis->setTickPen(pen);
        axis->setSubTickPen(pen);
        axis->setLabelColor(ink);
        axis->setTickLabelColor(ink);
        axis->grid()->setPen(QPen(dark ? theme.color(QPalette::Mid) : colours::grid, 1));
    }
    for (QCPTextElement* text : plot.findChildren<QCPTextElement*>()) text->setTextColor(ink);
    for (QCPItemText* text : plot.findChildren<QCPItemText*>()) text->setColor(ink);
}

void turnDark(QCustomPlot& plot) {
    for (QCPColorMap* heat : plot.findChildren<QCPColorMap*>()) {
        if (heat->gradient() == gainGradient()) {
            heat->setGradient(gainGradient(true));
        } else {
            // Its lines lie on the same colours as in print, and need a light ground in the legend.
            plot.legend->setProperty("chips", true);
            return;
        }
    }
    recolour(plot, nightOf);
}

}  // namespace lobewise
