#include "widgets/panels/plot_tabs.h"

#include "widgets/figures/belief_figure.h"
#include "widgets/panels/figure_menu.h"

namespace lobewise {

PlotTabs::PlotTabs(QWidget* parent) : QWidget(parent) {
    const auto add = [this](AnalysisFigure* figure, const QString& title) {
        m_figures << figure;
        m_tabs->addTab(figure, title);
    };
    add(new MapFigure(MapFigure::Kind::Probability), tr("Stability"));
    add(new MapFigure(MapFigure::Kind::Gain), tr("Expected gain"));
    add(new MapFigure(MapFigure::Kind::Information), tr("Information"));
    add(new BeliefFigure(BeliefFigure::Kind::Marginals), tr("Parameters"));
    add(new BeliefFigure(BeliefFigure::Kind::Corner), tr("Correlations"));
    m_tabs->addTab(m_lobes, tr("Lobes"));
    m_tabs->addTab(m_chatter, tr("Kind of chatter"));
    m_tabs->addTab(m_comparison, tr("Separated"));
    for (Figure* figure : m_tabs->findChildren<Figure*>()) FigureMenu::attach(*figure);

    auto* readOut = new QLabel;
    readOut->setObjectName("read-out");
    readOut->setTextFormat(Qt::PlainText);
    readOut->setIndent(4);
    readOut->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto showReadOut = [this, readOut](const QString& text) {
        const bool plane = current().findChild<CutPlane*>() != nullptr;
        const QString hint = plane ? tr("Click to pick a cut. Wheel to zoom, drag to move, right-click to export.")
                                   : tr("Right-click to export.");
        readOut->setText(text.isEmpty() ? hint : text);
        readOut->setStyleSheet(text.isEmpty() ? "color: #6e6e6e;" : "");
    };
    showReadOut({});
    for (MapFigure* map : m_tabs->findChildren<MapFigure*>()) connect(map, &MapFigure::hovered, readOut, showReadOut);
    for (CutPlane* plane : m_tabs->findChildren<CutPlane*>())
        connect(plane, &CutPlane::picked, this, &PlotTabs::picked);
    connect(m_tabs, &QTabWidget::currentChanged, readOut, [showReadOut] { showReadOut({}); });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(readOut);
}

void PlotTabs::present(const AnalysisPtr& analysis) {
    for (AnalysisFigure* figure : m_figures) figure->present(analysis);
    m_comparison->presentCombined(analysis);
    const Quantity damping = analysis->project.force.has(Field::ProcessDamping)
                                 ? analysis->project.force.quantities.at(Field::ProcessDamping)
                                 : Quantity();
    m_tabs->setTabVisible(m_tabs->indexOf(m_comparison), damping.uncertain());
}

void PlotTabs::setStale(bool stale) {
    for (AnalysisFigure* figure : m_figures) figure->setStale(stale);
    m_comparison->combined().setStale(stale);
}

void PlotTabs::setPicked(const std::optional<CutPoint>& point) {
    for (CutPlane* plane : findChildren<CutPlane*>()) plane->setPicked(point);
}

Figure& PlotTabs::current() const {
    auto* figure = qobject_cast<Figure*>(m_tabs->currentWidget());
    return figure != nullptr ? *figure : m_comparison->separated();
}

}  // namespace lobewise
