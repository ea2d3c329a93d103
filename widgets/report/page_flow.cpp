#include "widgets/report/page_flow.h"

#include "engine/base/input_error.h"
#include "widgets/figures/figure_export.h"
#include "widgets/figures/style.h"
#include "widgets/wording.h"

#include <QTextLayout>

namespace lobewise {
namespace {

constexpr int cellPixels = 11;
constexpr double cellGap = 12;
constexpr double lineSpacing = 1.4;

}  // namespace

PageFlow::PageFlow(QPagedPaintDevice& device, QString footer) : m_device(device), m_footer(std::move(footer)) {
    if (!m_painter.begin(&device)) throw InputError({}, translate("Engine", "The printer does not take the pages."));
    useVectors(m_painter);
    const double scale = device.logicalDpiX() / 96.0;
    m_painter.scale(scale, scale);
    m_area = {0, 0, device.width() / scale, device.height() / scale - 26};
    startPage();
}

void PageFlow::heading(const QString& text, double following) {
    needRoom(44 + following);
    if (m_y > 0) m_y += 12;
    this->text(text, 16, QFont::Bold);
}

void PageFlow::text(const QString& text, int pixels, QFont::Weight weight, int mostLines) {
    const QFont font = figureFont(pixels, weight);
    QStringList lines = linesOf(text, font, m_area.width() - pixels);
    if (lines.size() > mostLines) {
        lines.resize(mostLines);
        lines.back() += "…";
    }
    for (const QString& line : lines) {
        needRoom(lineSpacing * pixels);
        m_painter.setFont(font);
        m_painter.drawText(QPointF(0, m_y + pixels), line);
        m_y += lineSpacing * pixels;
    }
    m_y += 5;
}

double PageFlow::heightOf(const QStringList& cells, const QList<double>& widths, bool bold) const {
    qsizetype lines = 1;
    for (int i = 0; i < widths.size(); ++i)
        lines = std::max(lines, linesOf(cells.value(i), figureFont(cellPixels, bold ? QFont::Bold : QFont::Normal),
                                        widths[i] - cellGap)
                                    .size());
    return lineSpacing * cellPixels * static_cast<double>(lines) + 3;
}

void PageFlow::table(const TextTable& rows, bool header, const QString& title) {
    const QList<double> widths = columnWidths(rows);
    const std::function<void()> repeatHeader = [&] {
        if (header) tableRow(rows.front(), widths, true, {});
    };
    constexpr double titleHeight = 44;
    double height = title.isEmpty() ? 4 : titleHeight;
    for (int row = 0; row < rows.size() && height <= m_area.height(); ++row)
        height += heightOf(rows[row], widths, header && row == 0);
    needRoom(height <= m_area.height() ? height : 4 * titleHeight);
    if (!title.isEmpty()) heading(title, 0);
    for (int row = 0; row < rows.size(); ++row)
        tableRow(rows[row], widths, header && row == 0, row == 0 ? nullptr : repeatHeader);
    m_y += 10;
}

void PageFlow::figure(Figure& figure, double height) {
    drawing(height, [&](QPainter& painter, const QRectF& place) {
        painter.translate(place.topLeft());
        paintFigure(figure, m_painter,
                    {.widthMm = place.width() / ExportOptions::pixelsPerMm,
                     .heightMm = place.height() / ExportOptions::pixelsPerMm,
                     .fontPt = 8,
                     .look = {.title = QString(), .caption = false}});
    });
}

void PageFlow::queueFigure(std::shared_ptr<Figure> figure, double height, const QString& caption) {
    m_queue.push_back({std::move(figure), height, caption});
}

bool PageFlow::placeFigure() {
    constexpr double captionHeight = 68;
    constexpr double leastShare = 0.62;
    const double space = room() - captionHeight;
    if (m_queue.empty() || (space < leastShare * m_queue.front().height && m_y > 0)) return false;
    const Queued next = m_queue.front();
    m_queue.pop_front();
    const bool last = m_queue.empty() || space - next.height < leastShare * m_queue.front().height + captionHeight;
    figure(*next.figure, std::min(space, last ? 1.6 * next.height : next.height));
    const QString own = next.figure->printedCaption();
    text(tr("Figure %1. %2").arg(QString::number(++m_figures), next.caption + (own.isEmpty() ? own : " " + own + ".")),
         cellPixels, QFont::Normal, 3);
    m_y += 8;
    return true;
}

void PageFlow::placeFigures(std::size_t count) {
    for (; count > 0 && !m_queue.empty(); --count) {
        if (placeFigure()) continue;
        m_device.newPage();
        startPage();
        placeFigure();
    }
}

void PageFlow::drawing(double height, const std::function<void(QPainter&, const QRectF&)>& draw) {
    height = std::min(height, m_area.height());
    needRoom(height);
    m_painter.save();
    m_painter.setFont(figureFont(12));
    draw(m_painter, {0, m_y, m_area.width(), height});
    m_painter.restore();
    m_y += height + 8;
}

void PageFlow::needRoom(double height) {
    if (height <= room() || m_y == 0) return;
    while (placeFigure()) {
    }
    m_device.newPage();
    startPage();
}

void PageFlow::startPage() {
    m_y = 0;
    const QRectF line(0, m_area.bottom() + 8, m_area.width(), 16);
    m_painter.setFont(figureFont(10));
    m_painter.setPen(QColor(90, 90, 90));
    m_painter.drawText(line, Qt::AlignLeft,
                       m_painter.fontMetrics().elidedText(m_footer, Qt::ElideRight, qRound(line.width()) - 60));
    m_painter.drawText(line, Qt::AlignRight, QString::number(++m_pages));
    m_painter.setPen(Qt::black);
}

QStringList PageFlow::linesOf(const QString& text, const QFont& font, double width) const {
    QStringList lines;
    for (const QString& paragraph : text.split('\n')) {
        QTextLayout layout(Wording::line(paragraph.toStdString()), font, &m_device);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines << layout.text().mid(line.textStart(), line.textLength());
        }
        layout.endLayout();
    }
    return lines;
}

QList<double> PageFlow::columnWidths(const TextTable& rows) const {
    const QFontMetricsF metrics(figureFont(cellPixels, QFont::Bold), &m_device);
    QList<double> widths(rows.value(0).size());
    for (const QStringList& row : rows) {
        for (int i = 0; i < widths.size(); ++i)
            widths[i] = std::max(widths[i], metrics.horizontalAdvance(row.value(i)) + cellGap + 1);
    }
    // The widest columns give way, and wrap.
    double most = m_area.width();
    const auto total = [&] {
        return std::accumulate(widths.begin(), widths.end(), 0.0,
                               [&](double sum, double width) { return sum + std::min(width, most); });
    };
    while (total() > m_area.width()) most -= 1;
    const double spare = (m_area.width() - total()) / static_cast<double>(widths.size());
    for (double& width : widths) width = std::min(width, most) + spare;
    return widths;
}

void PageFlow::tableRow(const QStringList& cells, const QList<double>& widths, bool bold,
                        const std::function<void()>& onNewPage) {
    const QFont font = figureFont(cellPixels, bold ? QFont::Bold : QFont::Normal);
    constexpr double step = lineSpacing * cellPixels;
    QList<QStringList> columns;
    qsizetype lines = 1;
    for (int i = 0; i < widths.size(); ++i) {
        columns << linesOf(cells.value(i), font, widths[i] - cellGap);
        lines = std::max(lines, columns.back().size());
    }
    for (int line = 0; line < lines; ++line) {
        const int page = m_pages;
        needRoom(3 + step * static_cast<double>(line == 0 ? std::min<qsizetype>(lines, 6) : 1));
        if (page != m_pages && onNewPage) onNewPage();
        m_painter.setFont(font);
        double x = 0;
        for (int i = 0; i < columns.size(); x += widths[i++])
            m_painter.drawText(QPointF(x, m_y + cellPixels + 2), columns[i].value(line));
        m_y += step;
    }
    m_y += 3;
    m_painter.fillRect(QRectF(0, m_y - 0.3, m_area.width(), bold ? 0.9 : 0.4),
                       bold ? QColor(Qt::black) : QColor(190, 190, 190));
}

}  // namespace lobewise
