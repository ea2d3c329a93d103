#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/model/presentation.h"
#include "widgets/figures/figure_size.h"

namespace lobewise {

/// The options of `plot` and `report`.
struct FigureRequest {
    std::string kind = "probability";
    std::string against;  ///< The other project of a comparison.
    bool card = false;

    std::optional<FigureSize> size;
    FigureSettings settings;
    bool inches = false;
    std::string language = "en";
};

}  // namespace lobewise
