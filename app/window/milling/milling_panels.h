#pragma once

#include "app/window/milling/sound_player.h"
#include "app/window/process_window.h"
#include "widgets/milling/chatter_figure.h"
#include "widgets/milling/revolution_figure.h"
#include "widgets/milling/signals_panel.h"
#include "widgets/milling/wall_figure.h"
#include "widgets/milling/width_panel.h"

namespace lobewise {

/// The map over width, the kind of chatter, the wall error, and the forces and signals of one cut.
class MillingPanels : public ProcessPanels {
    Q_DECLARE_TR_FUNCTIONS(MillingPanels)

public:
    MillingPanels(FullView& view, ResultStore& store);

    void follow(const Project& project, const LearnOptions& options) override;
    void followAnalysis(const AnalysisPtr& analysis, bool learned) override;
    void followPoint(const CutPoint& point) override;
    [[nodiscard]] QList<LiveTask*> jobs() override { return {&m_chatter, &m_signals, &m_widths, &m_walls, &m_forces}; }

private:
    void followWidths();
    void simulate();
    [[nodiscard]] CutPoint shownPoint() const;
    void followWalls();
    void followForces();
    [[nodiscard]] QWidget* makeForcesPage();
    void saveSound(const Recording& sound);

    ResultStore& m_store;
    ChatterFigure* m_chatterFigure = new ChatterFigure;
    WidthPanel* m_widthPanel = new WidthPanel;
    SignalsPanel* m_signalsPanel = new SignalsPanel;
    WallFigure* m_wallFigure = new WallFigure;
    RevolutionFigure* m_forcesFigure = new RevolutionFigure;
    std::shared_ptr<const std::vector<Track>> m_record;  ///< Of a dynamometer.
    Project m_project;
    LearnOptions m_options;
    AnalysisPtr m_analysis;
    bool m_learned = false;
    std::optional<CutPoint> m_point;
    SoundPlayer m_player;
    FigureTask m_chatter{*m_chatterFigure};
    FigureTask m_signals{m_signalsPanel->figure()};
    FigureTask m_widths{m_widthPanel->figure()};
    FigureTask m_walls{*m_wallFigure};
    FigureTask m_forces{*m_forcesFigure};
};

}  // namespace lobewise
