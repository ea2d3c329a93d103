#pragma once

#include <QSplitter>
#include "app/window/practice.h"
#include "widgets/editors/cut_log.h"
#include "widgets/figures/receptance_figure.h"
#include "widgets/panels/advice_panel.h"
#include "widgets/panels/next_cut_card.h"
#include "widgets/panels/plot_tabs.h"

namespace lobewise {

/// The engineer's view: where its parts stand.
class FullView : public QSplitter {
    Q_OBJECT
public:
    FullView();

    PlotTabs* const plots = new PlotTabs;
    ReceptanceFigure* const receptance = new ReceptanceFigure;
    CutLog* const log = new CutLog;
    NextCutCard* const card = new NextCutCard;
    Notice* const warnings = new Notice;
    AdvicePanel* const advice = new AdvicePanel;
    Practice* const practice = new Practice;

    /// A tab beside those of the cuts and the modes.
    void addTable(QWidget* page, const QString& title, const std::function<bool(const Project&)>& suits);
    /// Hides what means nothing for it.
    void suit(const Project& project);

    /// The sizes of the parts, and the tabs that are open.
    [[nodiscard]] QVariantList arrangement() const;
    void arrange(QVariantList arrangement);

private:
    QTabWidget* m_tables = new QTabWidget;
    std::vector<std::pair<QWidget*, std::function<bool(const Project&)>>> m_addedTables;
};

}  // namespace lobewise
