#include "widgets/panels/plot_tabs.h"

#include <QShortcut>
#include <QVBoxLayout>

#include "widgets/cut_facts.h"
#include "widgets/figures/receptance_figure.h"
#include "widgets/look/scale.h"

namespace lobewise {

namespace {

constexpr int mainPages = 3;

}  // namespace

PlotTabs::PlotTabs(QWidget* parent) : QWidget(parent) {
    for (const FigureKind& kind : figureKinds()) {
        if (kind.tab > 0) addPage(m_figures.emplace_back(kind.make(), kind).first, kind.title, kind.tip, kind.tab);
    }
    addPage(m_lobes, tr("Lobes"), tr("The classic stability limit: as entered, or as learned with its band."), 25,
            &Project::hasModel);
    addPage(m_whatIf, tr("What if"), tr("The limit with another stick-out, holder, number of teeth or width."), 26,
            &Project::hasModel);
    connect(m_lobes->findChild<CutPlane*>(), &CutPlane::hovered, this,
            [this](const std::optional<CutPoint>& point) { showReadOut(readOutAt(point)); });
    addPage(m_overlay, tr("Compare"), tr("The limit against that before any cut, or against another set-up."), 90);
    addPage(m_comparison, tr("Separated"),
            tr("Force coefficients from the fast cuts, and process damping from the slow ones."), 110,
            [](const Project& project) {
                return project.force.has(Field::ProcessDamping) &&
                       project.force.quantities.at(Field::ProcessDamping).uncertain();
            });

    m_readOut->setObjectName("read-out");
    m_readOut->setAlignment(Qt::AlignTop);
    showReadOut({});
    setType(*m_readOut, Type::Small);
    m_bar->setExpanding(false);
    m_bar->setDrawBase(false);
    connect(m_bar, &QTabBar::currentChanged, this, [this](int index) { showPage(m_tabbed.at(index)); });
    m_more->setToolTipsVisible(true);
    m_more->setObjectName("more plots");
    // Once the click has turned to that tab.
    connect(m_bar, &QTabBar::tabBarClicked, this, &PlotTabs::showMenu, Qt::QueuedConnection);
    new QShortcut(Qt::Key_Down, m_bar, this, [this] { showMenu(); }, Qt::WidgetShortcut);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_bar);
    layout->addWidget(m_stack, 1);
    layout->addWidget(m_readOut);
}

void PlotTabs::addPage(QWidget* page, const QString& title, const QString& tip, int rank,
                       const std::function<bool(const Project&)>& suits) {
    page->setAccessibleName(title);
    page->setAccessibleDescription(tip);
    m_pages.emplace(rank, Page{page, suits});
    m_stack->addWidget(page);
    showPage(pages().front());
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
        if (kind.suits && !analysis->draft) offer(figure, kind.suits(*analysis));
    }
    m_comparison->presentCombined(analysis);
    m_analysis = analysis;
    for (CutPlane* plane : findChildren<CutPlane*>())
        plane->snapTo(analysis->draft ? std::vector<double>() : analysis->probability.speedsRpm);
}

void PlotTabs::suit(const Project& project) {
    for (const auto& [rank, page] : m_pages) {
        if (page.suits) offer(page.widget, page.suits(project));
    }
    for (const auto& [figure, kind] : m_figures) {
        if (kind.process != nullptr && kind.process != &project.process()) offer(figure, false);
    }
}

void PlotTabs::setStale(bool stale) {
    for (const auto& [figure, kind] : m_figures) figure->setStale(stale);
    m_comparison->combined().setStale(stale);
    m_stale = stale;
    if (!current().underMouse()) showReadOut({});
}

void PlotTabs::setLearned(bool learned) {
    findChild<ReceptanceFigure*>()->setLearned(learned);
}

QString PlotTabs::readOutAt(const std::optional<CutPoint>& point) const {
    // A speed that is half typed would keep the solver busy for long.
    const bool known = point && m_analysis && !m_stale &&
                       m_analysis->project.range.speedRpm.contains(point->speedRpm) &&
                       m_analysis->project.range.depthMm.contains(point->depthMm);
    return known ? CutFacts::readOut(*m_analysis, *point) : QString();
}

void PlotTabs::setPicked(const std::optional<CutPoint>& point) {
    for (CutPlane* plane : findChildren<CutPlane*>()) plane->setPicked(point);
    if (std::exchange(m_picked, point) != point) showReadOut({});
}

Figure& PlotTabs::current() const {
    QWidget* page = m_stack->currentWidget();
    auto* figure = qobject_cast<Figure*>(page);
    return figure != nullptr ? *figure : *page->findChildren<Figure*>().back();
}

QWidgetList PlotTabs::pages() const {
    QWidgetList offered;
    for (const auto& [rank, page] : m_pages) {
        if (page.offered) offered << page.widget;
    }
    return offered;
}

void PlotTabs::showPage(QWidget* page) {
    m_stack->setCurrentWidget(page);
    layOutTabs();
    showReadOut({});
}

int PlotTabs::currentRank() const {
    return std::ranges::find(m_pages, m_stack->currentWidget(), [](const auto& entry) { return entry.second.widget; })
        ->first;
}

void PlotTabs::showRank(int rank) {
    if (const auto found = m_pages.find(rank); found != m_pages.end() && found->second.offered)
        showPage(found->second.widget);
}

void PlotTabs::offer(QWidget* page, bool offered) {
    for (auto& [rank, other] : m_pages) {
        if (other.widget != page || std::exchange(other.offered, offered) == offered) continue;
        showPage(pages().contains(m_stack->currentWidget()) ? m_stack->currentWidget() : pages().front());
    }
}

/// The fourth tab holds the page that was last chosen from the menu.
void PlotTabs::layOutTabs() {
    const QWidgetList all = pages();
    QWidgetList tabbed = all.mid(0, mainPages);
    const bool fromMenu = !tabbed.contains(m_stack->currentWidget());
    QWidget* last = fromMenu ? m_stack->currentWidget() : m_tabbed.value(mainPages);
    if (all.size() > mainPages) tabbed << (all.indexOf(last) >= mainPages ? last : all[mainPages]);

    const QSignalBlocker blocker(m_bar);
    m_tabbed = tabbed;
    while (m_bar->count() > tabbed.size()) m_bar->removeTab(0);
    for (int i = 0; i < tabbed.size(); ++i) {
        if (i == m_bar->count()) m_bar->addTab({});
        const bool named = i < mainPages || fromMenu;
        m_bar->setTabText(i, (named ? tabbed[i]->accessibleName() : tr("More")) + (i < mainPages ? "" : " ▾"));
        m_bar->setTabToolTip(i, named ? tabbed[i]->accessibleDescription() : QString());
    }
    m_bar->setCurrentIndex(static_cast<int>(tabbed.indexOf(m_stack->currentWidget())));

    // Later, since one of them may be what has called this.
    for (QAction* action : m_more->actions()) {
        m_more->removeAction(action);
        action->deleteLater();
    }
    for (QWidget* page : all.mid(mainPages))
        m_more->addAction(page->accessibleName(), this, [this, page] { showPage(page); })
            ->setToolTip(page->accessibleDescription());
}

void PlotTabs::showMenu() {
    if (m_bar->currentIndex() == mainPages) m_more->popup(m_bar->mapToGlobal(m_bar->tabRect(mainPages).bottomLeft()));
}

void PlotTabs::showReadOut(QString text) {
    const bool plane = current().findChild<CutPlane*>() != nullptr;
    if (text.isEmpty() && plane) text = readOutAt(m_picked);
    const QString hint =
        plane ? tr("Click picks a cut, wheel zooms, drag moves, right-click exports.") : tr("Right-click to export.");
    m_readOut->setText(text.isEmpty() ? hint : text);
    m_readOut->setForegroundRole(text.isEmpty() ? QPalette::PlaceholderText : QPalette::WindowText);
}

}  // namespace lobewise
