#pragma once

#include "engine/model/names.h"

#include <optional>
#include <string>
#include <vector>

namespace lobewise {

enum class PlotKind {
    Probability,
    Gain,
    Information,
    Lobes,
    Parameters,
    Corner,
    Frf,
    Chatter,
    Width,
    Compare,
    Bounds,
    Damping,
    Sensitivity,
    Alpha
};

template <>
struct Names<PlotKind> {
    static constexpr std::array words{"probability", "gain",    "information", "lobes", "parameters",
                                      "corner",      "frf",     "chatter",     "width", "compare",
                                      "bounds",      "damping", "sensitivity", "alpha"};
};

/// The options of `plot` and `report`.
struct FigureRequest {
    PlotKind kind = PlotKind::Probability;
    std::string against;  ///< The other project of a comparison.
    bool card = false;

    std::optional<double> widthMm;
    std::optional<double> heightMm;
    std::optional<double> dotsPerInch;
    std::optional<double> fontPt;
    std::optional<std::string> title;
    std::vector<std::string> hidden;
    bool grey = false;
    bool inches = false;
    std::string language = "en";
};

}  // namespace lobewise
