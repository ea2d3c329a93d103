#include "widgets/panels/plot_tabs.h"

#include "widgets/figures/belief_figure.h"
#include "widgets/figures/turning_figure.h"
#include "widgets/panels/figure_menu.h"

namespace lobewise {

PlotTabs::PlotTabs(QWidget* parent) : QWidget(parent) {
    addTabs();
    for (Figure* figure : m_tabs->findChildren<Figure*>()) FigureMenu::attach(*figure);

    auto* readOut = new QLabel;
    readOut->setObjectName("read-out");
    readOut->setTextFormat(Qt::PlainText);
    readOut->setIndent(4);
    readOut->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto showReadOut = [this, readOut](const QString& text) {
        const bool plane = current().findChild<CutPlane*>() != nullptr;
        const QString hint = plane ? tr("Click picks a cut, wheel zooms, drag moves, right-click exports.")
                                   : tr("Right-click to export.");
        readOut->setText(text.isEmpty() ? hint : text);
        readOut->setForegroundRole(text.isEmpty() ? QPalette::PlaceholderText : QPalette::WindowText);
    };
    showReadOut({});
    for (MapFigure* map : m_tabs->findChildren<MapFigure*>()) connect(map, &MapFigure::hovered, readOut, showReadOut);
    connect(&m_widths->figure(), &WidthFigure::hovered, readOut, showReadOut);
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
    for (TurningFigure* figure : findChildren<TurningFigure*>()) {
        // A draft holds none of these, and their tabs must not flicker.
        if (!analysis->draft) showTab(figure, TurningFigure::suits(figure->kind(), *analysis));
    }
}

void PlotTabs::suit(const Project& project) {
    showTab(m_comparison,
            project.force.has(Field::ProcessDamping) && project.force.quantities.at(Field::ProcessDamping).uncertain());
    showTab(m_lobes, project.hasModel());
    showTab(m_chatter, project.hasModel() && !project.turning());
    showTab(m_widths, project.hasModel() && !project.turning());
    for (TurningFigure* figure : findChildren<TurningFigure*>()) {
        if (!project.turning()) showTab(figure, false);
    }
}

void PlotTabs::setStale(bool stale) {
    for (AnalysisFigure* figure : m_figures) figure->setStale(stale);
    m_comparison->combined().setStale(stale);
}

void PlotTabs::setPicked(const std::optional<CutPoint>& point) {
    for (CutPlane* plane : findChildren<CutPlane*>()) plane->setPicked(point);
}

Figure& PlotTabs::current() const {
    QWidget* page = m_tabs->currentWidget();
    auto* figure = qobject_cast<Figure*>(page);
    return figure != nullptr ? *figure : *page->findChildren<Figure*>().back();
}

void PlotTabs::addTabs() {
    const auto add = [this](QWidget* page, const QString& title, const QString& tip) {
        if (auto* figure = qobject_cast<AnalysisFigure*>(page)) m_figures << figure;
        page->setAccessibleName(title);
        page->setAccessibleDescription(tip);
        m_pages << page;
        showTab(page, true);
    };
    add(new MapFigure(MapFigure::Kind::Probability), tr("Stability"),
        tr("The chance that each speed and depth runs without chatter."));
    add(new MapFigure(MapFigure::Kind::Gain), tr("Expected gain"),
        tr("What a test would add to the best removal rate, times its chance of being stable."));
    add(m_widths, tr("Width"), tr("The chance of a stable cut over speed and width, at one depth."));
    using enum TurningFigure::Kind;
    add(new TurningFigure(Damping), tr("Damping"),
        tr("How near chatter each cut was: it starts where the damping reaches zero."));
    add(new TurningFigure(Bounds), tr("Bounds"),
        tr("The uncertainty of the limit: percentiles, and the published second-order bounds."));
    add(new TurningFigure(Sensitivity), tr("Sensitivity"), tr("Which values are worth learning."));
    add(new TurningFigure(Alpha), tr("Alpha"), tr("The evidence for each weighting of the residual likelihood."));
    add(new MapFigure(MapFigure::Kind::Information), tr("Information"), tr("How much a test would teach."));
    add(new BeliefFigure(BeliefFigure::Kind::Marginals), tr("Parameters"),
        tr("Each uncertain value before the cuts (prior) and after them (posterior)."));
    add(new BeliefFigure(BeliefFigure::Kind::Corner), tr("Correlations"),
        tr("Which values the cuts cannot tell apart."));
    add(m_lobes, tr("Lobes"), tr("The classic stability limit, from the nominal values alone."));
    add(m_overlay, tr("Compare"), tr("The limit against that before any cut, or against another set-up."));
    add(m_chatter, tr("Kind of chatter"), tr("Simulated: whether the vibration repeats with the teeth."));
    add(m_comparison, tr("Separated"),
        tr("Force coefficients from the fast cuts, and process damping from the slow ones."));
}

/// Tabs are taken out and not hidden, since the arrow keys and the scrolling of the bar stumble over hidden ones.
void PlotTabs::showTab(QWidget* page, bool shown) {
    const int index = m_tabs->indexOf(page);
    if (index >= 0 && !shown) m_tabs->removeTab(index);
    if (index >= 0 || !shown) return;
    const auto before = std::ranges::count_if(m_pages.first(m_pages.indexOf(page)),
                                              [this](QWidget* other) { return m_tabs->indexOf(other) >= 0; });
    m_tabs->setTabToolTip(m_tabs->insertTab(static_cast<int>(before), page, page->accessibleName()),
                          page->accessibleDescription());
}

}  // namespace lobewise
