#pragma once

#include "widgets/figures/chatter_figure.h"
#include "widgets/figures/lobes_figure.h"
#include "widgets/panels/comparison_panel.h"
#include "widgets/panels/overlay_panel.h"
#include "widgets/panels/width_panel.h"

#include <QTabWidget>

namespace lobewise {

/// The large figures, one to a tab, over a line that reads out the map under the pointer.
class PlotTabs : public QWidget {
    Q_OBJECT

public:
    explicit PlotTabs(QWidget* parent = nullptr);

    // These two are for the figures of the main analysis; the others have jobs of their own.
    void present(const AnalysisPtr& analysis);
    void setStale(bool stale);
    /// Hides the tabs that mean nothing for it.
    void suit(const Project& project);

    void setPicked(const std::optional<CutPoint>& point);

    [[nodiscard]] Figure& current() const;
    [[nodiscard]] LobesFigure& lobes() const { return *m_lobes; }
    [[nodiscard]] ChatterFigure& chatter() const { return *m_chatter; }
    [[nodiscard]] ComparisonPanel& comparison() const { return *m_comparison; }
    [[nodiscard]] WidthPanel& widths() const { return *m_widths; }
    [[nodiscard]] OverlayPanel& overlay() const { return *m_overlay; }

Q_SIGNALS:
    void picked(lobewise::CutPoint point);

private:
    void addTabs();
    void showTab(QWidget* page, bool shown);

    QTabWidget* m_tabs = new QTabWidget;
    QWidgetList m_pages;  ///< In the order of their tabs, shown or not.
    QList<AnalysisFigure*> m_figures;
    LobesFigure* m_lobes = new LobesFigure;
    ChatterFigure* m_chatter = new ChatterFigure;
    ComparisonPanel* m_comparison = new ComparisonPanel;
    WidthPanel* m_widths = new WidthPanel;
    OverlayPanel* m_overlay = new OverlayPanel;
};

}  // namespace lobewise
