#include "widgets/figures/receptance_figure.h"

#include "widgets/figures/style.h"
#include "widgets/process_view.h"

namespace lobewise {

ReceptanceFigure::ReceptanceFigure(QWidget* parent) : AnalysisFigure(parent), m_zoom(new Zoom(*this)) {
    setObjectName("frf");
    xAxis->setLabel(tr("Frequency (Hz)"));
    yAxis->setLabel(tr("Receptance (µm/N)"));
}

Sheet ReceptanceFigure::sheet() const {
    Sheet rows{{"direction", "frequency_hz", "p05_um_n", "median_um_n", "p95_um_n"}};
    for (const ReceptanceBand& band : analysis()->receptance) {
        for (std::size_t i = 0; i < band.frequenciesHz.size(); ++i)
            rows.push_back({nameOf(band.axis), band.frequenciesHz[i], band.low[i], band.median[i], band.high[i]});
    }
    return rows;
}

void ReceptanceFigure::build(const Analysis& analysis) {
    setHeading(analysis.project, tr("FRF: median and 5 to 95 % band"));
    if (analysis.receptance.empty()) return;
    QCPAxisRect& axes = *xAxis->axisRect();
    double highest = 0;
    for (const ReceptanceBand& band : analysis.receptance) {
        const bool feed = band.axis == Axis::X;
        const QColor colour = feed ? colours::blue : colours::vermilion;
        addBand(axes, band.frequenciesHz, band.low, band.high, faded(colour, 60));
        addLine(axes, band.frequenciesHz, band.median, QPen(colour, 1.5, feed ? Qt::SolidLine : Qt::DashLine),
                feed ? tr("x (feed)") : viewOf(analysis.project.process()).yLabel());
        highest = std::max(highest, std::ranges::max(band.high));
    }
    const std::vector<double>& frequenciesHz = analysis.receptance.front().frequenciesHz;
    m_zoom->setExtent({frequenciesHz.front(), frequenciesHz.back()}, {0, 1.05 * highest});
}

}  // namespace lobewise
