#pragma once

#include "engine/structure/modal_prior.h"

namespace lobewise {

/// A platform on two parallel leaves, which lets it move in one direction.
struct LeafFlexure {
    double lengthMm = 100;  ///< This and the next two: of each leaf.
    double widthMm = 100;
    double thicknessMm = 5;
    double modulusGpa = 200;
    double densityKgM3 = 7800;
    double carriedKg = 2;  ///< The platform and the workpiece.
    Axis axis = Axis::X;

    /// Each leaf is a beam that is clamped at one end and guided at the other.
    [[nodiscard]] FittedMode mode() const;
};

/// With 1 % on its lengths, 5 % on modulus, density and mass, 10 % for its clamps, and a wide prior on damping.
[[nodiscard]] ModalPrior estimateFlexureMode(const LeafFlexure& flexure, std::uint64_t seed = 1);

}  // namespace lobewise
