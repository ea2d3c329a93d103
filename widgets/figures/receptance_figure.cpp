#include "widgets/figures/receptance_figure.h"

#include "engine/model/units.h"
#include "widgets/figures/style.h"
#include "widgets/process_view.h"

namespace lobewise {
namespace {

std::vector<Axis> flexibleAxes(const ParameterSample& machine) {
    std::vector<Axis> axes(allAxes.begin(), allAxes.end());
    std::erase_if(axes, [&](Axis axis) { return !machine.flexible(axis); });
    return axes;
}

bool liesAlong(const TapRecord& tap, Axis axis) {
    return tap.axis == axis || tap.angleDeg == (axis == Axis::X ? 0.0 : 90.0);
}

}  // namespace

ReceptanceFigure::ReceptanceFigure(Kind kind, QWidget* parent)
    : AnalysisFigure(parent), m_kind(kind), m_zoom(new Zoom(*this)), m_edges(new QCPMarginGroup(this)) {
    setObjectName(kind == Kind::Size ? "receptance" : "frf");
    body().setRowSpacing(0);
}

void ReceptanceFigure::setLearned(bool learned) {
    if (std::exchange(m_learned, learned) != learned) redraw();
}

Sheet ReceptanceFigure::sheet() const {
    Sheet rows{{"direction", "frequency_hz", "p05_um_n", "median_um_n", "p95_um_n", "real_um_n", "imaginary_um_n"}};
    if (!analysis()->project.hasModel()) return rows;
    ModalSamples machines = ModalSamples::of(*analysis(), learned(), 400);
    if (machines.samples.empty()) machines.samples = {machines.typical};
    for (const Axis axis : flexibleAxes(machines.typical)) {
        const ReceptanceCurve curve = ReceptanceCurve::of(machines.typical, axis, machines.spanHz());
        for (std::size_t i = 0; i < curve.frequenciesHz.size(); ++i) {
            const std::vector<double> sizes = sizesAt(machines.samples, axis, curve.frequenciesHz[i]);
            rows.push_back({lobewise::nameOf(axis), curve.frequenciesHz[i], sizes[0], sizes[1], sizes[2], curve.real[i],
                            curve.imaginary[i]});
        }
    }
    return rows;
}

QString ReceptanceFigure::nameOf(Axis axis) const {
    return axis == Axis::Z ? "z" : axis == Axis::X ? tr("x (feed)") : viewOf(analysis()->project.process()).yLabel();
}

QCPAxisRect& ReceptanceFigure::panelAt(int row, int column) {
    if (row + column == 0) return *xAxis->axisRect();
    QCPAxisRect& panel = addPanel(row, column);
    styleAxes(panel);
    QCPAxis* across = panel.axis(QCPAxis::atBottom);
    for (QCPAxis* axis : {across, panel.axis(QCPAxis::atLeft)}) {
        axis->grid()->setVisible(true);
        axis->grid()->setLayer("grid");
        axis->setSubTicks(true);
    }
    for (const auto& [from, to] : {std::pair(xAxis, across), {across, xAxis}})
        connect(from, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), to,
                qOverload<const QCPRange&>(&QCPAxis::setRange));
    return panel;
}

Interval ReceptanceFigure::draw(QCPAxisRect& axes, const ModalSamples& machines, Axis axis, Part part) {
    const bool small = m_kind == Kind::Size;
    const bool second = small && axis == Axis::Y;
    const QColor colour = small && axis == Axis::Z ? colours::grey : second ? colours::vermilion : colours::blue;
    const Interval spanHz = machines.spanHz();
    const auto spanOf = [](const std::vector<double>& values) {
        return Interval{std::ranges::min(values), std::ranges::max(values)};
    };
    const ReceptanceCurve typical = ReceptanceCurve::of(machines.typical, axis, spanHz);
    const Interval own = spanOf(typical.*part);
    Interval span = own.hull({0, 0});
    for (const ParameterSample& sample : machines.samples) {
        const ReceptanceCurve curve = ReceptanceCurve::of(sample, axis, spanHz);
        addLine(axes, curve.frequenciesHz, curve.*part, QPen(faded(colour, small ? 55 : 70), 0.7),
                small ? QString() : tr("Samples"));
        span = span.hull(spanOf(curve.*part));
    }
    // One sample with hardly any damping must not flatten the others.
    span = {std::max(span.low, -2 * own.width()), std::min(span.high, 2 * own.width())};
    for (const TapRecord& tap : analysis()->project.taps) {
        const ReceptanceCurve curve = ReceptanceCurve::of(tap, spanHz);
        if (!liesAlong(tap, axis) || curve.frequenciesHz.empty()) continue;
        addLine(axes, curve.frequenciesHz, curve.*part, QPen(Qt::black, 0.8), tr("Measured"))
            ->setAdaptiveSampling(small);
        span = span.hull(spanOf(curve.*part));
    }
    addLine(axes, typical.frequenciesHz, typical.*part, QPen(colour, 1.8, second ? Qt::DashLine : Qt::SolidLine),
            small       ? nameOf(axis)
            : learned() ? tr("Median values")
                        : tr("Values as entered"));
    return span;
}

void ReceptanceFigure::build(const Analysis& analysis) {
    const QString state = learned() ? tr("FRF as learned") : tr("FRF as entered");
    setHeading(analysis.project, state);
    for (QCPAxisRect* axes : axisRects().mid(1)) body().remove(axes);
    body().simplify();
    xAxis->setLabel(tr("Frequency (Hz)"));
    yAxis->setLabel(tr("Receptance (µm/N)"));
    if (!analysis.project.hasModel()) return;
    const ModalSamples machines = ModalSamples::of(analysis, learned(), m_kind == Kind::Size ? 8 : 16);
    const QCPRange across(machines.spanHz().low, machines.spanHz().high);
    const std::vector<Axis> directions = flexibleAxes(machines.typical);
    if (m_kind == Kind::Size) {
        Interval span;
        for (const Axis axis : directions)
            span = span.hull(draw(*xAxis->axisRect(), machines, axis, &ReceptanceCurve::size));
        m_zoom->setExtent(across, {0, 1.05 * span.high});
        return;
    }
    for (int place = 0; place < 2 * std::ssize(directions); ++place) {
        const bool real = place % 2 == 0;
        const Axis axis = directions[place / 2];
        QCPAxisRect& axes = panelAt(place % 2, place / 2);
        const QCPRange up =
            padded(draw(axes, machines, axis, real ? &ReceptanceCurve::real : &ReceptanceCurve::imaginary), 0.05);
        if (place == 0) m_zoom->setExtent(across, up);
        axes.setRangeZoom(Qt::Horizontal);
        axes.setRangeDrag(Qt::Horizontal);
        axes.setMarginGroup(QCP::msLeft, m_edges);
        axes.axis(QCPAxis::atBottom)->setRange(xAxis->range());
        axes.axis(QCPAxis::atBottom)->setLabel(real ? QString() : tr("Frequency (Hz)"));
        axes.axis(QCPAxis::atLeft)->setRange(up);
        axes.axis(QCPAxis::atLeft)
            ->setLabel((real ? tr("Re %1 (µm/N)") : tr("Im %1 (µm/N)")).arg(lobewise::nameOf(axis)));
    }
    body().setRowStretchFactor(1, 1.12);
}

}  // namespace lobewise
