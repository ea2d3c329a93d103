#include "widgets/milling/signals_figure.h"

#include "engine/milling/model/milling_project.h"
#include "engine/model/units.h"
#include "engine/signal/spectrum.h"
#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

std::vector<double> inUnit(std::vector<double> values, double unit) {
    for (double& value : values) value /= unit;
    return values;
}

std::vector<double> everyPeriod(std::span<const double> values, std::size_t phase, std::size_t steps) {
    std::vector<double> samples;
    for (std::size_t i = phase; i < values.size(); i += steps) samples.push_back(values[i]);
    return samples;
}

void spanAround(QCPAxis& axis, std::span<const double> values) {
    const auto [low, high] = std::ranges::minmax(values);
    const double pad = high > low ? 0.08 * (high - low) : 1;
    axis.setRange(low - pad, high + pad);
}

QCPScatterStyle sampleMark() {
    return {QCPScatterStyle::ssCircle, QPen(Qt::black, 0.6), colours::vermilion, 6};
}

}  // namespace

SignalsFigure::SignalsFigure(QWidget* parent) : Figure(parent) {
    setObjectName("signals");
    setCompact();
}

void SignalsFigure::present(const std::shared_ptr<const SimulatedCut>& cut) {
    m_cut = cut;
    rebuildWith([this] { build(); });
}

void SignalsFigure::choose(Quantity quantity, Channel channel) {
    m_quantity = quantity;
    m_channel = channel;
    redraw();
}

Sheet SignalsFigure::sheet() const {
    const Simulation& run = m_cut->run;
    Sheet rows{{"time_s", "force_x_n", "force_y_n"}};
    std::vector<std::vector<double>> columns{run.force(Axis::X), run.force(Axis::Y)};
    for (const Channel channel : allChannels) {
        rows.front().insert(rows.front().end(),
                            {nameOf(channel) + std::string("_um"), nameOf(channel) + std::string("_mm_s")});
        columns.insert(columns.end(),
                       {inUnit(run.displacement(channel), units::um), inUnit(run.velocity(channel), units::mm)});
    }
    rows.front().emplace_back("force_z_n");
    columns.push_back(run.force(Axis::Z));
    for (std::size_t i = 0; i < run.record.size(); ++i) {
        rows.push_back({run.startSeconds + static_cast<double>(i) * run.stepSeconds});
        for (const std::vector<double>& column : columns) rows.back().emplace_back(column[i]);
    }
    return rows;
}

void SignalsFigure::build() {
    setHeading(m_cut->project,
               (m_cut->learned ? tr("Simulated as learned at %1: %2") : tr("Simulated as entered at %1: %2"))
                   .arg(Wording::of(m_cut->point), verdict()));
    body().clear();
    // Sampled where the periods differ most, which is in the cut.
    const std::size_t steps = m_cut->run.periodSteps;
    const std::vector<double> signal = signalOf(m_quantity);
    std::vector<double> changes(steps);
    for (std::size_t i = steps; i < signal.size(); ++i) changes[i % steps] += std::abs(signal[i] - signal[i - steps]);
    const std::size_t phase = std::ranges::max_element(changes) - changes.begin();
    drawTime(addPanel(0, 0), phase);
    drawSpectrum(addPanel(0, 1));
    drawPoincare(addPanel(0, 2), phase);
    body().setColumnStretchFactors({5, 4, 3});
}

std::vector<double> SignalsFigure::signalOf(Quantity quantity) const {
    const Simulation& run = m_cut->run;
    if (quantity == Quantity::Displacement) return inUnit(run.displacement(m_channel), units::um);
    if (quantity == Quantity::Velocity) return inUnit(run.velocity(m_channel), units::mm);
    return inUnit(run.force(axisOf(m_channel)), bodyOf(m_channel) == Body::Tool ? 1 : -1);
}

QString SignalsFigure::labelOf(Quantity quantity) const {
    return QStringList{tr("%1 (µm)"), tr("%1 (mm/s)"), tr("%1 (N)")}
        .at(static_cast<int>(quantity))
        .arg(Wording::of(m_channel));
}

QString SignalsFigure::verdict() const {
    const Simulation& run = m_cut->run;
    if (run.stable) return tr("stable");
    if (run.blewUp) return tr("chatter that grows without bound");
    const QString kind = run.period > 1 ? tr("period-%1 chatter").arg(run.period) : tr("Hopf chatter");
    return tr("%1 of %2 µm at %3 Hz")
        .arg(kind, Wording::number(run.metric / units::um, 2), Wording::number(run.chatterHz.value_or(0), 4));
}

void SignalsFigure::drawTime(QCPAxisRect& panel, std::size_t phase) {
    const Simulation& run = m_cut->run;
    const std::size_t steps = run.periodSteps;
    std::vector<double> values = signalOf(m_quantity);
    const std::size_t periods = std::clamp<std::size_t>(3000 / steps, 4, 16);
    values.erase(values.begin(), values.end() - static_cast<std::ptrdiff_t>(std::min(values.size(), periods * steps)));
    const std::vector<double> times = evenlySpaced({0, 1000 * run.stepSeconds * static_cast<double>(values.size() - 1)},
                                                   static_cast<int>(values.size()));
    addLine(panel, times, values, QPen(colours::blue, 1));
    addMarks(panel, everyPeriod(times, phase, steps), everyPeriod(values, phase, steps), sampleMark(),
             tr("Once a period"));
    panel.axis(QCPAxis::atBottom)->setRange(0, times.back());
    panel.axis(QCPAxis::atBottom)->setLabel(tr("Time (ms)"));
    spanAround(*panel.axis(QCPAxis::atLeft), values);
    panel.axis(QCPAxis::atLeft)->setLabel(labelOf(m_quantity));
}

void SignalsFigure::drawSpectrum(QCPAxisRect& panel) {
    const Simulation& run = m_cut->run;
    const std::vector<double> signal = signalOf(m_quantity);
    Spectrum spectrum = amplitudeSpectrum(signal, 1 / run.stepSeconds);
    const double top = std::max(std::ranges::max(spectrum.amplitudes), 1e-9);
    const double toothHz = m_cut->point.speedRpm * millingOf(m_cut->project).tool.teeth / units::minute;
    const auto lastLoud = std::find_if(spectrum.amplitudes.rbegin(), spectrum.amplitudes.rend(),
                                       [&](double size) { return size > 0.04 * top; });
    const double lines =
        std::max(1.15 * static_cast<double>(spectrum.amplitudes.rend() - lastLoud), 2.3 * toothHz / spectrum.stepHz);
    spectrum.amplitudes.resize(std::min(spectrum.amplitudes.size(), static_cast<std::size_t>(lines) + 2));
    const double lastHz = spectrum.stepHz * static_cast<double>(spectrum.amplitudes.size() - 1);
    addLine(panel, evenlySpaced({0, lastHz}, static_cast<int>(spectrum.amplitudes.size())), spectrum.amplitudes,
            QPen(colours::blue, 1));

    const auto mark = [&](const std::vector<double>& frequencies, const QCPScatterStyle& style, const QString& name) {
        std::vector<double> sizes(frequencies.size());
        std::ranges::transform(frequencies, sizes.begin(),
                               [&](double hz) { return spectrum.amplitudes[std::lround(hz / spectrum.stepHz)]; });
        addMarks(panel, frequencies, sizes, style, name);
    };
    std::vector<double> harmonics;
    for (int i = 1; i * toothHz < lastHz; ++i) harmonics.push_back(i * toothHz);
    mark(harmonics, {QCPScatterStyle::ssSquare, QPen(Qt::black, 1), Qt::white, harmonics.size() > 30 ? 3.0 : 6.0},
         tr("Tooth harmonics"));
    if (const std::optional<double> hz = run.chatterHzIn(signal); hz && *hz < lastHz)
        mark({*hz}, {QCPScatterStyle::ssTriangleInverted, QPen(Qt::black, 0.6), colours::magenta, 9}, tr("Chatter"));
    panel.axis(QCPAxis::atBottom)->setRange(0, lastHz);
    panel.axis(QCPAxis::atBottom)->setLabel(tr("Frequency (Hz)"));
    panel.axis(QCPAxis::atLeft)->setRange(-0.04 * top, 1.1 * top);
}

void SignalsFigure::drawPoincare(QCPAxisRect& panel, std::size_t phase) {
    const std::size_t steps = m_cut->run.periodSteps;
    const std::vector<double> places = signalOf(Quantity::Displacement);
    const std::vector<double> speeds = signalOf(Quantity::Velocity);
    Contour orbit;
    for (std::size_t i = places.size() - std::min(places.size(), std::max<std::size_t>(2 * steps, 2000));
         i < places.size(); ++i)
        orbit.push_back({places[i], speeds[i]});
    addContours(panel, {orbit}, QPen(faded(colours::blue, 70), 0.8));
    addMarks(panel, everyPeriod(places, phase, steps), everyPeriod(speeds, phase, steps), sampleMark());
    spanAround(*panel.axis(QCPAxis::atBottom), places);
    spanAround(*panel.axis(QCPAxis::atLeft), speeds);
    panel.axis(QCPAxis::atBottom)->setLabel(tr("Poincaré plot: µm"));
    panel.axis(QCPAxis::atLeft)->setLabel(tr("mm/s"));
}

}  // namespace lobewise
