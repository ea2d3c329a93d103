#include "widgets/report/report_figures.h"

#include "widgets/figures/belief_figure.h"
#include "widgets/figures/figure_kinds.h"
#include "widgets/figures/lobes_figure.h"
#include "widgets/figures/map_figure.h"
#include "widgets/figures/measurement_charts.h"
#include "widgets/figures/receptance_figure.h"
#include "widgets/figures/what_if_figure.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

template <class Drawing, class... Kind>
std::shared_ptr<Figure> figureOf(const AnalysisPtr& analysis, Kind... kind) {
    auto figure = std::make_shared<Drawing>(kind...);
    figure->present(analysis);
    return figure;
}

}  // namespace

void ReportFigures::queue(PageFlow& pages, const AnalysisPtr& analysis, const AnalysisPtr& atProduction,
                          const std::vector<double>& forecasts) {
    const Project& project = analysis->asked;
    queueMaps(pages, analysis, atProduction);
    if (!forecasts.empty() && !project.enabledCuts().empty()) queueForecasts(pages, project, forecasts);
    if (!analysis->parameters.empty())
        pages.queueFigure(figureOf<BeliefFigure>(analysis, BeliefFigure::Kind::Marginals), 380,
                          tr("Each uncertain value before the cuts (dashed) and after them."));
    if (project.hasModel())
        pages.queueFigure(figureOf<ReceptanceFigure>(analysis), 360,
                          tr("How far the cutting point gives to a force of each frequency."));
    queueMeasurements(pages, project);
}

void ReportFigures::queueMaps(PageFlow& pages, const AnalysisPtr& analysis, const AnalysisPtr& atProduction) {
    constexpr double height = 380;
    QList<AnalysisPtr> maps{atProduction};
    if (!analysis->plan.stop && maps.front() != analysis) maps << analysis;
    for (const AnalysisPtr& shown : maps)
        pages.queueFigure(figureOf<MapFigure>(shown, MapFigure::Kind::Probability), height,
                          tr("The chance of a stable cut at each speed and depth, with the test cuts. The solid line "
                             "is the likeliest limit."));
    if (analysis->usesModel) {
        const Lobes lobes = learnedLobes(*atProduction);
        const auto diagram = std::make_shared<LobesFigure>();
        diagram->present(lobes);
        pages.queueFigure(
            diagram, 340,
            tr("The stability lobes, with the test cuts. Nine times in ten the limit lies within the band."));
        if (!lobes.project.pinned.empty()) {
            const auto pinned = std::make_shared<WhatIfFigure>();
            pinned->present(lobes.project, lobes.band.value());
            pages.queueFigure(pinned, 340, tr("The limit beside the pinned ones."));
        }
    }
    if (analysis->plan.goal == Goal::RemovalRate)
        pages.queueFigure(figureOf<MapFigure>(analysis, MapFigure::Kind::Gain), height,
                          tr("What a test at each point is expected to add to the best removal rate."));
    else
        pages.queueFigure(figureOf<MapFigure>(analysis, MapFigure::Kind::Information), height,
                          tr("How much a test at each point is expected to teach."));
    for (const FigureKind& kind : figureKinds()) {
        if (kind.reportHeight == 0 || (kind.suits && !kind.suits(*analysis))) continue;
        const std::shared_ptr<AnalysisFigure> figure(kind.make());
        figure->present(analysis);
        pages.queueFigure(figure, kind.reportHeight, kind.tip);
    }
}

void ReportFigures::queueForecasts(PageFlow& pages, const Project& project, const std::vector<double>& forecasts) {
    double squares = 0;
    double count = 0;
    bool stated = true;
    for (const std::size_t index : project.enabledCuts()) {
        const Cut& cut = project.cuts[index];
        stated = stated && cut.statedChance;
        if (cut.result == CutResult::Marginal) continue;
        squares += std::pow(forecasts.at(index) - (cut.result == CutResult::Stable ? 1 : 0), 2);
        ++count;
    }
    QStringList words{tr("The forecasts against the results: the chance that each cut had before it was made.")};
    if (count > 0)
        words << tr("The Brier score is %1, where 0 is perfect and a coin gets 0.25.")
                     .arg(Wording::number(squares / count, 2));
    if (!stated)
        words << tr("Where none was stated, it is worked out roughly from earlier cuts, and has a * in the table.");
    const auto chart = std::make_shared<Chart>("forecasts");
    MeasurementCharts::showForecasts(*chart, project, forecasts);
    pages.queueFigure(chart, 250, words.join(' '));
}

void ReportFigures::queueMeasurements(PageFlow& pages, const Project& project) {
    for (auto tap = project.taps.begin(); tap != project.taps.end(); ++tap) {
        const std::vector<FittedMode> modes = modesUnder(*tap, project);
        const bool shown =
            std::any_of(project.taps.begin(), tap, [&](const TapRecord& other) { return other.samePoints(*tap); });
        if (modes.empty() || shown) continue;
        const auto [lowest, highest] = std::ranges::minmax(modes, {}, &FittedMode::frequencyHz);
        const auto chart = std::make_shared<Chart>("modal fit");
        MeasurementCharts::showFit(*chart, frfOf(*tap), {modes, {0.4 * lowest.frequencyHz, 1.5 * highest.frequencyHz}});
        const QString place = tap->axis ? Wording::of(channelOf(tap->body, *tap->axis))
                                        : Wording::number(tap->angleDeg.value_or(0)) + "°";
        pages.queueFigure(chart, 360,
                          tr("The tap test %1 (%2), and its modes as entered.").arg(Wording::line(tap->name), place));
    }
    if (!project.meanForces || project.meanForces->measured.empty()) return;
    const auto chart = std::make_shared<Chart>("forces");
    MeasurementCharts::showForces(*chart,
                                  {.measured = project.meanForces->measured, .fitted = project.meanForces->fitted});
    pages.queueFigure(chart, 280,
                      tr("The mean forces of %1 for each millimetre of depth, and their fit.")
                          .arg(Wording::line(project.meanForces->name)));
}

}  // namespace lobewise
