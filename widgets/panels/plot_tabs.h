#pragma once

#include <QLabel>
#include <QTabWidget>

#include "widgets/figures/figure_kinds.h"
#include "widgets/figures/lobes_figure.h"
#include "widgets/panels/comparison_panel.h"
#include "widgets/panels/overlay_panel.h"

namespace lobewise {

/// The large figures, one to a tab, over a line that reads out the map under the pointer.
class PlotTabs : public QWidget {
    Q_OBJECT

public:
    explicit PlotTabs(QWidget* parent = nullptr);

    /// Takes over a page whose figures have jobs of their own. `rank` is as FigureKind::tab.
    void addPage(QWidget* page, const QString& title, const QString& tip, int rank,
                 const std::function<bool(const Project&)>& suits = {});

    // These two are for the figures of the main analysis.
    void present(const AnalysisPtr& analysis);
    void setStale(bool stale);
    /// Hides the tabs that mean nothing for it.
    void suit(const Project& project);
    void setPicked(const std::optional<CutPoint>& point);

    [[nodiscard]] Figure& current() const;
    [[nodiscard]] LobesFigure& lobes() const { return *m_lobes; }
    [[nodiscard]] ComparisonPanel& comparison() const { return *m_comparison; }
    [[nodiscard]] OverlayPanel& overlay() const { return *m_overlay; }

Q_SIGNALS:
    void picked(lobewise::CutPoint point);

private:
    struct Page {
        QWidget* widget;
        std::function<bool(const Project&)> suits;
    };

    void showTab(QWidget* page, bool shown);
    void showReadOut(const QString& text);

    QTabWidget* m_tabs = new QTabWidget;
    QLabel* m_readOut = new QLabel;
    std::multimap<int, Page> m_pages;  ///< By rank, shown or not.
    std::vector<std::pair<AnalysisFigure*, FigureKind>> m_figures;
    LobesFigure* m_lobes = new LobesFigure;
    ComparisonPanel* m_comparison = new ComparisonPanel;
    OverlayPanel* m_overlay = new OverlayPanel;
};

}  // namespace lobewise
