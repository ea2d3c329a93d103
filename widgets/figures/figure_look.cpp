#include "widgets/figures/figure_look.h"

#include "widgets/figures/cut_plane.h"
#include "widgets/figures/figure.h"
#include "widgets/figures/recolour.h"
#include "widgets/figures/style.h"

namespace lobewise {
namespace {

void scaleMarks(QCustomPlot& plot, double factor) {
    for (int i = 0; i < plot.graphCount(); ++i) {
        QCPScatterStyle style = plot.graph(i)->scatterStyle();
        style.setSize(factor * style.size());
        QPen pen = style.pen();
        // A path is drawn scaled, with its pen.
        if (style.shape() != QCPScatterStyle::ssCustom) pen.setWidthF(factor * pen.widthF());
        style.setPen(pen);
        plot.graph(i)->setScatterStyle(style);
    }
}

}  // namespace

AppliedLook::AppliedLook(Figure& figure, QSize size, const FigureLook& look) : m_figure(figure) {
    if (look.hidden.contains(Figure::tr("Legend"))) figure.legend->clearItems();
    if (look.grey) turnGrey(figure);
    for (int i = figure.plottableCount() - 1; i >= 0; --i) {
        const QString name = figure.plottable(i)->objectName();
        if (name == Figure::screenOnly || look.hidden.contains(name)) figure.removePlottable(i);
    }
    const double markers =
        look.markerScale * std::clamp(std::min(size.width() / 760.0, size.height() / 480.0), 0.62, 1.0);
    scaleMarks(figure, markers);
    if (auto* plane = figure.findChild<CutPlane*>(); plane != nullptr && look.cutNumbers) plane->numberCuts(markers);
    if (!look.font.isEmpty()) {
        m_undo.emplace_back([this, family = figureFont(1).family()] { setFont(family); });
        setFont(look.font);
    }
    if (figure.axisRectCount() == 0) return;
    setAxes(look);
    if (look.legend != LegendPlace::Below && figure.legend->itemCount() > 0) placeLegend(look.legend);
}

AppliedLook::~AppliedLook() {
    for (const std::function<void()>& undo : m_undo) undo();
}

/// Plots one above the other share their horizontal axis. The vertical one is set for a lone plot only.
void AppliedLook::setAxes(const FigureLook& look) {
    const std::array ranges = m_figure.exportedRanges();
    const bool lone = m_figure.axisRectCount() == 1;
    for (const QCPAxisRect* axes : m_figure.axisRects()) {
        for (std::size_t i = 0; i < (lone ? 2U : 1U); ++i) {
            QCPAxis* axis = axes->axis(i == 0 ? QCPAxis::atBottom : QCPAxis::atLeft);
            m_undo.emplace_back([axis, range = axis->range(), label = axis->label()] {
                const QSignalBlocker blocker(axis);
                axis->setRange(range);
                axis->setLabel(label);
            });
            const QSignalBlocker blocker(axis);
            const QCPRange usual = lone ? ranges.at(i) : axis->range();
            axis->setRange(look.from.at(i).value_or(usual.lower), look.to.at(i).value_or(usual.upper));
            if (look.labels.at(i) && !axis->label().isEmpty()) axis->setLabel(look.labels.at(i).value());
        }
    }
}

void AppliedLook::setFont(const QString& family) {
    setFigureFamily(family);
    const auto changed = [&](QFont font) {
        font.setFamily(family);
        return font;
    };
    for (QCPAxis* axis : m_figure.findChildren<QCPAxis*>()) {
        axis->setLabelFont(changed(axis->labelFont()));
        axis->setTickLabelFont(changed(axis->tickLabelFont()));
    }
    for (QCPItemText* text : m_figure.findChildren<QCPItemText*>()) text->setFont(changed(text->font()));
}

void AppliedLook::placeLegend(LegendPlace place) {
    const bool top = place == LegendPlace::TopLeft || place == LegendPlace::TopRight;
    const bool left = place == LegendPlace::TopLeft || place == LegendPlace::BottomLeft;
    QCPLegend* legend = m_figure.legend;
    QCPLayoutGrid* layout = m_figure.plotLayout();
    QCPLayoutInset* inset = m_figure.axisRect()->insetLayout();
    inset->setMargins({4, 4, 4, 4});
    inset->addElement(legend, (top ? Qt::AlignTop : Qt::AlignBottom) | (left ? Qt::AlignLeft : Qt::AlignRight));
    legend->setBrush(Qt::white);
    legend->setBorderPen(QPen(colours::grey, 0.6));
    m_undo.emplace_back([legend, layout] {
        layout->addElement(layout->rowCount() - 1, 0, legend);
        legend->setBrush(Qt::NoBrush);
        legend->setBorderPen(Qt::NoPen);
    });
}

}  // namespace lobewise
