#pragma once

#include <qcustomplot.h>

#include <span>

#include "engine/base/contours.h"

// Colours are safe for colour-blind eyes, and whatever differs in colour also differs in shape or lightness.

namespace lobewise {

namespace colours {
inline constexpr QColor blue{0, 114, 178};
inline constexpr QColor vermilion{213, 94, 0};
inline constexpr QColor amber{240, 180, 20};
inline constexpr QColor magenta{225, 40, 160};
inline constexpr QColor grey{125, 125, 125};
}  // namespace colours

[[nodiscard]] QColor faded(QColor colour, int alpha);

/// Sized in pixels, so that a figure is laid out alike on every screen and in every file.
[[nodiscard]] QFont figureFont(int pixels, QFont::Weight weight = QFont::Normal);

void styleAxis(QCPAxis& axis);
void styleAxes(QCPAxisRect& axes);

/// From dark for chatter to pale for stable. This and the next change evenly in lightness.
[[nodiscard]] QCPColorGradient stabilityGradient();
/// From pale for nothing to dark for most.
[[nodiscard]] QCPColorGradient gainGradient();

// These add to the data layer, and to the legend if `name` is not empty.

QCPGraph* addLine(QCPAxisRect& axes, std::span<const double> x, std::span<const double> y, const QPen& pen,
                  const QString& name = {});
QCPGraph* addMarks(QCPAxisRect& axes, std::span<const double> x, std::span<const double> y,
                   const QCPScatterStyle& style, const QString& name = {});
void addContours(QCPAxisRect& axes, const std::vector<Contour>& lines, const QPen& pen, const QString& name = {});
/// Fills closed outlines; one inside another is a hole.
void addArea(QCPAxisRect& axes, const std::vector<Contour>& outlines, const QColor& fill, const QString& name = {});

}  // namespace lobewise
