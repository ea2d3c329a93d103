#pragma once

#include <QTabWidget>

#include "widgets/figures/chatter_figure.h"
#include "widgets/figures/lobes_figure.h"
#include "widgets/panels/comparison_panel.h"

namespace lobewise {

/// The large figures, one to a tab, over a line that reads out the map under the pointer.
class PlotTabs : public QWidget {
    Q_OBJECT

public:
    explicit PlotTabs(QWidget* parent = nullptr);

    // These two are for the figures of the main analysis; the others have jobs of their own.
    void present(const AnalysisPtr& analysis);
    void setStale(bool stale);

    void setPicked(const std::optional<CutPoint>& point);

    [[nodiscard]] Figure& current() const;
    [[nodiscard]] LobesFigure& lobes() const { return *m_lobes; }
    [[nodiscard]] ChatterFigure& chatter() const { return *m_chatter; }
    [[nodiscard]] ComparisonPanel& comparison() const { return *m_comparison; }

Q_SIGNALS:
    void picked(lobewise::CutPoint point);

private:
    QTabWidget* m_tabs = new QTabWidget;
    QList<AnalysisFigure*> m_figures;
    LobesFigure* m_lobes = new LobesFigure;
    ChatterFigure* m_chatter = new ChatterFigure;
    ComparisonPanel* m_comparison = new ComparisonPanel;
};

}  // namespace lobewise
