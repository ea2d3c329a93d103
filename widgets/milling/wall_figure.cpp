#include "widgets/milling/wall_figure.h"

#include "engine/base/statistics.h"
#include "widgets/figures/heat_map.h"
#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {

WallFigure::WallFigure(QWidget* parent)
    : Figure(parent),
      m_scale(addColourScale(*this, body())),
      m_bySpeed(&addPanel(1, 0)),
      m_byHeight(&addPanel(1, 2, 3)) {
    setObjectName("wall");
    body().setColumnStretchFactors({3, 0.01, 1.3});
    body().setRowStretchFactors({1.15, 1});
    auto* edges = new QCPMarginGroup(this);
    for (QCPAxisRect* axes : {xAxis->axisRect(), m_bySpeed}) axes->setMarginGroup(QCP::msLeft | QCP::msRight, edges);
    m_bySpeed->axis(QCPAxis::atBottom)->setLabel(tr("Spindle speed (rpm)"));
    labelAxis(*yAxis, tr("Axial depth"), Measure::Length);
    labelAxis(*m_scale->axis(), tr("Stock left"), Measure::Deflection);
    labelAxis(*m_bySpeed->axis(QCPAxis::atLeft), tr("Stock left"), Measure::Deflection);
    labelAxis(*m_byHeight->axis(QCPAxis::atBottom), tr("Stock left"), Measure::Deflection);
    labelAxis(*m_byHeight->axis(QCPAxis::atLeft), tr("Above the tip"), Measure::Length);
}

void WallFigure::present(const WallErrors& errors) {
    m_errors = errors;
    rebuildWith([this] { build(); });
}

Sheet WallFigure::sheet() const {
    return gridSheet(m_errors.mapUm, "error_um");
}

QString WallFigure::inWords(double errorUm) {
    return (errorUm >= 0 ? tr("%1 of stock is left") : tr("%1 too much is taken"))
        .arg(ShownUnits::amount(std::abs(errorUm), Measure::Deflection, std::abs(errorUm) < 1 ? 1 : 2));
}

void WallFigure::build() {
    const WallBand& bySpeed = m_errors.bySpeed;
    const WallBand& byHeight = m_errors.byHeight;
    setHeading(
        m_errors.project,
        tr("At %1, %2 at the foot of the wall").arg(Wording::of(m_errors.point), inWords(byHeight.medianUm.front())));
    drawMap();
    const auto spanOf = [](const WallBand& band) {
        return padded(Interval{std::ranges::min(band.lowUm), std::ranges::max(band.highUm)}.hull({0, 0}), 0.06);
    };
    const QPen zero(colours::grey, 0.8);
    addBand(*m_bySpeed, bySpeed.places, bySpeed.lowUm, bySpeed.highUm, faded(colours::blue, 55), tr("5 to 95 % band"));
    addContours(*m_bySpeed, {{{bySpeed.places.front(), 0}, {bySpeed.places.back(), 0}}}, zero);
    addLine(*m_bySpeed, bySpeed.places, bySpeed.medianUm, QPen(colours::blue, 1.6), tr("Median"));
    m_bySpeed->axis(QCPAxis::atBottom)->setRange(xAxis->range());
    m_bySpeed->axis(QCPAxis::atLeft)->setRange(spanOf(bySpeed));

    Contour median;
    Contour outline;
    for (std::size_t i = 0; i < byHeight.places.size(); ++i) {
        median.push_back({byHeight.medianUm[i], byHeight.places[i]});
        outline.push_back({byHeight.highUm[i], byHeight.places[i]});
        outline.insert(outline.begin(), {byHeight.lowUm[i], byHeight.places[i]});
    }
    addArea(*m_byHeight, {outline}, faded(colours::blue, 55));
    addContours(*m_byHeight, {{{0, 0}, {0, m_errors.point.depthMm}}}, zero);
    addContours(*m_byHeight, {median}, QPen(colours::blue, 1.6));
    m_byHeight->axis(QCPAxis::atBottom)->setRange(spanOf(byHeight));
    m_byHeight->axis(QCPAxis::atLeft)->setRange(0, m_errors.point.depthMm);
}

void WallFigure::drawMap() {
    const Grid& map = m_errors.mapUm;
    QCPAxisRect& axes = *xAxis->axisRect();
    std::vector<double> sizes(map.values.size());
    std::ranges::transform(map.values, sizes.begin(), [](double value) { return std::abs(value); });
    // The peaks at resonance would leave all else white.
    const double mostUm = std::max(percentile(sizes, 0.95), 1.0);
    QCPColorGradient gradient;
    gradient.setColorStops({{0, colours::vermilion}, {0.5, QColor(247, 247, 247)}, {1, colours::blue}});
    m_scale->setGradient(gradient);
    m_scale->setDataRange({-mostUm, mostUm});
    addHeatMap(axes, map).setColorScale(m_scale);
    if (!m_errors.probability.values.empty()) addChanceLines(axes, m_errors.probability, false);
    addMarks(axes, {&m_errors.point.speedRpm, 1}, {&m_errors.point.depthMm, 1},
             {QCPScatterStyle::ssCircle, QPen(Qt::black, 1.5), Qt::white, 8}, tr("This cut"));
    xAxis->setRange(map.speedsRpm.front(), map.speedsRpm.back());
    yAxis->setRange(map.depthsMm.front(), map.depthsMm.back());
}

}  // namespace lobewise
