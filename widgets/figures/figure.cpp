#include "widgets/figures/figure.h"

#include "widgets/figures/style.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

class Veil : public QCPLayerable {
public:
    explicit Veil(QCustomPlot* plot) : QCPLayerable(plot, "overlay") { setVisible(false); }

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}

    void draw(QCPPainter* painter) override {
        const QRect all = parentPlot()->viewport();
        painter->fillRect(all, QColor(255, 255, 255, 130));
        painter->setFont(figureFont(18, QFont::Bold));
        painter->setPen(QColor(70, 70, 70));
        painter->drawText(all, Qt::AlignCenter, Figure::tr("Out of date"));
    }
};

void showFitted(QCPTextElement& element, const QString& text, int width) {
    element.setText(QFontMetrics(element.font()).elidedText(text, Qt::ElideRight, width - 30));
}

}  // namespace

Figure::Figure(QWidget* parent)
    : QCustomPlot(parent),
      m_title(new QCPTextElement(this, {}, figureFont(14, QFont::Bold))),
      m_caption(new QCPTextElement(this, {}, figureFont(12))),
      m_body(new QCPLayoutGrid),
      m_veil(new Veil(this)) {
    setLocale(QLocale::c());
    setAutoAddPlottableToLegend(false);
    setMinimumSize(240, 180);
    addLayer(dataLayer, layer("main"));
    addLayer(aboveDataLayer, layer(dataLayer));

    QCPAxisRect* axes = axisRect();
    styleAxes(*axes);
    plotLayout()->take(axes);
    plotLayout()->addElement(0, 0, m_title);
    plotLayout()->addElement(1, 0, m_caption);
    plotLayout()->addElement(2, 0, m_body);
    m_body->addElement(0, 0, axes);
    plotLayout()->addElement(3, 0, legend);
    plotLayout()->setRowStretchFactor(3, 0.001);
    plotLayout()->setRowSpacing(0);
    m_title->setMargins({2, 6, 2, 0});

    legend->setVisible(true);
    legend->setBorderPen(Qt::NoPen);
    legend->setBrush(Qt::NoBrush);
    legend->setFont(figureFont(12));
    legend->setIconSize(22, 20);
    legend->setIconTextPadding(8);
    legend->setRowSpacing(0);
    legend->setMargins({20, 0, 10, 4});
}

void Figure::setStale(bool stale) {
    if (stale == this->stale() || empty()) return;
    m_veil->setVisible(stale);
    if (isVisible()) replot(rpQueuedReplot);
}

void Figure::redraw() {
    if (empty()) return;
    const bool wasStale = stale();
    rebuildWith(m_build);
    setStale(wasStale);
}

void Figure::paintTo(QCPPainter& painter, QSize size) {
    buildIfDue();
    fitTo(size.width(), false);
    toPainter(&painter, size.width(), size.height());
    fitTo(width());
    if (isVisible()) replot();
}

void Figure::rebuildWith(std::function<void()> build) {
    m_build = std::move(build);
    m_due = true;
    m_veil->setVisible(false);
    if (!isVisible()) return;
    buildIfDue();
    replot();
}

void Figure::setHeading(const Project& project, const QString& caption) {
    // Control characters have no glyph, and would make an SVG file invalid.
    static const QRegularExpression control(R"([\p{Cc}\x{FFFE}\x{FFFF}])");
    m_titleText = QString::fromStdString(project.name).replace(control, " ").simplified();
    m_captionText = caption;
}

QString Figure::captionOf(const Analysis& analysis) {
    const std::size_t cuts = analysis.project.enabledCuts().size();
    const QString known = cuts == 0   ? tr("Before any cut")
                          : cuts == 1 ? tr("After 1 cut")
                                      : tr("After %1 cuts").arg(cuts);
    if (analysis.learner == LearnerKind::ModelFree) return tr("%1, learned model-free").arg(known);
    if (analysis.separatedAtRpm)
        return tr("%1, separated at %2 rpm").arg(known, Wording::number(*analysis.separatedAtRpm));
    return (analysis.draft ? tr("%1, %2 solver, rough first picture") : tr("%1, %2 solver"))
        .arg(known, Wording::of(analysis.solver.kind));
}

QCPAxisRect& Figure::addPanel(int row, int column, int ticks) {
    auto* panel = new QCPAxisRect(this);
    body().addElement(row, column, panel);
    styleAxes(*panel);
    panel->setMinimumSize(20, 20);
    for (QCPAxis* axis : panel->axes()) {
        axis->setLayer("axes");
        axis->grid()->setVisible(false);
        axis->setSubTicks(false);
        axis->ticker()->setTickCount(ticks);
        axis->setLabelFont(figureFont(11));
        axis->setTickLabelFont(figureFont(10));
    }
    return *panel;
}

Sheet Figure::gridSheet(const Grid& grid, const std::string& heading) {
    Sheet rows{{"speed_rpm", "depth_mm", heading}};
    for (std::size_t i = 0; i < grid.speedsRpm.size(); ++i) {
        for (std::size_t j = 0; j < grid.depthsMm.size(); ++j)
            rows.push_back({grid.speedsRpm[i], grid.depthsMm[j], grid.at(i, j)});
    }
    return rows;
}

void Figure::showEvent(QShowEvent* event) {
    QCustomPlot::showEvent(event);
    buildIfDue();
    replot();
}

void Figure::resizeEvent(QResizeEvent* event) {
    fitTo(width());
    QCustomPlot::resizeEvent(event);
}

void Figure::buildIfDue() {
    if (!std::exchange(m_due, false)) return;
    legend->clearItems();
    clearPlottables();
    clearItems();
    m_build();
    fitTo(width());
}

void Figure::fitTo(int width, bool onScreen) {
    // A small figure needs its room for the plot.
    const bool titled = width >= 450 && !(m_compact && onScreen) && !m_titleText.isEmpty();
    showFitted(*m_title, titled ? m_titleText : QString(), width);
    m_title->setMinimumSize(0, titled ? 0 : 1);
    m_title->setMaximumSize(QWIDGETSIZE_MAX, titled ? QWIDGETSIZE_MAX : 1);
    showFitted(*m_caption, m_captionText, width);
    constexpr int itemWidth = 112;
    legend->setWrap(std::max(2, width / itemWidth));
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
}

void AnalysisFigure::present(const AnalysisPtr& analysis) {
    m_analysis = analysis;
    rebuildWith([this] { build(*m_analysis); });
}

}  // namespace lobewise
