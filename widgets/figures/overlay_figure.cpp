#include "widgets/figures/overlay_figure.h"

#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {

OverlayFigure::OverlayFigure(QWidget* parent) : Figure(parent), m_plane(*this) {
    setObjectName("compare");
}

void OverlayFigure::present(const AnalysisPtr& own, const AnalysisPtr& other, bool prior) {
    m_own = own;
    m_other = other;
    rebuildWith([this, prior] { build(prior); });
}

Sheet OverlayFigure::sheet() const {
    Sheet rows = gridSheet(m_own->probability, "p_stable");
    rows.front().emplace_back("other_p_stable");
    const Range& range = m_other->project.range;
    for (std::vector<SheetCell>& row : std::span(rows).subspan(1)) {
        const CutPoint point{std::get<double>(row[0]), std::get<double>(row[1])};
        const bool known = range.speedRpm.contains(point.speedRpm) && range.depthMm.contains(point.depthMm);
        row.push_back(known ? SheetCell(m_other->probability.interpolated(point.speedRpm, point.depthMm)) : "");
    }
    return rows;
}

void OverlayFigure::build(bool prior) {
    const QString otherName = Wording::line(m_other->project.name);
    setHeading(m_own->project, prior || otherName.isEmpty()
                                   ? tr("The limit, with its 5 to 95 % band")
                                   : tr("Against %1; limits with their 5 to 95 % bands").arg(otherName));
    addLimit(m_other->probability, QPen(colours::vermilion, 1.6, Qt::DashLine),
             prior ? tr("Before any cut") : tr("Other set-up"));
    addLimit(m_own->probability, QPen(colours::blue, 2), prior ? tr("After the cuts") : tr("This set-up"));
    m_plane.showProject(m_own->project,
                        std::max(highestLimitMm(m_own->probability), highestLimitMm(m_other->probability)));
}

void OverlayFigure::addLimit(const Grid& probability, const QPen& pen, const QString& name) {
    std::vector<Contour> band = outlinesBelow(probability, 0.95);
    std::ranges::move(outlinesBelow(probability, 0.05), std::back_inserter(band));
    addArea(*xAxis->axisRect(), band, faded(pen.color(), pen.style() == Qt::SolidLine ? 80 : 35));
    addContours(*xAxis->axisRect(), contours(probability, 0.5), pen, name);
}

}  // namespace lobewise
