#pragma once

#include "app/window/full_view.h"
#include "app/window/process_window.h"

namespace lobewise {

/// The jobs of the figures that do not come from the main analysis.
class SideViews {
    Q_DECLARE_TR_FUNCTIONS(SideViews)

public:
    /// Adds the panels of all processes.
    SideViews(FullView& view, ResultStore& store);

    void follow(const Project& project, LearnOptions options);
    /// The final analysis of the project; null while there is none. With `learned`, the lobes and the signals follow
    /// it.
    void followAnalysis(const AnalysisPtr& analysis, bool learned);
    /// The cut that the user looks at.
    void followPoint(const CutPoint& point);

    [[nodiscard]] QList<LiveTask*> jobs();

private:
    void followLobes();
    void followWhatIf();
    void followSplit();
    void followOverlay();
    void askForOther();

    PlotTabs& m_plots;
    ResultStore& m_store;
    Project m_project;
    LearnOptions m_options;
    AnalysisPtr m_analysis;
    bool m_learned = false;
    FigureTask m_lobes{m_plots.lobes()};
    FigureTask m_whatIf{m_plots.whatIf().figure()};
    FigureTask m_separated{m_plots.comparison().separated()};
    FigureTask m_overlay{m_plots.overlay().figure()};
    std::vector<std::unique_ptr<ProcessPanels>> m_panels;
};

}  // namespace lobewise
