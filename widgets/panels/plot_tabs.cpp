#include "widgets/panels/plot_tabs.h"

#include "widgets/figures/belief_figure.h"
#include "widgets/panels/figure_menu.h"

namespace lobewise {

PlotTabs::PlotTabs(QWidget* parent) : QWidget(parent) {
    m_tabs->addTab(new MapFigure(MapFigure::Kind::Probability), tr("Stability"));
    m_tabs->addTab(new MapFigure(MapFigure::Kind::Gain), tr("Expected gain"));
    m_tabs->addTab(m_lobes, tr("Lobes"));
    m_tabs->addTab(new BeliefFigure(BeliefFigure::Kind::Marginals), tr("Parameters"));
    m_tabs->addTab(new BeliefFigure(BeliefFigure::Kind::Corner), tr("Correlations"));
    for (Figure* figure : m_tabs->findChildren<Figure*>()) FigureMenu::attach(*figure);

    auto* readOut = new QLabel;
    readOut->setObjectName("read-out");
    readOut->setTextFormat(Qt::PlainText);
    readOut->setIndent(4);
    readOut->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto showReadOut = [this, readOut](const QString& text) {
        const bool map = qobject_cast<MapFigure*>(&current()) != nullptr;
        const QString hint = map ? tr("Click to pick a test cut. Wheel to zoom, drag to move, right-click to export.")
                                 : tr("Right-click to export.");
        readOut->setText(text.isEmpty() ? hint : text);
        readOut->setStyleSheet(text.isEmpty() ? "color: #6e6e6e;" : "");
    };
    showReadOut({});
    for (MapFigure* map : m_tabs->findChildren<MapFigure*>()) {
        connect(map, &MapFigure::hovered, readOut, showReadOut);
        connect(map, &MapFigure::picked, this, &PlotTabs::picked);
    }
    connect(m_tabs, &QTabWidget::currentChanged, readOut, [this, showReadOut] {
        showReadOut({});
        Q_EMIT currentChanged();
    });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(readOut);
}

void PlotTabs::present(const AnalysisPtr& analysis) {
    for (AnalysisFigure* figure : findChildren<AnalysisFigure*>()) figure->present(analysis);
}

void PlotTabs::setStale(bool stale) {
    for (AnalysisFigure* figure : findChildren<AnalysisFigure*>()) figure->setStale(stale);
}

void PlotTabs::setPicked(const std::optional<CutPoint>& point) {
    for (MapFigure* map : findChildren<MapFigure*>()) map->setPicked(point);
}

Figure& PlotTabs::current() const {
    return *qobject_cast<Figure*>(m_tabs->currentWidget());
}

}  // namespace lobewise
