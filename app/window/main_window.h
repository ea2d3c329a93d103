#pragma once

#include <QMainWindow>

#include "app/window/document.h"
#include "app/window/live_results.h"
#include "app/window/project_files.h"
#include "widgets/editors/cut_log.h"
#include "widgets/figures/receptance_figure.h"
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
    [[nodiscard]] const LiveResults& results() const { return m_results; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void layOut();
    void connectParts();
    void addMenus();
    void addLearnMenu();
    void logCut(const Cut& cut);
    void showProject();
    void analyse();
    void showState();
    void showTitle();

    Document m_document;
    ProjectFiles m_files{m_document, *this};
    LearnOptions m_options;
    LiveResults m_results;

    PlotTabs* m_plots = new PlotTabs;
    ReceptanceFigure* m_receptance = new ReceptanceFigure;
    CutLog* m_log = new CutLog;
    NextCutCard* m_card = new NextCutCard;
    Notice* m_warnings = new Notice;
};

}  // namespace lobewise
