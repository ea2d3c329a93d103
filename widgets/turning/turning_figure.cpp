#include "widgets/turning/turning_figure.h"

#include "engine/turning/model/turning_project.h"
#include "widgets/figures/cut_plane.h"
#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {

namespace {

using TurningKind = TurningFigure::Kind;

Sheet boundsSheet(const TurningFindings& turning) {
    Sheet rows{{"speed_rpm", "p025_mm", "median_mm", "p975_mm", "second_order_low_mm", "second_order_mm",
                "second_order_high_mm"}};
    for (const LimitBand& band : turning.limits) {
        std::vector<SheetCell>& row = rows.emplace_back(1, band.speedRpm);
        row.insert(row.end(), band.percentilesMm.begin(), band.percentilesMm.end());
        if (band.secondOrderMm) row.insert(row.end(), band.secondOrderMm->begin(), band.secondOrderMm->end());
        row.resize(rows.front().size());
    }
    return rows;
}

Sheet dampingSheet(const Analysis& analysis) {
    Sheet rows{{"source", "speed_rpm", "depth_mm", "damping_ratio"}};
    for (const Cut& cut : analysis.project.cutsInOrder()) {
        if (cut.pole) rows.push_back({"measured", cut.speedRpm, cut.depthMm, cut.pole->dampingRatio});
    }
    for (const DampingTrend& trend : turningOf(analysis.findings).trends) {
        if (trend.extrapolatedMm) rows.push_back({"extrapolated", trend.speedRpm, *trend.extrapolatedMm, 0.0});
        for (std::size_t i = 0; i < trend.depthsMm.size(); ++i)
            rows.push_back({"model", trend.speedRpm, trend.depthsMm[i], trend.dampingRatios[i]});
    }
    return rows;
}

}  // namespace

TurningFigure::TurningFigure(Kind kind, QWidget* parent) : AnalysisFigure(parent), m_kind(kind) {
    setObjectName(std::array{"bounds", "damping", "sensitivity", "alpha"}.at(static_cast<std::size_t>(kind)));
}

bool TurningFigure::suits(Kind kind, const Analysis& analysis) {
    const TurningFindings& turning = turningOf(analysis.findings);
    return !std::array{turning.limits.empty(), turning.trends.empty(), turning.sensitivities.empty(),
                       analysis.alpha.tried.empty()}
                .at(static_cast<std::size_t>(kind));
}

Sheet TurningFigure::sheet() const {
    const Analysis& known = *analysis();
    if (m_kind == TurningKind::Bounds) return boundsSheet(turningOf(known.findings));
    if (m_kind == TurningKind::Damping) return dampingSheet(known);
    if (m_kind == TurningKind::Sensitivity) {
        Sheet rows{{"parameter", "hz_per_share", "hz_per_sd"}};
        for (const Sensitivity& each : turningOf(known.findings).sensitivities)
            rows.push_back({each.id.path(), each.perShare, each.perSd});
        return rows;
    }
    Sheet rows{{"alpha", "log_evidence"}};
    for (std::size_t i = 0; i < known.alpha.tried.size(); ++i)
        rows.push_back({known.alpha.tried[i], known.alpha.logEvidences[i]});
    return rows;
}

void TurningFigure::build(const Analysis& analysis) {
    setHeading(analysis.project, captionOf(analysis));
    if (!suits(m_kind, analysis)) return;
    static constexpr std::array draw{&TurningFigure::drawBounds, &TurningFigure::drawDamping,
                                     &TurningFigure::drawSensitivities, &TurningFigure::drawAlpha};
    (this->*draw.at(static_cast<std::size_t>(m_kind)))(analysis);
}

void TurningFigure::drawBounds(const Analysis& analysis) {
    setHeading(analysis.project, tr("The limit by the model alone, without its own error"));
    std::vector<double> speeds;
    std::array<std::vector<double>, 3> percentiles;
    std::array<std::vector<double>, 3> secondOrder;
    for (const LimitBand& band : turningOf(analysis.findings).limits) {
        speeds.push_back(band.speedRpm);
        for (std::size_t i = 0; i < 3; ++i) {
            percentiles.at(i).push_back(band.percentilesMm.at(i));
            secondOrder.at(i).push_back(band.secondOrderMm ? band.secondOrderMm->at(i)
                                                           : qQNaN());  // A gap in the line.
        }
    }
    QCPAxisRect& axes = *xAxis->axisRect();
    addBand(axes, speeds, percentiles[0], percentiles[2], faded(colours::blue, 70), tr("2.5 to 97.5 %"));
    addLine(axes, speeds, percentiles[1], QPen(colours::blue, 1.8), tr("Median"));
    for (const std::size_t i : {0, 2})
        addLine(axes, speeds, secondOrder.at(i), QPen(Qt::black, 1, Qt::DashLine), tr("Second order, ± 1 sd"));
    for (const Cut& cut : analysis.project.cutsInOrder())
        addMarks(axes, {&cut.speedRpm, 1}, {&cut.depthMm, 1}, resultMark(cut.result), Wording::of(cut.result));
    xAxis->setLabel(CutPlane::tr("Spindle speed (rpm)"));
    xAxis->setRange(padded(analysis.project.range.speedRpm, 0.018));
    labelAxis(*yAxis, CutPlane::tr("Depth of cut"), Measure::Length);
    yAxis->setRange(padded(analysis.project.range.depthMm, 0.03));
}

void TurningFigure::drawDamping(const Analysis& analysis) {
    setHeading(analysis.project,
               tr("Chatter starts where the damping runs out. Marks are measured, lines are the model's"));
    static constexpr std::array tints{colours::blue, colours::vermilion, QColor(0, 0, 0), colours::magenta,
                                      colours::grey};
    static constexpr std::array shapes{QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare,
                                       QCPScatterStyle::ssTriangle, QCPScatterStyle::ssDiamond};
    QCPAxisRect& axes = *xAxis->axisRect();
    double deepest = 0;
    double highest = 0;
    std::size_t count = 0;
    for (const DampingTrend& trend : turningOf(analysis.findings).trends) {
        const QColor tint = tints.at(count % tints.size());
        const QCPScatterStyle style(shapes.at(count++ % shapes.size()), QPen(Qt::white), tint, 10);
        std::vector<double> percents = trend.dampingRatios;
        for (double& value : percents) value *= 100;
        addLine(axes, trend.depthsMm, percents, QPen(tint, 1.2));
        std::array<double, 2> last{};
        for (const Cut& cut : analysis.project.cutsInOrder()) {
            if (!cut.pole || std::abs(cut.speedRpm / trend.speedRpm - 1) > 1e-6) continue;
            last = {cut.depthMm, 100 * cut.pole->dampingRatio};
            const double spread = 100 * cut.pole->dampingSd.value_or(0);
            addContours(axes, {{{last[0], last[1] - spread}, {last[0], last[1] + spread}}}, QPen(tint, 1));
            addMarks(axes, {&last.front(), 1}, {&last.back(), 1}, style,
                     tr("%1 rpm").arg(Wording::number(trend.speedRpm, 6)));
            deepest = std::max(deepest, last[0]);
            highest = std::max(highest, last[1] + spread);
        }
        if (!trend.extrapolatedMm) continue;
        addContours(axes, {{last, {*trend.extrapolatedMm, 0}}}, QPen(Qt::black, 1.2, Qt::DotLine), tr("Extrapolated"));
        deepest = std::max(deepest, std::min(*trend.extrapolatedMm, 2 * last[0]));
    }
    addContours(axes, {{{0, 0}, {2 * deepest, 0}}}, QPen(Qt::black, 1));
    labelAxis(*xAxis, CutPlane::tr("Depth of cut"), Measure::Length);
    xAxis->setRange(0, 1.4 * deepest);
    yAxis->setLabel(tr("Damping of the dominant pole (%)"));
    yAxis->setRange(-0.2 * highest, 2 * highest);
}

void TurningFigure::drawSensitivities(const Analysis& analysis) {
    const std::vector<Sensitivity>& all = turningOf(analysis.findings).sensitivities;
    const bool byPrior = all.front().perSd > 0;
    setHeading(analysis.project, tr("What moves the dominant pole at %1: the first is most worth learning")
                                     .arg(Wording::of(turningOf(analysis.findings).rankedAt)));
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    const int rows = static_cast<int>(std::min<std::size_t>(all.size(), 12));
    double longest = 0;
    for (int row = 0; row < rows; ++row) {
        names->addTick(-row, Wording::of(all[row].id, analysis.project));
        const auto bar = [&](double hz, Interval band, const QColor& fill, const QString& name) {
            addArea(*xAxis->axisRect(),
                    {{{0, band.low - row}, {hz, band.low - row}, {hz, band.high - row}, {0, band.high - row}}}, fill,
                    name);
            longest = std::max(longest, hz);
        };
        if (byPrior) bar(all[row].perSd, {0, 0.36}, colours::blue, tr("For the spread of its prior"));
        bar(all[row].perShare / 100, {-0.36, byPrior ? 0 : 0.36}, colours::amber, tr("For 1 % of it"));
    }
    yAxis->setTicker(names);
    yAxis->setRange(0.4 - rows, 0.6);
    yAxis->grid()->setVisible(false);
    xAxis->setLabel(tr("Shift of the pole (Hz)"));
    xAxis->setRange(0, 1.05 * longest);
}

void TurningFigure::drawAlpha(const Analysis& analysis) {
    const AlphaChoice& alpha = analysis.alpha;
    const double chosen = alpha.chosen.value_or(alpha.tried.front());
    setHeading(analysis.project, tr("The evidence is highest at α = %1").arg(Wording::number(chosen, 3)));
    QCPAxisRect& axes = *xAxis->axisRect();
    const auto [low, high] = std::ranges::minmax(alpha.logEvidences);
    yAxis->setRange(padded({low - 0.1, high + 0.1}, 0.06));
    addLine(axes, alpha.tried, alpha.logEvidences, QPen(colours::blue, 1.4))
        ->setScatterStyle({QCPScatterStyle::ssDisc, 6});
    addContours(axes, {{{chosen, yAxis->range().lower}, {chosen, yAxis->range().upper}}},
                QPen(Qt::black, 1, Qt::DashLine), tr("Chosen"));
    xAxis->setScaleType(QCPAxis::stLogarithmic);
    xAxis->setTicker(QSharedPointer<QCPAxisTickerLog>::create());
    xAxis->setRange(std::ranges::min(alpha.tried) / 1.3, 1.3 * std::ranges::max(alpha.tried));
    xAxis->setLabel(tr("α: variance of the imaginary residual over that of the real one"));
    yAxis->setLabel(tr("Log evidence"));
}

}  // namespace lobewise
