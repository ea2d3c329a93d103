#pragma once

#include <QTabWidget>

#include "widgets/figures/lobes_figure.h"
#include "widgets/figures/map_figure.h"

namespace lobewise {

/// The large figures, one to a tab, over a line that reads out the map under the pointer.
class PlotTabs : public QWidget {
    Q_OBJECT

public:
    explicit PlotTabs(QWidget* parent = nullptr);

    void present(const AnalysisPtr& analysis);
    /// Of every figure but the lobes, which have a job of their own.
    void setStale(bool stale);
    void setPicked(const std::optional<CutPoint>& point);

    [[nodiscard]] Figure& current() const;
    [[nodiscard]] LobesFigure& lobes() const { return *m_lobes; }

Q_SIGNALS:
    void picked(lobewise::CutPoint point);
    void currentChanged();

private:
    QTabWidget* m_tabs = new QTabWidget;
    LobesFigure* m_lobes = new LobesFigure;
};

}  // namespace lobewise
