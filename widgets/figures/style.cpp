#include "widgets/figures/style.h"

#include "engine/model/units.h"
#include "widgets/figures/figure.h"
#include "widgets/figures/ticks.h"

namespace lobewise {
namespace {

/// A colour in Oklab (Ottosson, 2020), in which equal distances look equal.
struct Tint {
    double lightness;
    double chroma;
    double hueDeg;

    [[nodiscard]] QColor toColour() const {
        const double a = chroma * std::cos(hueDeg * units::degree);
        const double b = chroma * std::sin(hueDeg * units::degree);
        const double l = std::pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        const double m = std::pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        const double s = std::pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        const auto encoded = [](double linear) {
            return static_cast<float>(
                std::clamp(linear < 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1 / 2.4) - 0.055, 0.0, 1.0));
        };
        return QColor::fromRgbF(encoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                                encoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                                encoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s));
    }
};

QCPColorGradient gradientBetween(const Tint& from, const Tint& to) {
    constexpr int stops = 32;
    QCPColorGradient gradient;
    for (int i = 0; i <= stops; ++i) {
        const double share = static_cast<double>(i) / stops;
        const double chroma = std::lerp(from.chroma, to.chroma, share) + 0.12 * share * (1 - share);
        gradient.setColorStopAt(share, Tint{std::lerp(from.lightness, to.lightness, share), chroma,
                                            std::lerp(from.hueDeg, to.hueDeg, share)}
                                           .toColour());
    }
    return gradient;
}

/// The library draws a line past its place in the legend, and counts on a clip that an SVG does not have.
QRectF lineIconIn(const QRectF& rect) {
    return rect.adjusted(0, 0, -6, 0);
}

class Line : public QCPGraph {
public:
    using QCPGraph::QCPGraph;

protected:
    void drawLegendIcon(QCPPainter* painter, const QRectF& rect) const override {
        QCPGraph::drawLegendIcon(painter, lineStyle() == lsNone ? rect : lineIconIn(rect));
    }
};

/// Many lines as one plottable. A plain curve can neither break between them when zoomed, nor fill around holes.
class Paths : public QCPCurve {
public:
    Paths(QCPAxisRect& axes, std::vector<Contour> lines)
        : QCPCurve(axes.axis(QCPAxis::atBottom), axes.axis(QCPAxis::atLeft)), m_lines(std::move(lines)) {}

protected:
    void draw(QCPPainter* painter) override {
        QPainterPath path;
        for (const Contour& line : m_lines) {
            QPolygonF pixels;
            for (const auto& [x, y] : line) pixels << coordsToPixels(x, y);
            path.addPolygon(pixels);
        }
        applyDefaultAntialiasingHint(painter);
        painter->setPen(pen());
        painter->setBrush(brush());
        painter->drawPath(path);
    }

    void drawLegendIcon(QCPPainter* painter, const QRectF& rect) const override {
        if (brush().style() == Qt::NoBrush) {
            QCPCurve::drawLegendIcon(painter, lineIconIn(rect));
            return;
        }
        const QRectF swatch(rect.left(), rect.center().y() - 5, rect.width() - 1, 10);
        painter->fillRect(swatch, brush());
        if (!property("hatch").isValid()) return;
        applyDefaultAntialiasingHint(painter);
        painter->setPen(property("hatch").value<QPen>());
        for (const double left : {0.0, 0.3, 0.6})
            painter->drawLine(swatch.bottomLeft() + QPointF(left * swatch.width(), 0),
                              swatch.topLeft() + QPointF((left + 0.4) * swatch.width(), 0));
    }

private:
    std::vector<Contour> m_lines;
};

/// The library's own sets the text at the top of its mark.
class LegendItem : public QCPPlottableLegendItem {
public:
    LegendItem(QCPAbstractPlottable& plottable, QString name)
        : QCPPlottableLegendItem(plottable.parentPlot()->legend, &plottable), m_name(std::move(name)) {
        setObjectName(m_name);
    }

protected:
    void draw(QCPPainter* painter) override {
        painter->setFont(font());
        if (parentLegend()->property("chips").toBool())
            painter->fillRect(QRect(rect().topLeft(), parentLegend()->iconSize()).adjusted(0, 1, 0, -1),
                              QColor(205, 212, 205));
        painter->setPen(textColor());
        const int indent = parentLegend()->iconSize().width() + parentLegend()->iconTextPadding();
        painter->drawText(rect().adjusted(indent, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, m_name);
        QCPPlottableLegendItem::draw(painter);
    }

    [[nodiscard]] QSize minimumOuterSizeHint() const override {
        return QCPPlottableLegendItem::minimumOuterSizeHint() +
               QSize(QFontMetrics(font()).horizontalAdvance(m_name), 0);
    }

private:
    QString m_name;
};

QString& figureFamily() {
    static QString family = "DejaVu Sans";
    return family;
}

void enlist(QCPAbstractPlottable& plottable, const QPen& pen, const QString& name) {
    plottable.setLayer(Figure::dataLayer);
    plottable.setSelectable(QCP::stNone);
    plottable.setPen(pen);
    plottable.setObjectName(name);
    QCPLegend& legend = *plottable.parentPlot()->legend;
    if (!name.isEmpty() && legend.findChild<QCPAbstractLegendItem*>(name) == nullptr)
        legend.addItem(new LegendItem(plottable, name));
}

}  // namespace

QColor faded(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

QFont figureFont(int pixels, QFont::Weight weight) {
    QFont font(figureFamily());
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(pixels);
    font.setWeight(weight);
    return font;
}

void setFigureFamily(const QString& family) {
    figureFamily() = family;
}

void styleAxis(QCPAxis& axis) {
    useRoundTicks(axis);
    axis.setLabelFont(figureFont(13));
    axis.setTickLabelFont(figureFont(12));
    axis.setNumberFormat("g");
    axis.setNumberPrecision(7);
    axis.setTickLength(0, 4);
    axis.setSubTickLength(0, 2);
    axis.setTickLabelPadding(3);
    axis.grid()->setPen(QPen(colours::grid, 1));
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

void styleAxes(QCPAxisRect& axes) {
    for (QCPAxis* axis : axes.axes()) styleAxis(*axis);
    axes.setMinimumMargins({8, 8, 18, 4});
}

void labelAxis(QCPAxis& axis, const QString& name, Measure measure) {
    axis.setLabel(ShownUnits::label(name, measure));
    useRoundTicks(axis, ShownUnits::factor(measure));
    axis.setProperty("measure", static_cast<int>(measure));
}

Measure measureOf(const QCPAxis& axis) {
    return static_cast<Measure>(axis.property("measure").toInt());
}

QCPRange padded(Interval span, double share) {
    return {span.low - share * span.width(), span.high + share * span.width()};
}

QCPColorGradient stabilityGradient() {
    return gradientBetween({0.36, 0.085, 278}, {0.97, 0.055, 115});
}

QCPColorGradient gainGradient(bool dark) {
    if (dark) return gradientBetween({0.28, 0.012, 20}, {0.9, 0.1, 85});
    return gradientBetween({0.985, 0.012, 105}, {0.42, 0.14, 5});
}

QCPGraph* addLine(QCPAxisRect& axes, std::span<const double> x, std::span<const double> y, const QPen& pen,
                  const QString& name) {
    auto* graph = new Line(axes.axis(QCPAxis::atBottom), axes.axis(QCPAxis::atLeft));
    graph->setData({x.begin(), x.end()}, {y.begin(), y.end()});
    graph->setAdaptiveSampling(false);
    enlist(*graph, pen, name);
    return graph;
}

QCPGraph* addMarks(QCPAxisRect& axes, std::span<const double> x, std::span<const double> y,
                   const QCPScatterStyle& style, const QString& name) {
    QCPGraph* graph = addLine(axes, x, y, style.pen(), name);
    graph->setLineStyle(QCPGraph::lsNone);
    graph->setScatterStyle(style);
    return graph;
}

void addContours(QCPAxisRect& axes, const std::vector<Contour>& lines, const QPen& pen, const QString& name) {
    if (!lines.empty()) enlist(*new Paths(axes, lines), pen, name);
}

void addArea(QCPAxisRect& axes, const std::vector<Contour>& outlines, const QColor& fill, const QString& name) {
    if (outlines.empty()) return;
    auto* area = new Paths(axes, outlines);
    area->setBrush(fill);
    enlist(*area, Qt::NoPen, name);
}

void hatchInLegend(QCustomPlot& plot, const QPen& pen) {
    plot.plottable()->setProperty("hatch", pen);
}

void addBand(QCPAxisRect& axes, std::span<const double> x, std::span<const double> low, std::span<const double> high,
             const QColor& fill, const QString& name) {
    Contour outline(2 * x.size());
    for (std::size_t i = 0; i < x.size(); ++i) {
        outline[i] = {x[i], low[i]};
        outline[outline.size() - 1 - i] = {x[i], high[i]};
    }
    addArea(axes, {outline}, fill, name);
}

}  // namespace lobewise
