#pragma once

#include "widgets/editors/text_table.h"
#include "widgets/figures/figure.h"

#include <QPagedPaintDevice>
#include <deque>

namespace lobewise {

/// Sets plain text, tables and figures one under the other, and starts pages as they fill. Nothing is read as markup.
/// Lengths are in pixels of 1/96 inch.
class PageFlow {
    Q_DECLARE_TR_FUNCTIONS(PageFlow)

public:
    /// `footer` stands on each page, before its number. Throws an InputError if the device cannot be painted on.
    PageFlow(QPagedPaintDevice& device, QString footer);

    [[nodiscard]] double room() const { return m_area.bottom() - m_y; }

    /// On a new page unless there is room for `following` under it.
    void heading(const QString& text, double following = 70);
    void text(const QString& text, int pixels = 12, QFont::Weight weight = QFont::Normal, int mostLines = INT_MAX);
    /// Whole on one page with its title, unless it is longer than a page. A header is repeated on each.
    void table(const TextTable& rows, bool header = true, const QString& title = {});
    /// Here, with no caption of any kind.
    void figure(Figure& figure, double height);
    /// For a numbered figure. They come in the order of these calls, wherever they fill a page that would end early,
    /// and somewhat lower or higher for that. Each caption has the figure's own after it.
    void queueFigure(std::shared_ptr<Figure> figure, double height, const QString& caption);
    /// Places so many of those now.
    void placeFigures(std::size_t count = SIZE_MAX);
    /// `draw` gets the painter and its place.
    void drawing(double height, const std::function<void(QPainter&, const QRectF&)>& draw);

private:
    struct Queued {
        std::shared_ptr<Figure> figure;
        double height;
        QString caption;
    };

    /// False if the page has too little room for it.
    bool placeFigure();
    [[nodiscard]] double heightOf(const QStringList& cells, const QList<double>& widths, bool bold) const;
    void needRoom(double height);
    void startPage();
    [[nodiscard]] QStringList linesOf(const QString& text, const QFont& font, double width) const;
    [[nodiscard]] QList<double> columnWidths(const TextTable& rows) const;
    /// `onNewPage` runs on each new page that the row needs.
    void tableRow(const QStringList& cells, const QList<double>& widths, bool bold,
                  const std::function<void()>& onNewPage);

    QPagedPaintDevice& m_device;
    QCPPainter m_painter;
    QString m_footer;
    QRectF m_area;
    double m_y = 0;
    int m_pages = 0;
    int m_figures = 0;
    std::deque<Queued> m_queue;
};

}  // namespace lobewise
