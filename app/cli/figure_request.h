#pragma once

#include "engine/model/names.h"

namespace lobewise {

enum class PlotKind { Probability, Gain, Information, Lobes, Parameters, Corner, Frf, Chatter };

template <>
struct Names<PlotKind> {
    static constexpr std::array words{"probability", "gain",   "information", "lobes",
                                      "parameters",  "corner", "frf",         "chatter"};
};

/// The options of `plot` and `report`.
struct FigureRequest {
    PlotKind kind = PlotKind::Probability;
};

}  // namespace lobewise
