#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>
#include "engine/model/names.h"

namespace lobewise {

// What a project keeps for its figures. No result depends on any of it.

/// The stability limit by speed: its median, and the ends of its 5 to 95 % band.
struct LimitCurves {
    static constexpr std::size_t mostPinned = 5;

    std::string name;
    std::vector<double> speedsRpm;
    std::vector<double> lowMm;
    std::vector<double> medianMm;
    std::vector<double> highMm;
    std::string otherKeys;

    bool operator==(const LimitCurves&) const = default;
};

enum class LegendPlace { Below, TopLeft, TopRight, BottomLeft, BottomRight };

template <>
struct Names<LegendPlace> {
    static constexpr std::array words{"below", "top-left", "top-right", "bottom-left", "bottom-right"};
};

/// How one kind of figure is exported. What is empty takes its default.
struct FigureSettings {
    std::string kind;
    std::optional<double> widthMm;
    std::optional<double> heightMm;
    std::optional<double> dotsPerInch;
    std::optional<double> fontPt;
    std::optional<double> markerScale;
    std::optional<double> xFrom;  ///< This and the next three are metric.
    std::optional<double> xTo;
    std::optional<double> yFrom;
    std::optional<double> yTo;
    std::optional<std::string> title;
    std::optional<std::string> xLabel;
    std::optional<std::string> yLabel;
    std::optional<std::string> font;
    std::optional<bool> grey;
    std::optional<bool> cutNumbers;
    std::optional<LegendPlace> legend;
    std::optional<std::vector<std::string>> hidden;  ///< Layers, by their names in the legend.
    std::string otherKeys;

    /// These, and those of `base` where these are empty.
    [[nodiscard]] FigureSettings over(FigureSettings base) const;
    bool operator==(const FigureSettings&) const = default;
};

template <class Value>
using FigureKey = std::pair<const char*, std::optional<Value> FigureSettings::*>;

inline constexpr std::array<FigureKey<double>, 9> figureNumberKeys{{{"width_mm", &FigureSettings::widthMm},
                                                                    {"height_mm", &FigureSettings::heightMm},
                                                                    {"dpi", &FigureSettings::dotsPerInch},
                                                                    {"font_pt", &FigureSettings::fontPt},
                                                                    {"marker_scale", &FigureSettings::markerScale},
                                                                    {"x_from", &FigureSettings::xFrom},
                                                                    {"x_to", &FigureSettings::xTo},
                                                                    {"y_from", &FigureSettings::yFrom},
                                                                    {"y_to", &FigureSettings::yTo}}};
inline constexpr std::array<FigureKey<std::string>, 4> figureTextKeys{{{"title", &FigureSettings::title},
                                                                       {"x_label", &FigureSettings::xLabel},
                                                                       {"y_label", &FigureSettings::yLabel},
                                                                       {"font", &FigureSettings::font}}};
inline constexpr std::array<FigureKey<bool>, 2> figureFlagKeys{
    {{"grey", &FigureSettings::grey}, {"cut_numbers", &FigureSettings::cutNumbers}}};

/// Those of this kind, or empty ones.
[[nodiscard]] FigureSettings settingsOf(const std::vector<FigureSettings>& figures, const std::string& kind);

/// In place of those of the same kind.
void remember(std::vector<FigureSettings>& figures, const FigureSettings& settings);

}  // namespace lobewise
