#include "app/window/side_views.h"

#include "app/window/dialogs/dialogs.h"
#include "app/window/file_names.h"
#include "engine/io/project_file.h"
#include "engine/service/learn.h"
#include "engine/service/lobes.h"
#include "engine/service/what_if.h"

namespace lobewise {
namespace {

/// The Lobes and What if pages share them.
Lobes storedLearnedLobes(ResultStore& store, const Analysis& analysis, const LearnOptions& options,
                         const TaskControl& control) {
    return *store.obtain({analysis.project, options, {1}},
                         [&] { return learnedLobes(analysis, speedsForDrawing(analysis, options), control); });
}

}  // namespace

SideViews::SideViews(FullView& view, ResultStore& store) : m_plots(*view.plots), m_store(store) {
    for (const Process* process : Processes::all()) {
        if (std::unique_ptr<ProcessPanels> panels = windowOf(*process).addPanels(view, store))
            m_panels.push_back(std::move(panels));
    }
    QObject::connect(&m_plots.comparison(), &ComparisonPanel::splitChanged, &m_separated, [this] { followSplit(); });
    QObject::connect(&m_plots.overlay(), &OverlayPanel::otherChanged, &m_overlay, [this] { followOverlay(); });
    QObject::connect(&m_plots.overlay(), &OverlayPanel::otherRequested, &m_overlay, [this] { askForOther(); });
    QObject::connect(&m_plots.whatIf(), &WhatIfPanel::changed, &m_whatIf, [this] { followWhatIf(); });
}

QList<LiveTask*> SideViews::jobs() {
    QList<LiveTask*> all{&m_lobes, &m_whatIf, &m_separated, &m_overlay};
    for (const std::unique_ptr<ProcessPanels>& panels : m_panels) all << panels->jobs();
    return all;
}

void SideViews::follow(const Project& project, LearnOptions options) {
    options.plan = {.vary = Variation()};
    if (project == m_project && options == m_options) return;
    m_project = project;
    m_options = options;
    if (!m_learned) followLobes();
    followSplit();
    for (const std::unique_ptr<ProcessPanels>& panels : m_panels) panels->follow(project, options);
}

void SideViews::followLobes() {
    if (m_learned && !m_analysis) {
        m_lobes.follow({});
        return;
    }
    m_lobes.follow([this, project = m_project, options = m_options,
                    analysis = m_learned ? m_analysis : nullptr](const TaskControl& control) {
        const auto asEntered = [&] {
            return findLobes(project, options.solver, speedsForDrawing(project.range), control);
        };
        Lobes lobes = analysis ? storedLearnedLobes(m_store, *analysis, options, control)
                               : *m_store.obtain({withoutCuts(project), {.solver = options.solver}}, asEntered);
        lobes.project = analysis ? analysis->project : project;
        return [this, lobes] { m_plots.lobes().present(lobes); };
    });
}

void SideViews::followWhatIf() {
    if (!m_analysis || !m_analysis->usesModel) {
        m_whatIf.follow({});
        return;
    }
    m_whatIf.follow([this, analysis = m_analysis, options = m_options,
                     changed = m_plots.whatIf().changeOf(m_analysis->project)](const TaskControl& control) {
        const LimitCurves own = storedLearnedLobes(m_store, *analysis, options, control.part(0, 0.2)).band.value();
        const Parsed<LimitCurves> other =
            changed ? limitIf(*analysis, *changed, own, control.part(0.2, 1)) : Parsed<LimitCurves>();
        return [this, analysis, own, other, any = changed.has_value()] {
            m_plots.whatIf().present(analysis->project, own, any ? std::optional(other.value) : std::nullopt,
                                     other.warnings);
        };
    });
}

void SideViews::followSplit() {
    LearnOptions options = m_options;
    options.learner = LearnerKind::Physics;
    options.separateAtRpm = m_plots.comparison().splitRpm();
    m_separated.follow([this, project = m_project, options](const TaskControl& control) {
        return [this, analysis = std::make_shared<Analysis>(m_store.analysis(project, options, control))] {
            m_plots.comparison().presentSeparated(analysis);
        };
    });
}

void SideViews::followAnalysis(const AnalysisPtr& analysis, bool learned) {
    const bool another = std::exchange(m_analysis, analysis) != analysis;
    const bool switched = std::exchange(m_learned, learned) != learned;
    if (!another && !switched) return;
    if (switched || learned) followLobes();
    for (const std::unique_ptr<ProcessPanels>& panels : m_panels) panels->followAnalysis(analysis, learned);
    if (!another) return;
    followOverlay();
    followWhatIf();
}

void SideViews::followOverlay() {
    if (!m_analysis) {
        m_overlay.follow({});
        return;
    }
    m_overlay.follow(
        [this, own = m_analysis, options = m_options, other = m_plots.overlay().other()](const TaskControl& control) {
            const Rival wanted = rivalOf(own->project, other, options);
            const auto rival = std::make_shared<Analysis>(m_store.analysis(wanted.project, wanted.options, control));
            return [this, own, rival, prior = !other] { m_plots.overlay().figure().present(own, rival, prior); };
        });
}

void SideViews::followPoint(const CutPoint& point) {
    for (const std::unique_ptr<ProcessPanels>& panels : m_panels) panels->followPoint(point);
}

void SideViews::askForOther() {
    const QString path = askWhatToOpen(m_plots.window(), tr("Compare with"), projectFilter());
    if (!path.isEmpty())
        tryOrTell(m_plots.window(), tr("The project was not opened."),
                  [&] { m_plots.overlay().setOther(readProject(pathBytes(path)).value); });
}

}  // namespace lobewise
