#include "app/window/jobs/side_views.h"

#include "engine/service/learn.h"
#include "engine/service/rival.h"

namespace lobewise {

SideViews::SideViews(PlotTabs& plots, SignalsPanel& signalsPanel)
    : m_plots(plots),
      m_signalsPanel(signalsPanel),
      m_lobes(plots.lobes()),
      m_chatter(plots.chatter()),
      m_separated(plots.comparison().separated()),
      m_signals(signalsPanel.figure()),
      m_widths(plots.widths().figure()),
      m_overlay(plots.overlay().figure()) {
    QObject::connect(&plots.comparison(), &ComparisonPanel::splitChanged, &m_separated, [this] { followSplit(); });
    QObject::connect(&plots.widths(), &WidthPanel::depthChanged, &m_widths, [this] { followWidths(); });
    QObject::connect(&plots.overlay(), &OverlayPanel::otherChanged, &m_overlay, [this] { followOverlay(); });
}

void SideViews::follow(const Project& project, const LearnOptions& options) {
    if (project == m_project && options == m_options) return;
    m_project = project;
    m_options = options;
    m_lobes.follow([this, project, solver = options.solver](const JobControl& control) {
        return [this, lobes = findLobes(project, solver, speedsForDrawing(project.range), control)] {
            m_plots.lobes().present(lobes);
        };
    });
    m_chatter.follow([this, project](const JobControl& control) {
        return [this, map = findChatterMap(project, control)] { m_plots.chatter().present(map); };
    });
    followSplit();
    followWidths();
    simulate();
}

void SideViews::followSplit() {
    LearnOptions options = m_options;
    options.learner = LearnerKind::Physics;
    options.separateAtRpm = m_plots.comparison().splitRpm();
    m_separated.follow([this, project = m_project, options](const JobControl& control) {
        return [this, analysis = std::make_shared<Analysis>(learn(project, options, control))] {
            m_plots.comparison().presentSeparated(analysis);
        };
    });
}

void SideViews::followWidths() {
    m_widths.follow([this, project = m_project, options = m_options,
                     depthMm = m_plots.widths().depthMm(m_project)](const JobControl& control) {
        return
            [this, map = findWidthMap(project, options, depthMm, control)] { m_plots.widths().figure().present(map); };
    });
}

void SideViews::followAnalysis(const AnalysisPtr& analysis) {
    if (std::exchange(m_analysis, analysis) != analysis) followOverlay();
}

void SideViews::followOverlay() {
    if (!m_analysis) {
        m_overlay.follow({});
        return;
    }
    m_overlay.follow(
        [this, own = m_analysis, options = m_options, other = m_plots.overlay().other()](const JobControl& control) {
            const auto rival = std::make_shared<Analysis>(learnRival(own->project, other, options, control));
            return [this, own, rival, prior = !other] { m_plots.overlay().figure().present(own, rival, prior); };
        });
}

void SideViews::followPoint(const CutPoint& point) {
    if (std::exchange(m_point, point) != point) simulate();
}

void SideViews::simulate() {
    if (!m_point) return;
    m_signals.follow([this, project = m_project, point = *m_point](const JobControl& control) {
        return [this, cut = std::make_shared<SimulatedCut>(simulateCut(project, point, control))] {
            m_signalsPanel.present(cut);
        };
    });
}

}  // namespace lobewise
