#pragma once

#include "engine/base/contours.h"
#include "engine/model/quantity.h"
#include "widgets/plotting.h"
#include "widgets/shown_units.h"

#include <span>

// Colours are safe for colour-blind eyes, and whatever differs in colour also differs in shape or lightness.

namespace lobewise {

namespace colours {
inline constexpr QColor blue{0, 114, 178};
inline constexpr QColor vermilion{213, 94, 0};
inline constexpr QColor amber{240, 180, 20};
inline constexpr QColor magenta{225, 40, 160};
inline constexpr QColor grey{125, 125, 125};
inline constexpr QColor grid{228, 228, 228};
}  // namespace colours

[[nodiscard]] QColor faded(QColor colour, int alpha);

/// Sized in pixels, so that a figure is laid out alike on every screen and in every file.
[[nodiscard]] QFont figureFont(int pixels, QFont::Weight weight = QFont::Normal);

/// For all fonts from now on.
void setFigureFamily(const QString& family);

void styleAxis(QCPAxis& axis);
void styleAxes(QCPAxisRect& axes);
/// Shows the axis in the user's unit. Its coordinates stay metric.
void labelAxis(QCPAxis& axis, const QString& name, Measure measure);

/// What labelAxis() gave it.
[[nodiscard]] Measure measureOf(const QCPAxis& axis);

/// A little wider than the data, so that marks on its edge show whole.
[[nodiscard]] QCPRange padded(Interval span, double share);

/// From dark for chatter to pale for stable. This and the next change evenly in lightness.
[[nodiscard]] QCPColorGradient stabilityGradient();
/// From pale for nothing to dark for most; on a dark screen, the other way round.
[[nodiscard]] QCPColorGradient gainGradient(bool dark = false);

// These add to the data layer, and to the legend if `name` is neither empty nor there yet.

QCPGraph* addLine(QCPAxisRect& axes, std::span<const double> x, std::span<const double> y, const QPen& pen,
                  const QString& name = {});
QCPGraph* addMarks(QCPAxisRect& axes, std::span<const double> x, std::span<const double> y,
                   const QCPScatterStyle& style, const QString& name = {});
void addContours(QCPAxisRect& axes, const std::vector<Contour>& lines, const QPen& pen, const QString& name = {});
/// Fills closed outlines; one inside another is a hole.
void addArea(QCPAxisRect& axes, const std::vector<Contour>& outlines, const QColor& fill, const QString& name = {});

/// The legend shows the area that was added last as hatched with this pen.
void hatchInLegend(QCustomPlot& plot, const QPen& pen);
void addBand(QCPAxisRect& axes, std::span<const double> x, std::span<const double> low, std::span<const double> high,
             const QColor& fill, const QString& name = {});

}  // namespace lobewise
