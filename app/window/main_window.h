#pragma once

#include <QMainWindow>

#include "app/window/document.h"
#include "app/window/learn_menu.h"
#include "app/window/live_analysis.h"
#include "app/window/project_tools.h"
#include "app/window/side_views.h"
#include "app/window/sound_player.h"
#include "widgets/editors/cut_log.h"
#include "widgets/figures/receptance_figure.h"
#include "widgets/panels/advice_panel.h"
#include "widgets/panels/next_cut_card.h"
#include "widgets/panels/plot_tabs.h"

namespace lobewise {

/// Wires editors to the document, the document to the engine, and results to the views.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Opens `path`, or the flexure example if there is none or it cannot be opened.
    explicit MainWindow(const QString& path = {});
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] const LiveAnalysis& results() const { return m_results; }
    [[nodiscard]] QList<LiveJob*> jobs() { return m_sideViews.jobs() << &m_results; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void layOut();
    void connectParts();
    void addMenus();
    void logCut(const Cut& cut);
    void showProject();
    void analyse();
    void showState();
    void showTitle();

    Document m_document;
    ProjectFiles m_files{m_document, *this};
    LearnMenu* m_learnMenu = new LearnMenu(m_document, *this);

    PlotTabs* m_plots = new PlotTabs;
    ReceptanceFigure* m_receptance = new ReceptanceFigure;
    CutLog* m_log = new CutLog;
    NextCutCard* m_card = new NextCutCard;
    Notice* m_warnings = new Notice;
    SignalsPanel* m_signals = new SignalsPanel;

    AdvicePanel* m_advice = new AdvicePanel;
    Practice* m_practice = new Practice;

    ProjectTools m_tools{m_document, m_files, *m_practice, *this};
    SoundPlayer m_player;
    LiveAnalysis m_results;
    SideViews m_sideViews{*m_plots, *m_signals};
};

}  // namespace lobewise
