#include "widgets/figures/prior_plot.h"

#include "engine/base/density.h"
#include "engine/model/prior_edits.h"
#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {

PriorPlot::PriorPlot(Field field, QWidget* parent) : Figure(parent), m_field(field) {
    setObjectName("prior");
    setCompact();
    xAxis->setLabel(Wording::of(field));
    yAxis->setVisible(false);
    yAxis->grid()->setVisible(false);
    xAxis->axisRect()->setMinimumMargins({22, 6, 22, 4});
}

void PriorPlot::setPrior(const Quantity& prior, std::optional<double> reference) {
    m_prior = prior;
    m_reference = reference;
    rebuildWith([this] { build(); });
}

void PriorPlot::setPosterior(const ParameterBelief* belief, const std::vector<double>& weights) {
    m_belief = belief != nullptr && belief->learned ? std::optional(*belief) : std::nullopt;
    m_weights = weights;
    redraw();
}

Sheet PriorPlot::sheet() const {
    Sheet rows{{"value", "prior_density"}};
    if (!m_prior.uncertain()) return rows;
    const std::vector<double> places = evenlySpaced(shownSpan(), 201);
    const std::vector<double> values = densityOf(m_prior, m_field, places);
    for (std::size_t i = 0; i < places.size(); ++i) rows.push_back({places[i], values[i]});
    return rows;
}

/// With room to drag the handles outwards.
Interval PriorPlot::shownSpan() const {
    Interval span = m_prior.uncertain() ? endsOf(m_prior, m_field) : Interval{m_prior.mean, m_prior.mean};
    if (m_belief) span = span.hull({m_belief->posteriorSummary.p05, m_belief->posteriorSummary.p95});
    if (m_reference) span = span.hull({*m_reference, *m_reference});
    const double room = span.width() > 0 ? 0.75 * span.width() : std::max(0.2 * std::abs(span.high), 1e-3);
    return {std::max(span.low - room, std::min(fieldInfo(m_field).bounds.low, -0.04 * room)), span.high + room};
}

void PriorPlot::build() {
    QCPAxisRect& axes = *xAxis->axisRect();
    // The axis stands still under the pointer.
    if (m_grip == Grip::None) xAxis->setRange(shownSpan().low, shownSpan().high);
    const std::vector<double> places = evenlySpaced({xAxis->range().lower, xAxis->range().upper}, 201);
    std::vector<double> prior =
        m_prior.uncertain() ? densityOf(m_prior, m_field, places) : std::vector<double>(places.size());
    const std::vector<double> posterior =
        m_belief && m_prior.uncertain() ? density(m_belief->posterior, m_weights, places) : std::vector<double>();
    // A sharp posterior is cut off before the prior becomes a line.
    const double own = m_prior.uncertain() ? std::max(std::ranges::max(prior), 1e-300) : 1;
    const double top = posterior.empty() ? own : std::clamp(std::ranges::max(posterior), own, 4 * own);
    yAxis->setRange(0, 1.22 * top);
    const auto upright = [&](double x) { return Contour{{x, 0}, {x, 1.1 * top}}; };
    if (m_prior.uncertain())
        addLine(axes, places, prior, QPen(Qt::black, 1.5), tr("Prior"))->setBrush(faded(colours::grey, 50));
    else
        addContours(axes, {upright(m_prior.mean)}, QPen(Qt::black, 2), tr("Known exactly"));
    if (!posterior.empty())
        addLine(axes, places, posterior, QPen(colours::blue, 1.6), tr("Posterior"))->setBrush(faded(colours::blue, 50));
    if (m_reference) addContours(axes, {upright(*m_reference)}, QPen(colours::vermilion, 2), tr("Measured"));
    if (!m_prior.uncertain()) return;
    const auto [low, high] = endsOf(m_prior, m_field);
    addContours(axes, {upright(low), upright(high)}, QPen(Qt::black, 1, Qt::DashLine));
    addMarks(axes, std::array{low, high}, std::array{1.1 * top, 1.1 * top},
             {QCPScatterStyle::ssCircle, QPen(Qt::black, 1), colours::amber, 12}, tr("5 and 95 %: drag"));
}

PriorPlot::Grip PriorPlot::gripAt(QPointF pixel) const {
    if (!m_prior.uncertain()) return Grip::None;
    constexpr double reach = 10;
    const auto [low, high] = endsOf(m_prior, m_field);
    const double afterLow = pixel.x() - xAxis->coordToPixel(low);
    const double beforeHigh = xAxis->coordToPixel(high) - pixel.x();
    if (std::min(afterLow, beforeHigh) < -reach) return Grip::None;
    if (std::min(afterLow, beforeHigh) > reach ||
        (m_prior.distribution == Distribution::Exponential && afterLow < beforeHigh))
        return Grip::Both;
    return afterLow < beforeHigh ? Grip::Low : Grip::High;
}

void PriorPlot::mousePressEvent(QMouseEvent* event) {
    m_grip = event->button() == Qt::LeftButton ? gripAt(event->position()) : Grip::None;
    if (m_grip == Grip::None) return;
    m_gripped = endsOf(m_prior, m_field);
    m_grippedAt = xAxis->pixelToCoord(event->position().x());
}

void PriorPlot::mouseMoveEvent(QMouseEvent* event) {
    const Grip grip = m_grip == Grip::None ? gripAt(event->position()) : m_grip;
    setCursor(grip == Grip::None ? Qt::ArrowCursor : grip == Grip::Both ? Qt::OpenHandCursor : Qt::SizeHorCursor);
    if (m_grip == Grip::None) return;
    const double least = xAxis->range().size() / 200;
    const double floor = std::min(fieldInfo(m_field).bounds.low + least, m_gripped.low);
    double shift = xAxis->pixelToCoord(event->position().x()) - m_grippedAt;
    if (m_grip != Grip::High) shift = std::max(shift, floor - m_gripped.low);
    Interval ends{m_gripped.low + shift, m_gripped.high + shift};
    if (m_grip == Grip::Low)
        ends = {std::min(ends.low, m_gripped.high - std::min(least, m_gripped.width())), m_gripped.high};
    if (m_grip == Grip::High) ends = {m_gripped.low, std::max(ends.high, m_gripped.low + least)};
    Q_EMIT dragged(ends);
}

void PriorPlot::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (std::exchange(m_grip, Grip::None) != Grip::None) redraw();
}

}  // namespace lobewise
