#pragma once

#include "app/window/jobs/live_job.h"
#include "engine/service/options.h"
#include "widgets/panels/plot_tabs.h"
#include "widgets/panels/signals_panel.h"

namespace lobewise {

/// The jobs of the figures that do not come from the main analysis.
class SideViews {
public:
    SideViews(PlotTabs& plots, SignalsPanel& signalsPanel);

    void follow(const Project& project, const LearnOptions& options);
    /// The final analysis of the project; null while there is none.
    void followAnalysis(const AnalysisPtr& analysis);

    /// The cut to simulate.
    void followPoint(const CutPoint& point);

    [[nodiscard]] QList<LiveJob*> jobs() {
        return {&m_lobes, &m_chatter, &m_separated, &m_signals, &m_widths, &m_overlay};
    }

private:
    void simulate();
    void followSplit();
    void followWidths();
    void followOverlay();

    PlotTabs& m_plots;
    SignalsPanel& m_signalsPanel;
    Project m_project;
    LearnOptions m_options;
    AnalysisPtr m_analysis;
    std::optional<CutPoint> m_point;
    FigureJob m_lobes;
    FigureJob m_chatter;
    FigureJob m_separated;
    FigureJob m_signals;
    FigureJob m_widths;
    FigureJob m_overlay;
};

}  // namespace lobewise
