#pragma once

#include <QCheckBox>
#include <QSplitter>
#include <QTabWidget>

#include <QButtonGroup>
#include <QScreen>
#include "app/window/practice.h"
#include "widgets/editors/cut_log.h"
#include "widgets/figures/receptance_figure.h"
#include "widgets/job/job_header.h"
#include "widgets/panels/advice_panel.h"
#include "widgets/panels/next_cut_card.h"
#include "widgets/panels/plot_tabs.h"
#include "widgets/panels/production_card.h"

namespace lobewise {

/// The engineer's view: where its parts stand.
class FullView : public QWidget {
    Q_OBJECT

public:
    explicit FullView(PracticeRun& run);

    PlotTabs* const plots = new PlotTabs;
    ReceptanceFigure* const receptance = new ReceptanceFigure(ReceptanceFigure::Kind::Size);
    CutLog* const log = new CutLog;
    NextCutCard* const card = new NextCutCard;
    ProductionCard* const production = new ProductionCard;
    Notice* const warnings = new Notice;
    AdvicePanel* const advice = new AdvicePanel;
    QCheckBox* const vary = new QCheckBox(tr("Vary the width and the feed"));
    QCheckBox* const asInPaper = new QCheckBox(tr("Learn as in the paper"));
    Practice* const practice;

    /// A tab beside those of the cuts and the modes.
    void addTable(QWidget* page, const QString& title, const std::function<bool(const Project&)>& suits);
    /// Names its job, and hides what means nothing for it.
    void suit(const Project& project);

    /// Sets the switch, and what follows it but for the lobes and the signals. Without `offered`, there is nothing
    /// learned.
    void showLearned(bool learned, bool offered);

    /// The sizes of the parts, and the tabs that are open.
    [[nodiscard]] QVariantList arrangement() const;
    void arrange(QVariantList arrangement);

Q_SIGNALS:
    void changeRequested();
    void memoryRequested();
    void learnedChosen(bool learned);
    /// The clipboard holds one.
    void modalTablePasted();

private:
    QButtonGroup* m_switch = new QButtonGroup(this);
    QLabel* m_paper = plainLabel();
    JobHeader* m_header = new JobHeader(screen()->availableSize().width() < 1200 ? 2 : 1);
    QPushButton* m_change = new QPushButton(tr("Change…"));
    QPushButton* m_memory = new QPushButton(tr("Memory…"));
    QWidget* m_correlations;
    QTabWidget* m_tables = new QTabWidget;
    std::array<QSplitter*, 3> m_splitters{};
    std::vector<std::pair<QWidget*, std::function<bool(const Project&)>>> m_addedTables;
};

}  // namespace lobewise
