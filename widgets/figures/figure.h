#pragma once

#include <functional>

#include "engine/base/delimited_text.h"
#include "engine/results/analysis.h"
#include "widgets/figures/figure_look.h"
#include "widgets/plotting.h"

namespace lobewise {

/// A plot with a heading and a legend. It follows the theme on the screen, and is on white in a file.
class Figure : public QCustomPlot {
    Q_OBJECT

public:
    /// Plottables on this layer are cut off at the frame of the axes, in SVG too.
    static constexpr const char* dataLayer = "data";
    static constexpr const char* aboveDataLayer = "above data";

    /// The name of a plottable that no file shows.
    static constexpr const char* screenOnly = "on the screen only";

    explicit Figure(QWidget* parent = nullptr);

    /// The plotted numbers.
    [[nodiscard]] virtual Sheet sheet() const = 0;
    [[nodiscard]] bool empty() const { return !m_build; }

    /// A stale figure is veiled, and says so.
    void setStale(bool stale);
    [[nodiscard]] bool stale() const { return m_veil->visible(); }

    /// Builds it again from the same result.
    void redraw();

    /// Lays the figure out for `size` and paints it.
    void paintTo(QCPPainter& painter, QSize size, const FigureLook& look = {});
    /// The names of all that can be left out.
    [[nodiscard]] QStringList layerNames();
    /// What its project has stored for its export.
    [[nodiscard]] const FigureSettings& settings() const { return m_settings; }
    /// The horizontal and the vertical axis of its first plot; null if it has none.
    [[nodiscard]] std::array<QCPAxis*, 2> mainAxes();
    /// Of those, in a file that sets no limits: as zoomed, or else fitted to what matters.
    [[nodiscard]] std::array<QCPRange, 2> exportedRanges();
    /// While it is being built.
    void setFitted(const std::array<QCPRange, 2>& ranges) { m_fitted = ranges; }
    [[nodiscard]] const QString& title() const { return m_titleText; }
    /// That of the last paintTo(), even if it was left out.
    [[nodiscard]] const QString& printedCaption() const { return m_printedCaption; }

Q_SIGNALS:
    /// Of a map. Empty when the pointer is off it.
    void hovered(const QString& readOut);

protected:
    /// `build` adds the plottables. It runs once the figure is seen or exported, so hidden figures cost nothing.
    void rebuildWith(std::function<void()> build);
    void setHeading(const Project& project, const QString& caption);
    /// "After 7 cuts, Floquet solver".
    [[nodiscard]] static QString captionOf(const Analysis& analysis);
    /// Between the heading and the legend; it starts with one axis rect.
    [[nodiscard]] QCPLayoutGrid& body() const { return *m_body; }

    /// Small axes in a cell of the body.
    QCPAxisRect& addPanel(int row, int column, int ticks = 4);
    /// For a figure in a low strip: its title shows only in files.
    void setCompact() { m_compact = true; }
    /// For a figure that shows less where it has less room: it is built anew when this changes.
    [[nodiscard]] virtual int detailFor(QSize /*size*/) const { return 0; }
    [[nodiscard]] int detail() const { return m_detail; }
    /// A row for each point of a map.
    [[nodiscard]] static Sheet gridSheet(const Grid& grid, const std::string& heading);

    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void buildIfDue(QSize size);
    void fitTo(QSize size, bool onScreen = true);
    void setDark(bool dark);

    QCPTextElement* m_title;
    QCPTextElement* m_caption;
    QCPLayoutGrid* m_body;
    QCPLayerable* m_veil;
    QString m_titleText;
    QString m_captionText;
    QString m_printedCaption;
    FigureSettings m_settings;
    std::optional<std::array<QCPRange, 2>> m_fitted;
    std::function<void()> m_build;
    int m_detail = 0;
    bool m_due = false;
    bool m_dark;
    bool m_compact = false;
};

/// A figure of what was learned.
class AnalysisFigure : public Figure {
    Q_OBJECT

public:
    using Figure::Figure;

    void present(const AnalysisPtr& analysis);
    [[nodiscard]] const AnalysisPtr& analysis() const { return m_analysis; }

protected:
    virtual void build(const Analysis& analysis) = 0;

private:
    AnalysisPtr m_analysis;
};

}  // namespace lobewise
