#include "widgets/milling/calibration_figure.h"

#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {

CalibrationFigure::CalibrationFigure(QWidget* parent) : Figure(parent) {
    setObjectName("calibration");
    body().clear();
}

void CalibrationFigure::present(const Calibration& calibration) {
    m_result = calibration;
    rebuildWith([this] { build(); });
}

Sheet CalibrationFigure::sheet() const {
    Sheet rows{{"process_damping_n_m", "peak_velocity_mm_s", "stable"}};
    for (const SweepPoint& point : m_result.sweep)
        rows.push_back({point.processDamping, std::isfinite(point.peakMmS) ? SheetCell(point.peakMmS) : "",
                        point.stable ? "yes" : "no"});
    return rows;
}

void CalibrationFigure::build() {
    const CutPoint& point = m_result.test.point;
    setHeading(m_result.project, tr("Process damping from the cut at %1").arg(Wording::of(point)));
    body().clear();
    drawSweep(addPanel(0, 0));
    drawSignals(addPanel(0, 1));
}

void CalibrationFigure::drawSweep(QCPAxisRect& panel) {
    const double measured = m_result.test.peakMmS;
    const double last = m_result.sweep.back().processDamping / 1000;
    double top = Calibration::tolerance * measured;
    std::array<std::vector<double>, 2> dampings;
    std::array<std::vector<double>, 2> peaks;
    for (const SweepPoint& point : m_result.sweep) {
        if (point.peakMmS > 10 * measured && !point.stable) continue;
        dampings[point.stable ? 1 : 0].push_back(point.processDamping / 1000);
        top = std::max(top, peaks[point.stable ? 1 : 0].emplace_back(point.peakMmS));
    }
    top *= 1.08;
    const auto box = [](Interval x, Interval y) {
        return Contour{{x.low, y.low}, {x.high, y.low}, {x.high, y.high}, {x.low, y.high}};
    };
    addArea(panel, {box({0, last}, {measured / Calibration::tolerance, measured * Calibration::tolerance})},
            faded(colours::vermilion, 40));
    addContours(panel, {{{0, measured}, {last, measured}}}, QPen(colours::vermilion, 1.5), tr("Measured"));
    if (const std::optional<double> value = m_result.processDamping) {
        addArea(panel, {box({m_result.interval.low / 1000, m_result.interval.high / 1000}, {0, top})},
                faded(colours::grey, 45), tr("Interval"));
        addContours(panel, {{{*value / 1000, 0}, {*value / 1000, top}}}, QPen(Qt::black, 1.2, Qt::DashLine),
                    tr("Result"));
    }
    addMarks(panel, dampings[0], peaks[0], {QCPScatterStyle::ssCircle, QPen(colours::blue), colours::blue, 5},
             tr("Chatter"));
    addMarks(panel, dampings[1], peaks[1], {QCPScatterStyle::ssCircle, QPen(colours::blue), Qt::white, 5},
             tr("Stable"));
    panel.axis(QCPAxis::atBottom)->setRange(-0.02 * last, 1.02 * last);
    panel.axis(QCPAxis::atBottom)->setLabel(tr("Process damping (kN/m)"));
    panel.axis(QCPAxis::atLeft)->setRange(0, top);
    panel.axis(QCPAxis::atLeft)->setLabel(tr("%1: peak velocity (mm/s)").arg(Wording::of(m_result.test.channel)));
}

void CalibrationFigure::drawSignals(QCPAxisRect& panel) const {
    double top = m_result.test.peakMmS;
    const auto draw = [&](const Recording& signal, const QColor& colour, const QString& name) {
        if (signal.samples.size() < 2) return;
        addLine(panel, evenlySpaced({0, 1000 * signal.seconds()}, static_cast<int>(signal.samples.size())),
                signal.samples, QPen(colour, 1), name);
        top = std::max({top, std::ranges::max(signal.samples), -std::ranges::min(signal.samples)});
    };
    const double last = 1000 * m_result.simulatedMmS.seconds();
    const double peak = m_result.test.peakMmS;
    draw(m_result.measuredMmS, colours::vermilion, {});
    draw(m_result.simulatedMmS, colours::blue, tr("Simulated"));
    if (m_result.measuredMmS.samples.empty())
        addContours(panel, {{{0, peak}, {last, peak}}, {{0, -peak}, {last, -peak}}}, QPen(colours::vermilion, 1.5));
    panel.axis(QCPAxis::atBottom)->setRange(0, last);
    panel.axis(QCPAxis::atBottom)->setLabel(tr("Time (ms)"));
    panel.axis(QCPAxis::atLeft)->setRange(-1.1 * top, 1.1 * top);
    panel.axis(QCPAxis::atLeft)->setLabel(tr("Velocity (mm/s)"));
}

}  // namespace lobewise
