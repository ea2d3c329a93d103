#pragma once

#include <vector>

#include "engine/milling/physics/directions.h"
#include "engine/stability/crossings.h"
#include "engine/stability/solver.h"

namespace lobewise {

/// The cut with its force averaged over a revolution. A vibration at omega neither grows nor dies at depth a where
///
///     det(I + a L) = 0,   L = [(1 - mean exp(-i omega delay)) stiffness + i omega damping] receptance(omega),
///
/// so where an eigenvalue of L is real and negative. Depth enters linearly even with process damping, so no
/// iteration on depth is needed.
struct AveragedCut {
    explicit AveragedCut(const StabilityQuery& query);

    Directions directions;      ///< Summed over the teeth and averaged over a revolution.
    Directions halfDirections;  ///< As in EdgeDirections::of().
    CuttingEdge edge;
    std::vector<double> delays;  ///< One for each tooth of the pitch pattern, s.
    double cuttingSpeed;         ///< m/s.
    double topDepth;             ///< Crossings deeper than this are of no interest, m.

    /// For a unit of depth, in a cut as deep as this.
    [[nodiscard]] EdgeDirections edgeDirections(double depth) const;
    /// The machine that is to a flat tool in x and y what this one is to the edge in a cut as deep as this. It has no
    /// modes in z.
    [[nodiscard]] ParameterSample acrossAxis(const ParameterSample& machine, double depth) const;
};

}  // namespace lobewise
