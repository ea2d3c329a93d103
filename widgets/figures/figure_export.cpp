#include "widgets/figures/figure_export.h"

#include "engine/base/input_error.h"
#include "engine/model/validation.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>
#include <QUuid>
#include "widgets/wording.h"

namespace lobewise {
namespace {

constexpr int layoutDpi = 96;
constexpr double layoutFontPt = 9;

QSizeF pixelsOf(const ExportOptions& options) {
    return QSizeF(options.widthMm, options.heightMm) * ExportOptions::pixelsPerMm;
}

QString endingOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).suffix().toLower();
}

void paintVectors(Figure& figure, QPaintDevice& device, const ExportOptions& options) {
    QCPPainter painter(&device);
    useVectors(painter);
    paintFigure(figure, painter, options);
}

void writePdf(Figure& figure, QIODevice& out, const ExportOptions& options) {
    QPdfWriter writer(&out);
    writer.setCreator("Lobewise " LOBEWISE_VERSION);
    writer.setResolution(layoutDpi);
    writer.setPageSize(
        QPageSize({options.widthMm, options.heightMm}, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintVectors(figure, writer, options);
}

/// Leaves a text in the SVG at its layer, and notes the frame of the axes as laid out then.
class Marker : public QCPLayerable {
public:
    Marker(Figure& figure, const QString& layer, QString text)
        : QCPLayerable(&figure, layer), m_text(std::move(text)) {}

    [[nodiscard]] QRectF frame() const { return m_frame; }

    /// Replaces the element that it drew.
    void replaceIn(QString& svg, const QString& markup) const {
        svg.replace(QRegularExpression("<text[^<]*>" + m_text + "</text>"), markup);
    }

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}

    void draw(QCPPainter* painter) override {
        // A figure on screen is painted there too while the marker lives.
        if (!painter->modes().testFlag(QCPPainter::pmVectorized)) return;
        const QList<QCPAxisRect*> panels = parentPlot()->axisRects();
        m_frame = painter->transform().mapRect(
            QRectF(panels.size() == 1 ? panels.front()->rect() : parentPlot()->viewport()));
        painter->setPen(Qt::black);
        painter->drawText(QPoint(10, 20), m_text);
    }

private:
    QString m_text;
    QRectF m_frame;
};

/// Qt 6.4 writes no clip paths, so a zoomed curve would run over the axes. The data layer gets one by hand.
void writeSvg(Figure& figure, QIODevice& out, const ExportOptions& options) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(layoutDpi);
    generator.setSize(pixelsOf(options).toSize());
    generator.setViewBox(QRectF({}, pixelsOf(options)));
    generator.setTitle("Lobewise");
    generator.setDescription({});

    // Random, so that no name of a project can pass for a marker.
    const QString token = QUuid::createUuid().toString(QUuid::Id128);
    const Marker start(figure, "main", "start" + token);
    const Marker end(figure, Figure::aboveDataLayer, "end" + token);
    paintVectors(figure, generator, options);

    QString svg = QString::fromUtf8(buffer.data());
    const QRectF frame = start.frame();
    start.replaceIn(svg, QString("</g><clipPath id='frame'><rect x='%1' y='%2' width='%3' height='%4'/></clipPath><g "
                                 "clip-path='url(#frame)'><g>")
                             .arg(frame.x())
                             .arg(frame.y())
                             .arg(frame.width())
                             .arg(frame.height()));
    end.replaceIn(svg, "</g></g><g>");
    out.write(svg.toUtf8());
}

}  // namespace

void ExportOptions::validate() const {
    requireWithin(widthMm, {40, 1200}, "--width-mm");
    requireWithin(heightMm, {30, 1200}, "--height-mm");
    // Within 16,000 pixels each way, which image viewers open; and with room for the plot beside its text.
    requireWithin(dotsPerInch, {30, std::floor(std::min(2400.0, 16000 * 25.4 / std::max(widthMm, heightMm)))}, "--dpi");
    requireWithin(fontPt, {4, std::floor(std::min({72.0, widthMm / 7, heightMm / 5}))}, "--font-pt");
    requireWithin(look.markerScale, {0.2, 4}, "--marker-scale");
    for (std::size_t i = 0; i < 2; ++i) {
        const char* option = i == 0 ? "--x-range" : "--y-range";
        for (const std::optional<double>& end : {look.from.at(i), look.to.at(i)})
            requireWithin(end.value_or(0), {-1e9, 1e9}, option);
        if (look.to.at(i).value_or(HUGE_VAL) <= look.from.at(i).value_or(-HUGE_VAL) + 1e-6)
            throw InputError(option, translate("Engine", "must be above %1").arg(look.from.at(i).value_or(0)));
    }
}

ExportOptions optionsFor(FigureSize size) {
    const FigureLook bare{.title = QString(), .caption = false};
    return std::array{ExportOptions{85, 65, 600, 7, bare}, ExportOptions{174, 100, 600, 8, bare},
                      ExportOptions{254, 142.9, 192, 14, {}}}
        .at(static_cast<std::size_t>(size));
}

ExportOptions withSettings(ExportOptions options, const FigureSettings& settings) {
    const auto text = [](const std::optional<std::string>& given) {
        return given ? std::optional(Wording::line(*given)) : std::nullopt;
    };
    options.widthMm = settings.widthMm.value_or(options.widthMm);
    options.heightMm = settings.heightMm.value_or(options.heightMm);
    options.dotsPerInch = settings.dotsPerInch.value_or(options.dotsPerInch);
    options.fontPt = settings.fontPt.value_or(options.fontPt);
    FigureLook& look = options.look;
    if (settings.title) look.title = text(settings.title);
    for (const std::string& layer : settings.hidden.value_or(std::vector<std::string>()))
        look.hidden << QString::fromStdString(layer);
    look.grey = settings.grey.value_or(false);
    look.markerScale = settings.markerScale.value_or(1);
    look.cutNumbers = settings.cutNumbers.value_or(false);
    look.font = text(settings.font).value_or(QString());
    look.legend = settings.legend.value_or(LegendPlace::Below);
    look.labels = {text(settings.xLabel), text(settings.yLabel)};
    look.from = {settings.xFrom, settings.yFrom};
    look.to = {settings.xTo, settings.yTo};
    return options;
}

double usualFontPt(double widthMm, double heightMm) {
    return std::clamp(std::floor(std::min(widthMm / 12, heightMm / 9)), 4.0, layoutFontPt);
}

void paintFigure(Figure& figure, QCPPainter& painter, const ExportOptions& options) {
    const double scale = options.fontPt / layoutFontPt;
    painter.save();
    painter.scale(scale, scale);
    figure.paintTo(painter, (pixelsOf(options) / scale).toSize(), options.look);
    painter.restore();
}

void useVectors(QCPPainter& painter) {
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    painter.setRenderHint(QPainter::LosslessImageRendering);  // Or a heat map becomes a JPEG.
}

void requireFigureFormat(const std::string& path) {
    if (!QStringList{"png", "pdf", "svg", "csv", "mat", "json"}.contains(endingOf(path)))
        throw InputError({}, translate("Engine", "must end in .png, .pdf, .svg, .csv, .mat or .json"), path);
}

std::string exportedFigure(Figure& figure, const std::string& path, const ExportOptions& options) {
    options.validate();
    requireFigureFormat(path);
    const QString ending = endingOf(path);
    if (ending == "csv") return csvOf(figure.sheet());
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (ending == "png") figureImage(figure, options).save(&buffer, "PNG");
    if (ending == "pdf") writePdf(figure, buffer, options);
    if (ending == "svg") writeSvg(figure, buffer, options);
    return buffer.data().toStdString();
}

QImage figureImage(Figure& figure, const ExportOptions& options) {
    const double scale = options.dotsPerInch / layoutDpi;
    QImage image((pixelsOf(options) * scale).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QCPPainter painter(&image);
    painter.setModes(QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    painter.scale(scale, scale);
    paintFigure(figure, painter, options);
    painter.end();
    const int dotsPerMetre = qRound(options.dotsPerInch / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

}  // namespace lobewise
