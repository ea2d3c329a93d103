// The stock before a program runs.
#pragma once

#include "engine/milling/results/program/program.h"
#include "engine/model/quantity.h"

namespace lobewise {

/// A box, or what lies under a surface within that box.
struct StockShape {
    static constexpr std::size_t mostTriangles = 500000;

    std::array<Interval, 3> boxMm;
    std::vector<std::array<Position, 3>> surface;  ///< Empty for the whole box.

    /// Around all cuts of a program, with its top at Z 0 if they lie below that, and else where the first one starts to
    /// feed.
    [[nodiscard]] static StockShape proposedFor(const Program& program);
    /// Of triangles in millimetres, or in inches if the program is and they then fit it better.
    [[nodiscard]] static Parsed<StockShape> under(std::vector<std::array<Position, 3>> surface, const Program& program);
    /// Throws an InputError at `place`.
    void validate(const std::string& place) const;
};

}  // namespace lobewise
