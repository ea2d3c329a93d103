#pragma once

#include <QColor>
#include <array>

#include "engine/model/cut.h"

namespace lobewise {

/// The one colour of each result: on buttons, marks, strips and gauges. They differ in lightness, and for colour-blind
/// eyes.
[[nodiscard]] inline QColor colourOf(CutResult result) {
    return std::array{QColor(0, 128, 96), QColor(240, 180, 20), QColor(200, 66, 12)}.at(
        static_cast<std::size_t>(result));
}

/// For text on that colour.
[[nodiscard]] inline QColor textOn(CutResult result) {
    return result == CutResult::Marginal ? Qt::black : Qt::white;
}

}  // namespace lobewise
