#pragma once

#include "engine/stability/solver.h"

namespace lobewise {

/// A slice of one tooth, at an angle at which it can cut.
struct EdgePiece {
    int wall = 0;  ///< The place on the machined surface that it passes; every tooth passes the same places.
    int slice = 0;
    float sine = 0;
    float cosine = 0;
    float share = 0;   ///< Of its angles that lie within the cut: below 1 at entry and exit.
    float feed = 0;    ///< How far the wall has come closer since the tooth before, m.
    float runout = 0;  ///< m.
    /// One over the chip thickness by which its two ends differ. Contact fades in over that thickness, as it does
    /// along a real edge; switching a whole piece on and off would shake the tool.
    float contactSlope = 0;
};

/// An instant at which some tooth can cut.
struct CutNode {
    int firstPiece = 0;  ///< Its pieces ascend by slice.
    int endPiece = 0;
    int gap = 0;              ///< In CutSchedule::gapSteps: the way to the next node.
    bool checkpoint = false;  ///< The motion is compared here with that of the period before.
};

struct Resolution {
    double mostPhase;   ///< That any mode turns through in a step, rad.
    double error;       ///< The compliance that the step adds, as a share of the largest that drives chatter.
    double stepsInArc;  ///< At least this many between entry and exit.
};

/// One period of a cut in even steps of time, fine enough for every machine of a batch. The period is that of the
/// teeth, or a revolution with runout or uneven pitch. It starts where a tooth enters.
///
/// Between nodes each mode rings exactly, and at a node it takes the impulse of the force. Steps out of the cut are
/// taken as one.
struct CutSchedule {
    /// Throws an InputError if the speed is too low to resolve.
    CutSchedule(const StabilityQuery& query, std::span<const ParameterSample> machines, const Resolution& resolution);

    [[nodiscard]] static double stepsPerTurn(const StabilityQuery& query, std::span<const ParameterSample> machines,
                                             const Resolution& resolution);
    /// Periods in which a cut near its limit shows about as much growth as it is away from that limit.
    [[nodiscard]] static int periodsPerWindow(const StabilityQuery& query, std::span<const ParameterSample> machines);
    [[nodiscard]] static int periodsPerTurn(const MillingGeometry& geometry);

    [[nodiscard]] double periodSeconds() const { return periodSteps * stepSeconds; }
    /// The part of a slice that a cut uses, as a chord. Its angle is K of EdgeMoments.
    struct Chord {
        double length = 0;  ///< m.
        double sine = 1;
        double cosine = 0;
    };
    [[nodiscard]] Chord chordOf(int slice, double depth) const;
    /// The sum of the chip areas over the nodes of a period, if the tool takes what the feed brings.
    [[nodiscard]] double steadyRemoval(double depth) const { return removalPerDepth * depth; }

    CuttingEdge edge;
    double stepSeconds = 0;
    int periodSteps = 0;
    int windowPeriods = 0;
    int checkpoints = 0;
    bool teethAlike = true;  ///< So in a stable cut each takes just the feed, whatever the vibration.
    bool slow = false;       ///< A disturbance may swell for many passes before it dies.
    bool forgets = false;    ///< Nothing that a window begins with still rings in its last period.
    int slices = 1;
    int walls = 0;
    std::vector<double> sliceTops;  ///< m.
    double removalPerDepth = 0;     ///< m.
    double cuttingSpeed = 0;        ///< m/s.
    double thickestChip = 0;        ///< By the feed alone, m.
    double diameter = 0;            ///< m.
    std::vector<CutNode> nodes;
    std::vector<EdgePiece> pieces;
    std::vector<int> gapSteps;  ///< The first is 1.
};

/// What free ringing for some time makes of a mode's displacement and velocity, as a matrix by rows.
[[nodiscard]] std::array<double, 4> ringing(const Oscillator& mode, double seconds);

}  // namespace lobewise
