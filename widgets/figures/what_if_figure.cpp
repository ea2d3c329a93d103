#include "widgets/figures/what_if_figure.h"

#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {

WhatIfFigure::WhatIfFigure(QWidget* parent) : Figure(parent), m_plane(*this) {
    setObjectName("what-if");
}

void WhatIfFigure::present(const Project& project, const LimitCurves& own, const std::optional<LimitCurves>& changed) {
    m_project = project;
    m_curves = project.pinned;
    m_curves.insert(m_curves.begin(), own)->name = tr("This set-up").toStdString();
    if (changed) m_curves.emplace_back(*changed).name = tr("With the change").toStdString();
    rebuildWith([this, any = changed.has_value()] { build(any); });
}

Sheet WhatIfFigure::sheet() const {
    Sheet rows{{"name", "speed_rpm", "limit_mm", "limit_p05_mm", "limit_p95_mm"}};
    for (const LimitCurves& curve : m_curves) {
        for (std::size_t i = 0; i < curve.speedsRpm.size(); ++i)
            rows.push_back({curve.name, curve.speedsRpm[i], curve.medianMm[i], curve.lowMm[i], curve.highMm[i]});
    }
    return rows;
}

void WhatIfFigure::build(bool changed) {
    setHeading(m_project, tr("Median limits; shaded is the 5 to 95 % band"));
    QCPAxisRect& axes = *xAxis->axisRect();
    const std::array pens{QPen(Qt::black, 2),
                          QPen(colours::vermilion, 1.5, Qt::DashLine),
                          QPen(QColor(0, 140, 100), 1.5, Qt::DashDotLine),
                          QPen(colours::magenta, 1.8, Qt::DotLine),
                          QPen(QColor(170, 125, 0), 1.5, Qt::DashDotDotLine),
                          QPen(colours::grey, 1.1)};
    const QPen ofChange(colours::blue, 2.4);
    const LimitCurves& banded = changed ? m_curves.back() : m_curves.front();
    addBand(axes, banded.speedsRpm, banded.lowMm, banded.highMm,
            changed ? faded(colours::blue, 45) : faded(colours::grey, 45));
    double highestMm = 0;
    for (std::size_t i = 0; i < m_curves.size(); ++i) {
        const LimitCurves& curve = m_curves[i];
        addLine(axes, curve.speedsRpm, curve.medianMm, changed && &curve == &banded ? ofChange : pens.at(i),
                QFontMetrics(figureFont(12)).elidedText(Wording::line(curve.name), Qt::ElideRight, 300));
        highestMm = std::max(highestMm, std::ranges::max(curve.medianMm));
    }
    Project plane = withoutCuts(m_project);
    Interval& depthsMm = plane.range.depthMm;
    depthsMm = {0, std::min(1.2 * highestMm,
                            std::max(plane.machineLimits.fluteLengthMm.value_or(4 * depthsMm.high), depthsMm.high))};
    m_plane.showProject(plane);
}

}  // namespace lobewise
