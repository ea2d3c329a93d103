#pragma once

#include "app/window/milling/sound_player.h"
#include "app/window/process_window.h"
#include "widgets/milling/chatter_figure.h"
#include "widgets/milling/signals_panel.h"
#include "widgets/milling/width_panel.h"

namespace lobewise {

/// The map over width, the kind of chatter, and the signals of a simulated cut.
class MillingPanels : public ProcessPanels {
    Q_DECLARE_TR_FUNCTIONS(MillingPanels)

public:
    MillingPanels(FullView& view, ResultStore& store);

    void follow(const Project& project, const LearnOptions& options) override;
    void followAnalysis(const AnalysisPtr& analysis, bool learned) override;
    void followPoint(const CutPoint& point) override;
    [[nodiscard]] QList<LiveTask*> jobs() override { return {&m_chatter, &m_signals, &m_widths}; }

private:
    void followWidths();
    void simulate();
    void saveSound(const Recording& sound);

    ResultStore& m_store;
    ChatterFigure* m_chatterFigure = new ChatterFigure;
    WidthPanel* m_widthPanel = new WidthPanel;
    SignalsPanel* m_signalsPanel = new SignalsPanel;
    Project m_project;
    LearnOptions m_options;
    AnalysisPtr m_analysis;
    bool m_learned = false;
    std::optional<CutPoint> m_point;
    SoundPlayer m_player;
    FigureTask m_chatter{*m_chatterFigure};
    FigureTask m_signals{m_signalsPanel->figure()};
    FigureTask m_widths{m_widthPanel->figure()};
};

}  // namespace lobewise
