#include "widgets/figures/figure_export.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>

#include "engine/base/input_error.h"
#include "engine/io/files.h"

namespace lobewise {
namespace {

constexpr QSize figureSize{800, 540};
constexpr int dotsPerInch = 96;
constexpr int imageScale = 3;

QString endingOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).suffix().toLower();
}

void paintVectors(Figure& figure, QPaintDevice& device) {
    QCPPainter painter(&device);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    painter.setRenderHint(QPainter::LosslessImageRendering);  // Or a heat map becomes a JPEG.
    figure.paintTo(painter, figureSize);
}

void writePdf(Figure& figure, QIODevice& out) {
    QPdfWriter writer(&out);
    writer.setCreator("Lobewise " LOBEWISE_VERSION);
    writer.setResolution(dotsPerInch);
    writer.setPageSize(QPageSize(QSizeF(figureSize) / dotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintVectors(figure, writer);
}

/// Leaves a text in the SVG at its layer, and notes the frame of the axes as laid out then.
class Marker : public QCPLayerable {
public:
    Marker(Figure& figure, const QString& layer, QString text)
        : QCPLayerable(&figure, layer), m_text(std::move(text)) {}

    [[nodiscard]] QRect frame() const { return m_frame; }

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
        m_frame = panels.size() == 1 ? panels.front()->rect() : parentPlot()->viewport();
        painter->setPen(Qt::black);
        painter->drawText(QPoint(10, 20), m_text);
    }

private:
    QString m_text;
    QRect m_frame;
};

/// Qt 6.4 writes no clip paths, so a zoomed curve would run over the axes. The data layer gets one by hand.
void writeSvg(Figure& figure, QIODevice& out) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(dotsPerInch);
    generator.setSize(figureSize);
    generator.setViewBox(QRect({}, figureSize));
    generator.setTitle("Lobewise");
    generator.setDescription({});

    // Random, so that no name of a project can pass for a marker.
    const QString token = QUuid::createUuid().toString(QUuid::Id128);
    const Marker start(figure, "main", "start" + token);
    const Marker end(figure, Figure::aboveDataLayer, "end" + token);
    paintVectors(figure, generator);

    QString svg = QString::fromUtf8(buffer.data());
    const QRect frame = start.frame();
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

void requireFigureFormat(const std::string& path) {
    if (!QStringList{"png", "pdf", "svg", "csv"}.contains(endingOf(path)))
        throw InputError({}, translate("Engine", "must end in .png, .pdf, .svg or .csv"), path);
}

void exportFigure(Figure& figure, const std::string& path) {
    requireFigureFormat(path);
    const QString ending = endingOf(path);
    if (ending == "csv") {
        writeCsv(figure.sheet(), path);
        return;
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (ending == "png") figureImage(figure).save(&buffer, "PNG");
    if (ending == "pdf") writePdf(figure, buffer);
    if (ending == "svg") writeSvg(figure, buffer);
    writeFileAtomically(path, buffer.data().toStdString());
}

QImage figureImage(Figure& figure) {
    QImage image(figureSize * imageScale, QImage::Format_RGB32);
    image.fill(Qt::white);
    QCPPainter painter(&image);
    painter.setModes(QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    painter.scale(imageScale, imageScale);
    figure.paintTo(painter, figureSize);
    painter.end();
    const int dotsPerMetre = qRound(imageScale * dotsPerInch / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

}  // namespace lobewise
