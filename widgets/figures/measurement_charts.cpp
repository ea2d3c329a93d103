#include "widgets/figures/measurement_charts.h"

#include "engine/model/units.h"
#include "widgets/figures/cut_plane.h"
#include "widgets/figures/heat_map.h"
#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {

namespace {

std::vector<double> columnOf(const Sheet& sheet, std::size_t column) {
    std::vector<double> values;
    for (const std::vector<SheetCell>& row : std::span(sheet).subspan(1))
        values.push_back(std::get<double>(row[column]));
    return values;
}

/// With zero, and some room.
Interval extentOf(const std::vector<double>& values) {
    Interval span;
    for (const double value : values) span = span.hull({value, value});
    return {span.low - 0.06 * span.width(), span.high + 0.08 * span.width()};
}

}  // namespace

void MeasurementCharts::showFit(Chart& chart, const Frf& receptance, const ModalFit& fit, const QString& caption) {
    Sheet rows{{"frequency_hz", "real_um_n", "imaginary_um_n", "fitted_real_um_n", "fitted_imaginary_um_n"}};
    const bool coherent = !receptance.coherence.empty();
    if (coherent) rows.front().emplace_back("coherence");
    for (std::size_t i = 0; i < receptance.values.size(); ++i) {
        const double hz = receptance.frequenciesHz[i];
        if (!fit.bandHz.contains(hz)) continue;
        const std::complex<double> measured = receptance.values[i] / units::um;
        const std::complex<double> fitted = receptanceOf(fit.modes, hz) / units::um;
        rows.push_back({hz, measured.real(), measured.imag(), fitted.real(), fitted.imag()});
        if (coherent) rows.back().emplace_back(receptance.coherence[i]);
    }
    chart.present({}, caption, rows, [&chart, coherent, fit] {
        const Sheet numbers = chart.sheet();
        const std::vector<double> hz = columnOf(numbers, 0);
        if (hz.size() < 2) return;
        const Interval span{hz.front(), hz.back()};
        const QString across = tr("Frequency (Hz)");
        for (const std::size_t part : {1, 2}) {
            const std::vector<double> measured = columnOf(numbers, part);
            const Interval extent = extentOf(measured);
            QCPAxisRect& axes = chart.addAxes(part == 2 && !coherent ? across : QString(), span,
                                              part == 1 ? tr("Re (µm/N)") : tr("Im (µm/N)"), extent);
            addLine(axes, hz, measured, QPen(colours::grey, 1.2), tr("Measured"));
            if (fit.modes.empty()) continue;
            std::vector<double> fitted = columnOf(numbers, part + 2);
            std::vector<double> missed(hz.size());
            std::ranges::transform(measured, fitted, missed.begin(), std::minus());
            addLine(axes, hz, missed, QPen(colours::amber, 0.8), tr("Misfit"));
            addLine(axes, hz, fitted, QPen(colours::blue, 1.6), tr("Fit"));
            for (const FittedMode& mode : fit.modes)
                addContours(axes, {{{mode.frequencyHz, extent.low}, {mode.frequencyHz, extent.high}}},
                            QPen(colours::vermilion, 1, Qt::DashLine), tr("Mode"));
        }
        if (coherent)
            addLine(chart.addAxes(across, span, tr("Coh."), {0, 1.05}, 0.8), hz, columnOf(numbers, 5),
                    QPen(Qt::black, 1), tr("Coherence"));
    });
}

void MeasurementCharts::showModes(Chart& chart, const std::vector<FittedMode>& modes) {
    const Interval span{0, 1.3 * std::ranges::max(modes, {}, &FittedMode::frequencyHz).frequencyHz};
    Sheet rows{{"frequency_hz", "receptance_um_n"}};
    for (const double hz : evenlySpaced(span, 2001))
        rows.push_back({hz, std::abs(receptanceOf(modes, hz)) / units::um});
    chart.present({}, tr("Estimated, not measured"), rows, [&chart, span] {
        const std::vector<double> sizes = columnOf(chart.sheet(), 1);
        addLine(chart.addAxes(tr("Frequency (Hz)"), span, tr("Receptance (µm/N)"), extentOf(sizes)),
                columnOf(chart.sheet(), 0), sizes, QPen(colours::blue, 1.5));
    });
}

void MeasurementCharts::showListening(Chart& chart, const Listening& heard) {
    Sheet rows{{"frequency_hz", "amplitude"}};
    for (std::size_t i = 0; i < heard.amplitudes.size(); ++i)
        rows.push_back({heard.stepHz * static_cast<double>(i), heard.amplitudes[i]});
    chart.present({}, {}, rows, [&chart, heard] {
        if (heard.amplitudes.size() < 2 || std::ranges::max(heard.amplitudes) <= 0) return;
        const std::vector<double> hz = columnOf(chart.sheet(), 0);
        std::vector<double> percents = heard.amplitudes;
        const double top = std::ranges::max(percents);
        for (double& value : percents) value *= 100 / top;
        const auto lastLoud = std::find_if(percents.rbegin(), percents.rend(), [](double size) { return size > 8; });
        const double topHz =
            std::min(hz.back(), std::max({1.2 * heard.stepHz * static_cast<double>(percents.rend() - lastLoud),
                                          3.3 * heard.toothHz, 1.2 * heard.chatterHz.value_or(0)}));
        QCPAxisRect& spectrum = chart.addAxes(tr("Frequency (Hz)"), {0, topHz}, tr("Size (%)"), {0, 112}, 0.99);
        std::vector<Contour> teeth;
        // More would only shade the plot.
        for (int i = 1; i * heard.toothHz < topHz && topHz < 80 * heard.toothHz; ++i)
            teeth.push_back({{i * heard.toothHz, 0}, {i * heard.toothHz, 112}});
        if (!teeth.empty()) addContours(spectrum, teeth, QPen(colours::grey, 1, Qt::DotLine), tr("Tooth harmonics"));
        addLine(spectrum, hz, percents, QPen(colours::blue, 1));
        if (heard.chatterHz)
            addMarks(spectrum, {&*heard.chatterHz, 1}, std::array{106.0},
                     {QCPScatterStyle::ssTriangleInverted, QPen(Qt::black, 0.6), colours::magenta, 10},
                     Wording::of(CutResult::Unstable));

        const Grid& picture = heard.decibels;
        if (picture.speedsRpm.size() < 2 || picture.depthsMm.size() < 2) return;
        const double shownHz = std::min(topHz, picture.depthsMm.back());
        QCPAxisRect& overTime = chart.addAxes(tr("Time (s)"), {picture.speedsRpm.front(), picture.speedsRpm.back()},
                                              tr("Hz"), {0, shownHz}, 0.99);
        QCPColorMap& heat = addHeatMap(overTime, picture);
        heat.setGradient(gainGradient());
        heat.setDataRange({-60, 0});
        std::vector<Contour> cuts;
        cuts.reserve(heard.cutSeconds.size());
        for (const Interval& cut : heard.cutSeconds)
            cuts.push_back({{cut.low, 0.96 * shownHz}, {cut.high, 0.96 * shownHz}});
        addContours(overTime, cuts, QPen(colours::blue, 4, Qt::SolidLine, Qt::FlatCap), tr("In the cut"));
    });
}

void MeasurementCharts::showStabilisation(Chart& chart, const PoleIdentification& found) {
    Sheet rows{{"order", "frequency_hz", "damping_ratio", "steady"}};
    for (const DiagramPole& pole : found.diagram)
        rows.push_back(
            {static_cast<double>(pole.order), pole.frequencyHz(), pole.dampingRatio(), pole.steady ? "yes" : "no"});
    chart.present({}, tr("A true pole stands in every order. Click a column to take it"), rows, [&chart, found] {
        const auto [least, most] = std::ranges::minmax(found.diagram, {}, &DiagramPole::order);
        const Interval orders{least.order - 1.0, most.order + 1.0};
        QCPAxisRect& axes = chart.addAxes(tr("Frequency (Hz)"), found.bandHz, tr("Model order"), orders);
        axes.axis(QCPAxis::atLeft)->setTicker(QSharedPointer<QCPAxisTickerFixed>::create());
        axes.axis(QCPAxis::atLeft)->ticker().staticCast<QCPAxisTickerFixed>()->setTickStep(2);
        const double top = std::ranges::max(found.amplitudes);
        std::vector<double> heights = found.amplitudes;
        for (double& value : heights)
            value = orders.low + orders.width() * std::max(0.0, 0.97 + std::log10(value / top) / 3);
        addLine(axes, found.frequenciesHz, heights, QPen(QColor(180, 180, 180), 1), tr("Spectrum, in dB"));
        addContours(axes, {{{found.pole.frequencyHz, orders.low}, {found.pole.frequencyHz, orders.high}}},
                    QPen(colours::magenta, 1.4), tr("Taken"));
        for (const DiagramPole& pole : found.diagram)
            addMarks(axes, std::array{pole.frequencyHz()}, std::array{static_cast<double>(pole.order)},
                     pole.steady ? QCPScatterStyle(QCPScatterStyle::ssDisc, colours::blue, 7)
                                 : QCPScatterStyle(QCPScatterStyle::ssCross, colours::grey, 5),
                     pole.steady ? tr("Steady") : tr("Not steady"));
    });
}

void MeasurementCharts::showForces(Chart& chart, const ForceFit& fit) {
    Sheet rows{{"feed_per_tooth_mm", "x_n_mm", "y_n_mm", "fitted_x_n_mm", "fitted_y_n_mm"}};
    for (std::size_t i = 0; i < fit.measured.size(); ++i) {
        const MeanForce& cut = fit.measured[i];
        rows.push_back({cut.feedPerToothMm, cut.xN / cut.depthMm, cut.yN / cut.depthMm, fit.fitted[i].xN / cut.depthMm,
                        fit.fitted[i].yN / cut.depthMm});
    }
    chart.present({}, {}, rows, [&chart, cuts = fit.measured] {
        const Sheet numbers = chart.sheet();
        const std::vector<double> feeds = columnOf(numbers, 0);
        QCPAxisRect& axes = chart.addAxes({}, extentOf(feeds), tr("Force (N/mm)"),
                                          extentOf(columnOf(numbers, 1)).hull(extentOf(columnOf(numbers, 2))));
        labelAxis(*axes.axis(QCPAxis::atBottom), tr("Feed per tooth"), Measure::Length);
        for (const std::size_t axis : {1, 2}) {
            const QColor tint = axis == 1 ? colours::blue : colours::vermilion;
            std::map<std::pair<std::optional<double>, std::optional<MillingDirection>>, Contour> byArc;
            const std::vector<double> fitted = columnOf(numbers, axis + 2);
            for (std::size_t i = 0; i < cuts.size(); ++i)
                byArc[{cuts[i].radialDepthMm, cuts[i].direction}].push_back({feeds[i], fitted[i]});
            for (const auto& [arc, line] : byArc)
                addContours(axes, {line}, QPen(tint, 1.2), tr("Fit, %1").arg(axis == 1 ? "x" : "y"));
            addMarks(axes, feeds, columnOf(numbers, axis),
                     {axis == 1 ? QCPScatterStyle::ssCircle : QCPScatterStyle::ssSquare, QPen(tint), tint, 7},
                     tr("Measured, %1").arg(axis == 1 ? "x" : "y"));
        }
    });
}

void MeasurementCharts::showForecasts(Chart& chart, const Project& project, const std::vector<double>& chances) {
    Sheet rows{{"cut", "p_stable", "result"}};
    for (const std::size_t index : project.enabledCuts())
        rows.push_back({static_cast<double>(index + 1), chances.at(index), nameOf(project.cuts[index].result)});
    chart.present({}, {}, rows, [&chart, project, chances] {
        const Interval numbers{0.4, static_cast<double>(chances.size()) + 0.6};
        QCPAxisRect& axes = chart.addAxes(tr("Cut"), numbers, tr("Chance of a stable cut (%)"), {-6, 106});
        const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
        whole->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
        axes.axis(QCPAxis::atBottom)->setTicker(whole);
        addContours(axes, {{{numbers.low, 50}, {numbers.high, 50}}}, QPen(colours::grey, 1, Qt::DashLine));
        for (const std::size_t index : project.enabledCuts()) {
            const CutResult result = project.cuts[index].result;
            addMarks(axes, std::array{static_cast<double>(index + 1)}, std::array{100 * chances[index]},
                     resultMark(result), Wording::of(result));
        }
    });
}

}  // namespace lobewise
