#pragma once

#include <QLabel>
#include <QMenu>
#include <QStackedWidget>
#include <QTabBar>

#include "widgets/figures/figure_kinds.h"
#include "widgets/figures/lobes_figure.h"
#include "widgets/look/fitted_label.h"
#include "widgets/panels/comparison_panel.h"
#include "widgets/panels/overlay_panel.h"
#include "widgets/panels/what_if_panel.h"

namespace lobewise {

/// The large figures: three on tabs and the rest in the menu of a fourth, over a line that reads out the map under the
/// pointer.
class PlotTabs : public QWidget {
    Q_OBJECT

public:
    explicit PlotTabs(QWidget* parent = nullptr);

    /// Takes over a page whose figures have jobs of their own. `rank` is as FigureKind::tab.
    void addPage(QWidget* page, const QString& title, const QString& tip, int rank,
                 const std::function<bool(const Project&)>& suits = {});

    // These are for the figures of the main analysis.
    void present(const AnalysisPtr& analysis);
    void setStale(bool stale);
    /// Whether those that can show either are to show what was learned.
    void setLearned(bool learned);
    /// Leaves out the pages that mean nothing for it.
    void suit(const Project& project);
    void setPicked(const std::optional<CutPoint>& point);

    /// Those that suit the project, by rank.
    [[nodiscard]] QWidgetList pages() const;
    /// One of those.
    void showPage(QWidget* page);
    // These two are for remembering the page that is shown.
    [[nodiscard]] int currentRank() const;
    void showRank(int rank);

    [[nodiscard]] Figure& current() const;
    [[nodiscard]] LobesFigure& lobes() const { return *m_lobes; }
    [[nodiscard]] ComparisonPanel& comparison() const { return *m_comparison; }
    [[nodiscard]] WhatIfPanel& whatIf() const { return *m_whatIf; }
    [[nodiscard]] OverlayPanel& overlay() const { return *m_overlay; }

Q_SIGNALS:
    void picked(lobewise::CutPoint point);

private:
    struct Page {
        QWidget* widget;
        std::function<bool(const Project&)> suits;
        bool offered = true;
    };

    void offer(QWidget* page, bool offered);
    void layOutTabs();
    void showMenu();
    /// Without a text, that of the picked point, or a hint.
    void showReadOut(QString text);
    [[nodiscard]] QString readOutAt(const std::optional<CutPoint>& point) const;

    QTabBar* m_bar = new QTabBar;
    QMenu* m_more = new QMenu(this);
    QStackedWidget* m_stack = new QStackedWidget;
    QWidgetList m_tabbed;
    QLabel* m_readOut = new FittedLabel(2);
    AnalysisPtr m_analysis;
    bool m_stale = false;
    std::optional<CutPoint> m_picked;
    std::multimap<int, Page> m_pages;  ///< By rank, shown or not.
    std::vector<std::pair<AnalysisFigure*, FigureKind>> m_figures;
    LobesFigure* m_lobes = new LobesFigure;
    ComparisonPanel* m_comparison = new ComparisonPanel;
    OverlayPanel* m_overlay = new OverlayPanel;
    WhatIfPanel* m_whatIf = new WhatIfPanel;
};

}  // namespace lobewise
