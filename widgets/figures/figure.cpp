#include "widgets/figures/figure.h"

#include "widgets/cut_facts.h"
#include "widgets/figures/dark_figure.h"
#include "widgets/figures/recolour.h"
#include "widgets/figures/style.h"
#include "widgets/figures/ticks.h"
#include "widgets/figures/zoom.h"
#include "widgets/look/theme.h"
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
        painter->fillRect(all, faded(parentPlot()->palette().color(QPalette::Base), 140));
        painter->setFont(figureFont(18, QFont::Bold));
        painter->setPen(parentPlot()->palette().color(QPalette::Text));
        painter->drawText(all, Qt::AlignCenter, Figure::tr("Out of date"));
    }
};

/// On up to two lines. With no text it takes no room.
void showFitted(QCPTextElement& element, const QString& text, int width) {
    const QFontMetrics metrics(element.font());
    const int room = width - 20;
    const qsizetype fitting = metrics.elidedText(text, Qt::ElideRight, room).size();
    const qsizetype gap = metrics.horizontalAdvance(text) > room ? text.lastIndexOf(' ', fitting - 1) : -1;
    element.setText((gap > 0 ? text.left(gap) + "\n" : QString()) +
                    metrics.elidedText(text.mid(gap + 1), Qt::ElideRight, room));
    element.setMinimumSize(0, text.isEmpty() ? 1 : 0);
    element.setMaximumSize(QWIDGETSIZE_MAX, text.isEmpty() ? 1 : QWIDGETSIZE_MAX);
}

/// Until it fits into `room`, and back to its own size once there is more.
void shrinkLabel(QCPAxis& axis, int room) {
    if (axis.label().isEmpty()) return;
    QFont font = axis.labelFont();
    if (font.pixelSize() != axis.property("shrunk").toInt()) axis.setProperty("full", font.pixelSize());
    font.setPixelSize(axis.property("full").toInt());
    while (font.pixelSize() > 8 && QFontMetrics(font).size(0, axis.label()).width() > room)
        font.setPixelSize(font.pixelSize() - 1);
    axis.setProperty("shrunk", font.pixelSize());
    axis.setLabelFont(font);
}

}  // namespace

Figure::Figure(QWidget* parent)
    : QCustomPlot(parent),
      m_title(new QCPTextElement(this, {}, figureFont(14, QFont::Bold))),
      m_caption(new QCPTextElement(this, {}, figureFont(12))),
      m_body(new QCPLayoutGrid),
      m_veil(new Veil(this)),
      m_dark(isDark()) {
    // Only the decimal mark is wanted, and no grouping of digits.
    QLocale numbers(Wording::style().decimalMark == ',' ? QLocale::German : QLocale::C);
    numbers.setNumberOptions(QLocale::OmitGroupSeparator);
    setLocale(numbers);
    setAutoAddPlottableToLegend(false);
    setMinimumSize(200, 110);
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
    legend->setMaximumSize(QWIDGETSIZE_MAX - 1000, QWIDGETSIZE_MAX);  // An empty one would narrow the plot to nothing.
    legend->setBorderPen(Qt::NoPen);
    legend->setBrush(Qt::NoBrush);
    legend->setRowSpacing(0);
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

void Figure::paintTo(QCPPainter& painter, QSize size, const FigureLook& look) {
    const bool dark = m_dark;
    setDark(false);
    buildIfDue(size);
    m_printedCaption = m_captionText;
    const std::pair heading(m_titleText, m_captionText);
    if (look.title) m_titleText = Wording::line(look.title->toStdString());
    if (!look.caption || look.hidden.contains(tr("Caption"))) m_captionText.clear();
    {
        const AppliedLook applied(*this, size, look);
        fitTo(size, false);
        toPainter(&painter, size.width(), size.height());
    }

    std::tie(m_titleText, m_captionText) = heading;
    setDark(dark);
    redraw();
    fitTo(this->size());
}

QStringList Figure::layerNames() {
    buildIfDue(size());
    QStringList names;
    for (int i = 0; i < plottableCount(); ++i) names << plottable(i)->objectName();
    names << tr("Caption") << tr("Legend");
    names.removeAll(QString());
    names.removeAll(screenOnly);
    names.removeDuplicates();
    return names;
}

std::array<QCPAxis*, 2> Figure::mainAxes() {
    buildIfDue(size());
    if (axisRectCount() == 0) return {};
    return {axisRects().back()->axis(QCPAxis::atBottom), axisRect()->axis(QCPAxis::atLeft)};
}

std::array<QCPRange, 2> Figure::exportedRanges() {
    const Zoom* zoom = findChild<Zoom*>();
    if (m_fitted && zoom != nullptr && zoom->showsAll()) return *m_fitted;
    if (axisRectCount() == 0) return {};
    return {axisRect()->axis(QCPAxis::atBottom)->range(), axisRect()->axis(QCPAxis::atLeft)->range()};
}

void Figure::rebuildWith(std::function<void()> build) {
    m_build = std::move(build);
    m_due = true;
    m_veil->setVisible(false);
    if (!isVisible()) return;
    buildIfDue(size());
    replot();
}

void Figure::setHeading(const Project& project, const QString& caption) {
    m_titleText = Wording::line(project.name);
    m_captionText = caption;
    m_settings = settingsOf(project.figures, objectName().toStdString());
}

QString Figure::captionOf(const Analysis& analysis) {
    const std::size_t cuts = analysis.project.enabledCuts().size();
    QString known = cuts == 0 ? tr("Before any cut") : cuts == 1 ? tr("After 1 cut") : tr("After %1 cuts").arg(cuts);
    if (analysis.varies()) known = CutFacts::arc(analysis.project.engagement()) + ". " + known;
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
    if (m_dark && empty()) inkFrame(*this, true);
    buildIfDue(size());
    replot();
}

void Figure::resizeEvent(QResizeEvent* event) {
    if (isVisible()) buildIfDue(size());
    fitTo(this->size());
    QCustomPlot::resizeEvent(event);
}

void Figure::buildIfDue(QSize size) {
    const bool resized = std::exchange(m_detail, detailFor(size)) != detailFor(size);
    if (empty() || (!std::exchange(m_due, false) && !resized)) return;
    legend->clearItems();
    clearPlottables();
    clearItems();
    m_build();
    if (isDark()) inkFrame(*this, m_dark);
    if (m_dark) turnDark(*this);
    fitTo(this->size());
}

void Figure::fitTo(QSize size, bool onScreen) {
    const int width = size.width();
    for (QCPAxis* axis : findChildren<QCPAxis*>()) {
        if (axis->orientation() == Qt::Vertical) shrinkLabel(*axis, std::max(size.height() - 90, size.height() / 2));
    }
    // A lone plot shares its row only with a colour scale.
    const int across = axisRectCount() > 1 ? m_body->columnCount() : 1;
    for (const QCPAxisRect* axes : axisRects()) {
        fitTicks(*axes->axis(QCPAxis::atBottom), (width - (m_body->columnCount() > across ? 130 : 50)) / across - 20);
        fitTicks(*axes->axis(QCPAxis::atLeft),
                 std::max((size.height() - 90) / std::max(m_body->rowCount(), 1) - 20, 10));
    }
    // A small figure needs its room for the plot.
    const bool small = width < 520 || size.height() < 380;
    m_title->setFont(figureFont(small ? 12 : 14, QFont::Bold));
    m_caption->setFont(figureFont(small ? 11 : 12));
    legend->setFont(figureFont(small ? 11 : 12));
    legend->setIconSize(small ? QSize(19, onScreen ? 19 : 14) : QSize(22, 20));
    legend->setIconTextPadding(small ? 3 : 8);
    legend->setColumnSpacing(small ? 5 : 8);
    legend->setMargins(small ? QMargins(4, 0, 2, 2) : QMargins(20, 0, 10, 4));
    for (QCPAxis* axis : findChildren<QCPAxis*>()) axis->setLabelPadding(small ? 1 : 5);
    const bool titled = !onScreen || (width >= 450 && height() >= 300 && !m_compact);
    showFitted(*m_title, titled ? m_titleText : QString(), width);
    showFitted(*m_caption, m_captionText, width);
    // As many columns as fit, and within the plot few.
    const bool inside = legend->layout() != plotLayout();
    if (inside) legend->setMargins({4, 2, 4, 2});
    for (int columns = inside ? 1 + legend->itemCount() / 10 : std::max(legend->itemCount(), 1); columns >= 1;
         --columns) {
        legend->setWrap(columns);
        legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
        if (legend->minimumOuterSizeHint().width() <= width - 8) break;
    }
}

void Figure::setDark(bool dark) {
    if (std::exchange(m_dark, dark) != dark) m_due = !empty();
}

void AnalysisFigure::present(const AnalysisPtr& analysis) {
    m_analysis = analysis;
    rebuildWith([this] { build(*m_analysis); });
}

}  // namespace lobewise
