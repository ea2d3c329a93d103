#include "widgets/panels/plot_tabs.h"

#include <QVBoxLayout>

namespace lobewise {

PlotTabs::PlotTabs(QWidget* parent) : QWidget(parent) {
    for (const FigureKind& kind : figureKinds()) {
        if (kind.tab > 0) addPage(m_figures.emplace_back(kind.make(), kind).first, kind.title, kind.tip, kind.tab);
    }
    addPage(m_lobes, tr("Lobes"), tr("The classic stability limit, from the nominal values alone."), 80,
            &Project::hasModel);
    addPage(m_overlay, tr("Compare"), tr("The limit against that before any cut, or against another set-up."), 90);
    addPage(m_comparison, tr("Separated"),
            tr("Force coefficients from the fast cuts, and process damping from the slow ones."), 110,
            [](const Project& project) {
                return project.force.has(Field::ProcessDamping) &&
                       project.force.quantities.at(Field::ProcessDamping).uncertain();
            });

    m_readOut->setObjectName("read-out");
    m_readOut->setTextFormat(Qt::PlainText);
    m_readOut->setIndent(4);
    m_readOut->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    showReadOut({});
    connect(m_tabs, &QTabWidget::currentChanged, m_readOut, [this] { showReadOut({}); });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_readOut);
}

void PlotTabs::addPage(QWidget* page, const QString& title, const QString& tip, int rank,
                       const std::function<bool(const Project&)>& suits) {
    page->setAccessibleName(title);
    page->setAccessibleDescription(tip);
    m_pages.emplace(rank, Page{page, suits});
    showTab(page, true);
    QList<Figure*> figures = page->findChildren<Figure*>();
    if (auto* figure = qobject_cast<Figure*>(page)) figures << figure;
    for (Figure* figure : figures)
        connect(figure, &Figure::hovered, m_readOut, [this](const QString& text) { showReadOut(text); });
    for (CutPlane* plane : page->findChildren<CutPlane*>()) connect(plane, &CutPlane::picked, this, &PlotTabs::picked);
}

void PlotTabs::present(const AnalysisPtr& analysis) {
    for (const auto& [figure, kind] : m_figures) {
        figure->present(analysis);
        // A draft holds less, and tabs must not flicker.
        if (kind.suits && !analysis->draft) showTab(figure, kind.suits(*analysis));
    }
    m_comparison->presentCombined(analysis);
}

void PlotTabs::suit(const Project& project) {
    for (const auto& [rank, page] : m_pages) {
        if (page.suits) showTab(page.widget, page.suits(project));
    }
    for (const auto& [figure, kind] : m_figures) {
        if (kind.process != nullptr && kind.process != &project.process()) showTab(figure, false);
    }
}

void PlotTabs::setStale(bool stale) {
    for (const auto& [figure, kind] : m_figures) figure->setStale(stale);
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

/// Tabs are taken out and not hidden, since the arrow keys and the scrolling of the bar stumble over hidden ones.
void PlotTabs::showTab(QWidget* page, bool shown) {
    const int index = m_tabs->indexOf(page);
    if (index >= 0 && !shown) m_tabs->removeTab(index);
    if (index >= 0 || !shown) return;
    int before = 0;
    for (auto other = m_pages.begin(); other->second.widget != page; ++other)
        before += m_tabs->indexOf(other->second.widget) >= 0 ? 1 : 0;
    m_tabs->setTabToolTip(m_tabs->insertTab(before, page, page->accessibleName()), page->accessibleDescription());
}

void PlotTabs::showReadOut(const QString& text) {
    const bool plane = current().findChild<CutPlane*>() != nullptr;
    const QString hint =
        plane ? tr("Click picks a cut, wheel zooms, drag moves, right-click exports.") : tr("Right-click to export.");
    m_readOut->setText(text.isEmpty() ? hint : text);
    m_readOut->setForegroundRole(text.isEmpty() ? QPalette::PlaceholderText : QPalette::WindowText);
}

}  // namespace lobewise
