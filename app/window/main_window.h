#pragma once

#include <QMainWindow>
#include <QStackedWidget>
#include "app/window/full_view.h"
#include "app/window/preferences.h"
#include "app/window/project_tools.h"
#include "app/window/recovery.h"
#include "app/window/report_commands.h"
#include "app/window/session.h"
#include "app/window/shop_desk.h"
#include "app/window/side_views.h"
#include "app/window/tasks/task_status_bar.h"
#include "app/window/tasks/work_ahead.h"
#include "app/window/touch_dialogs.h"
#include "app/window/view_menu.h"

namespace lobewise {

/// Wires editors to the document, the document to the engine, and results to the views.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow(Document& document, Recovery& recovery, Session& session, ResultStore& store);
    ~MainWindow() override;

    /// The path may be empty.
    void open(const QString& path);
    /// Every change of the document does this too.
    void showProject();
    /// As it was left.
    void appear();
    void rememberLayout() const;
    void showView(View view);
    void showShop(bool shop) { showView(shop ? View::Shop : View::Full); }
    /// For `--shop`: jobs open in the shop view, and so does the one that is open.
    void preferShop();

    [[nodiscard]] const Commands& commands() const { return m_commands; }
    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] const LiveAnalysis& results() const { return m_results; }
    [[nodiscard]] const WorkAhead& ahead() const { return m_ahead; }
    [[nodiscard]] QList<LiveTask*> jobs() { return m_sideViews.jobs() << &m_results; }

Q_SIGNALS:
    void preferencesChosen(const lobewise::Preferences& preferences);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    [[nodiscard]] bool inShop() const { return m_session.view == View::Shop; }
    [[nodiscard]] bool byTouch() const {
        return inShop() || (m_session.view == View::Start && m_viewMenu->prefersShop());
    }
    void connectEdits();
    void connectViews();
    void connectSwitches();
    void addMenus();
    void connectStartPage();
    void serve(ShopView::Request request);
    void setUpJob(bool fresh);
    /// For the open job, or without one.
    void fixChatter(bool withJob);
    void showMemory();
    void showBook();
    /// Asks for the file if the path is empty.
    void checkProgram(QString path);
    void showHelp();
    void logCut(const Cut& cut);
    void analyse();
    /// One draft at a time, so that the maps move while a prior is dragged.
    void preview(const std::optional<Project>& project);
    [[nodiscard]] bool showsLearned() const;
    [[nodiscard]] std::optional<double> statedChance(const Cut& cut) const;
    /// Those of the width and direction of the cut on the card.
    void showPlots();
    [[nodiscard]] std::optional<Cut> readyCut() const;
    void workAhead();
    void showState();
    void noteProduction();
    void showTitle();

    Document& m_document;
    Recovery& m_recovery;
    Session& m_session;
    Commands m_commands;
    ProjectFiles m_files{m_document, *this};
    JobEdits m_edits{m_document, m_files, *this};
    Importers m_importers{m_document, m_edits, *this};
    LearnMenu* m_learnMenu;
    ViewMenu* m_viewMenu = new ViewMenu(m_commands, *this);
    QStackedWidget* m_views = new QStackedWidget;
    StartPage* m_start = new StartPage(ProjectFiles::examples());
    FullView* m_full = new FullView(m_session.practice);
    QList<ProjectEditor*> m_editors = m_full->findChildren<ProjectEditor*>();
    ShopView* m_shop = new ShopView;
    ShopDesk m_desk{m_document, m_recovery, m_files, m_importers, m_session.shopSteps, *m_shop};
    ProjectTools m_tools{m_document, m_files, m_edits, *m_full->practice, *this};
    LiveAnalysis m_results;
    SideViews m_sideViews;
    WorkAhead m_ahead;
    TaskStatusBar* m_status = new TaskStatusBar(m_results, m_sideViews.jobs());
    TouchDialogs m_touchDialogs{*this, [this] { return byTouch(); }};
    QToolBar* m_toolBar = nullptr;
    std::optional<Cut> m_ready;        ///< Whose result the full view waits for.
    std::optional<Project> m_preview;  ///< Analysed in place of the document's.
    bool m_previewDue = false;
    AnalysisPtr m_plotted;
    std::optional<Engagement> m_plottedFor;  ///< The card's own engagement at that time.
    ReportCommands m_reports{m_document, m_results, *this};
};

}  // namespace lobewise
