#include "widgets/milling/chatter_figure.h"

#include "widgets/figures/lobes_figure.h"
#include "widgets/figures/style.h"

namespace lobewise {

ChatterFigure::ChatterFigure(QWidget* parent) : Figure(parent), m_plane(*this) {
    setObjectName("chatter");
}

void ChatterFigure::present(const ChatterMap& map) {
    m_map = map;
    rebuildWith([this] { build(); });
}

Sheet ChatterFigure::sheet() const {
    Sheet rows = gridSheet(m_map.periods, "period");
    for (std::vector<SheetCell>& row : rows) {
        if (row.back() == SheetCell(0.0)) row.back() = "";
    }
    return rows;
}

void ChatterFigure::build() {
    struct Kind {
        Interval periods;
        QColor colour;
        QString name;
    };
    setHeading(m_map.zeroOrder.project, tr("Kind of chatter for the values as entered, simulated in the time domain"));
    QCPAxisRect& axes = *xAxis->axisRect();
    // From light to dark, so that they differ in greyscale too.
    for (const Kind& kind : {Kind{{0, 0}, QColor(205, 225, 240), tr("Hopf")},
                             {{2, 2}, colours::amber, tr("Period-2")},
                             {{3, 3}, QColor(0, 150, 110), tr("Period-3")},
                             {{4, 10}, QColor(70, 40, 120), tr("Period-4 to 10")}}) {
        Grid outside = m_map.periods;
        for (double& value : outside.values) value = kind.periods.contains(value) ? 0 : 1;
        addArea(axes, outlinesBelow(outside, 0.5), kind.colour, kind.name);
    }
    addContours(axes, contours(marginsOf(m_map.zeroOrder), 0), QPen(Qt::black, 1.4), tr("Zero-order limit"));
    m_plane.showProject(m_map.zeroOrder.project);
}

}  // namespace lobewise
