#include "widgets/report/report.h"

#include "widgets/cut_facts.h"
#include "widgets/figures/map_figure.h"
#include "widgets/figures/speed_strip.h"
#include "widgets/figures/style.h"
#include "widgets/job/job_facts.h"
#include "widgets/report/page_flow.h"
#include "widgets/report/report_tables.h"
#include "widgets/wording.h"

#include <QBuffer>
#include <QDate>
#include <QPdfWriter>
#include "widgets/report/report_figures.h"

namespace lobewise {
namespace {

void addJob(PageFlow& pages, const Project& project) {
    constexpr int longest = 160;
    TextTable rows;
    for (const JobFact& fact : JobFacts::of(project))
        rows << QStringList{fact.name, fact.text.size() > longest ? fact.text.left(longest) + "…" : fact.text};
    pages.table(rows, false);
}

void paintFacts(QPainter& painter, const QRectF& place, const QList<CutFact>& facts, int pixels) {
    const double width = place.width() / static_cast<double>(facts.size());
    for (int i = 0; i < facts.size(); ++i) {
        const QRectF tile =
            QRectF(place.left() + i * width, place.top(), width, place.height()).adjusted(i == 0 ? 0 : 3, 0, -3, 0);
        painter.fillRect(tile, QColor(236, 241, 245));
        painter.setFont(figureFont(13));
        painter.drawText(tile.adjusted(0, 6, 0, 0), Qt::AlignHCenter,
                         QString("%1 (%2)").arg(facts[i].name, facts[i].unit));
        painter.setFont(figureFont(pixels, QFont::Bold));
        painter.drawText(tile.adjusted(0, 20, 0, 0), Qt::AlignCenter, facts[i].number);
    }
}

}  // namespace

Printout Report::printout(Kind kind) const {
    const QString name = Wording::line(m_analysis->project.name);
    return {name, [report = *this, name, kind](PageFlow& pages) {
                pages.text(name.isEmpty() ? tr("Chatter-free cutting") : name, 22, QFont::Bold,
                           kind == Kind::Card ? 2 : INT_MAX);
                if (kind == Kind::Card)
                    report.addCard(pages);
                else
                    report.addFull(pages);
            }};
}

void Report::addRecommendation(PageFlow& pages, int pixels) const {
    const Plan& plan = m_analysis->plan;
    if (!plan.production) pages.text(tr("No cut is sure enough for production yet."), 15, QFont::Bold);
    const std::optional<Production>& production = plan.production ? plan.production : plan.startingCut;
    if (!production) return;
    const Cut cut = production->cutIn(m_analysis->project);
    pages.text(plan.production ? tr("Run this in production:") : tr("A starting cut, which is an untested estimate:"),
               13, QFont::Bold);
    pages.drawing(2 * pixels + 16, [&](QPainter& painter, const QRectF& place) {
        paintFacts(painter, place, CutFacts::settings(m_analysis->project, cut), pixels);
    });
    if (plan.production) pages.text(CutFacts::window(*production), 15, QFont::Bold);
    pages.text(CutFacts::remarks(m_analysis->project, cut).join("  ·  "));
    if (production->load.powerW)
        pages.text(
            tr("Load: %1").arg((CutFacts::load(production->load) + CutFacts::bending(production->load)).join("  ·  ")));
    pages.text(Wording::of(production->reason) + " " + CutFacts::limitOf(*production));
}

void Report::addPasses(PageFlow& pages) const {
    const std::vector<Pass>& passes = m_analysis->plan.passes;
    if (std::ranges::none_of(passes, [](const Pass& pass) { return pass.cut.has_value(); })) return;
    pages.table(ReportTables::passes(*m_analysis));
}

AnalysisPtr Report::atProduction() const {
    const std::optional<Production>& cut = m_analysis->plan.production;
    return cut ? shownAt(m_analysis, cut->engagement) : m_analysis;
}

void Report::addStrip(PageFlow& pages) const {
    const std::optional<Production>& cut = m_analysis->plan.production;
    if (!cut) return;
    const QString width = m_analysis->varies() ? ", " + CutFacts::arc(cut->engagement) : QString();
    pages.text(tr("Speeds (rpm) at a depth of %1:").arg(ShownUnits::amount(cut->depthMm, Measure::Length) + width), 13,
               QFont::Bold);
    pages.drawing(76, [&](QPainter& painter, const QRectF& place) {
        SpeedStrip::paint(painter, place, *atProduction(), cut->depthMm, cut->speedRpm);
    });
}

void Report::addFull(PageFlow& pages) const {
    const Project& project = m_analysis->asked;
    const Plan& plan = m_analysis->plan;
    ReportFigures::queue(pages, m_analysis, atProduction(), m_forecasts);
    if (project.paper) pages.text(tr("After %1.").arg(Wording::line(project.paper->citation)), 11);
    addJob(pages, project);
    pages.heading(tr("Recommendation"));
    addRecommendation(pages, 28);
    addPasses(pages);
    pages.text(CutFacts::gain(project, plan.best) + " " + CutFacts::left(*m_analysis));
    if (plan.next && !plan.stop)
        pages.text(tr("Testing is still worth its cost. Try %1 next (%2 likely stable).")
                       .arg(CutFacts::name(project, plan.next->cutIn(project)), Wording::chance(plan.next->pStable)) +
                   " " + Wording::of(plan.next->reason));
    else
        pages.text(tr("Testing can stop.") + " " + Wording::of(m_analysis->plan.stopReason));
    addStrip(pages);
    if (!m_analysis->warnings.empty()) pages.heading(tr("Warnings"), 30);
    for (const Message& warning : m_analysis->warnings) pages.text(Wording::of(warning));

    pages.placeFigures(1);
    pages.table(ReportTables::setup(project), false, tr("Set-up"));
    if (!project.modes.empty()) pages.table(ReportTables::modes(project));
    if (!project.cuts.empty()) pages.table(ReportTables::cuts(*m_analysis, m_forecasts), true, tr("Cuts"));
    if (!m_analysis->parameters.empty()) pages.table(ReportTables::parameters(*m_analysis), true, tr("Parameters"));
    pages.table(ReportTables::method(*m_analysis, m_options, m_source), false, tr("Method"));
    pages.placeFigures();
}

void Report::addCard(PageFlow& pages) const {
    const AnalysisPtr shown = atProduction();
    const Project& project = shown->project;
    const QString blank(18, '_');
    pages.text(tr("Part %1    Operation %1    Tool number %1").arg(blank));
    addJob(pages, project);
    addRecommendation(pages, 38);
    addPasses(pages);
    addStrip(pages);
    QStringList failed;
    for (const Cut& cut : project.cutsInOrder()) {
        if (cut.result != CutResult::Stable && project.engagementOf(cut).sameArc(project.engagement()))
            failed << Wording::of(cut);
    }
    failed.removeDuplicates();
    if (!failed.empty() && shown->varies()) failed.back() += " (" + CutFacts::arc(project.engagement()) + ")";
    if (!failed.empty()) pages.text(tr("Did not run quietly: %1").arg(failed.join("; ")), 12, QFont::Normal, 3);
    pages.text(tr("This holds for this tool, stick-out, holder, machine and material only. If any of them changes, "
                  "test again."),
               12, QFont::Bold);
    QStringList warnings = CutFacts::shopWarnings(*m_analysis);
    if (std::ssize(m_analysis->warnings) > warnings.size()) warnings << tr("The report has further warnings.");
    if (!warnings.empty()) pages.text(warnings.join(' '), 11, QFont::Normal, 5);
    if (pages.room() <= 200) return;
    MapFigure map(MapFigure::Kind::Probability);
    map.present(shown);
    pages.figure(map, std::min(pages.room() - 1, 520.0));
}

}  // namespace lobewise
