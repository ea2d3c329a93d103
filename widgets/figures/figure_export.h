#pragma once

#include <QImage>

#include "widgets/figures/figure.h"
#include "widgets/figures/figure_size.h"

namespace lobewise {

struct ExportOptions {
    static constexpr double pixelsPerMm = 96 / 25.4;  ///< Of the pixels that figures are laid out in.

    double widthMm = 800 / pixelsPerMm;
    double heightMm = 540 / pixelsPerMm;
    double dotsPerInch = 288;  ///< Of a PNG.
    double fontPt = 9;         ///< Of the numbers on the axes. Lines and marks grow with it.
    FigureLook look;

    /// Throws an InputError that names the command line's option.
    void validate() const;
};

/// A journal's figures have neither title nor caption, since it sets its own under them.
[[nodiscard]] ExportOptions optionsFor(FigureSize size);
/// With all that the settings give in place of its own.
[[nodiscard]] ExportOptions withSettings(ExportOptions options, const FigureSettings& settings);

/// The size of type that leaves a figure of this size room for its plot.
[[nodiscard]] double usualFontPt(double widthMm, double heightMm);

/// At the size of the options, from the origin of a painter that counts pixels of 1/96 inch.
void paintFigure(Figure& figure, QCPPainter& painter, const ExportOptions& options);
/// Sets the painter up for a PDF, an SVG or a printer.
void useVectors(QCPPainter& painter);

/// Throws an InputError unless the path ends in .png, .pdf, .svg or .csv, or as a file of numbersFile() does.
void requireFigureFormat(const std::string& path);

/// The bytes of a PNG, PDF, SVG or CSV file, by the path's ending. The size is the same whatever the window's is.
[[nodiscard]] std::string exportedFigure(Figure& figure, const std::string& path, const ExportOptions& options = {});

[[nodiscard]] QImage figureImage(Figure& figure, const ExportOptions& options = {});

}  // namespace lobewise
