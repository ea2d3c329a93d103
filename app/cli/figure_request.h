#pragma once

#include <optional>
#include <string>
#include <vector>

#include "widgets/figures/figure_size.h"

namespace lobewise {

/// The options of `plot` and `report`.
struct FigureRequest {
    std::string kind = "probability";
    std::string against;  ///< The other project of a comparison.
    bool card = false;

    std::optional<FigureSize> size;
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
