#pragma once

#include "engine/base/message.h"
#include "engine/model/project.h"

namespace lobewise {

/// The sign of Y in the stock. Moving along +X with the spindle clockwise, the teeth on the side of -Y run against the
/// tool's travel, and so with the stock: they climb.
[[nodiscard]] inline int sideOfStock(MillingDirection direction) {
    return direction == MillingDirection::Down ? -1 : 1;
}

/// The block that a test is cut in. The work origin is on its top, where the cut starts. It runs along +X from there,
/// and its edge was at Y 0 before the first pass.
struct Stock {
    double lengthMm = 0;
    double stepOverMm = 0;   ///< How far earlier passes have moved that edge back.
    double stepDepthMm = 0;  ///< How deep the shallowest of those was.
};

/// A straight move along +X, from clear of one end of the stock to clear of the other.
struct StraightPass {
    double speedRpm = 0;  ///< Whole.
    double feedMmMin = 0;
    double yMm = 0;  ///< Of the tool's axis.
    double zMm = 0;  ///< Of its tip.
};

/// Where a test cut lies, for a spindle that turns clockwise.
struct TestPass {
    Stock stock;
    double diameterMm = 0;
    Engagement engagement;
    int side = -1;  ///< As sideOfStock() gives it.
    double startXMm = 0;
    double endXMm = 0;
    /// A test that is deeper than earlier passes would also cut the ledge under them. These take it away first.
    std::vector<StraightPass> clearing;
    StraightPass test;
    double steadySeconds = 0;       ///< For which the test has its full width.
    std::optional<double> pStable;  ///< This and the next: for the header of its program.
    bool production = false;

    [[nodiscard]] double depthMm() const { return -test.zMm; }
    [[nodiscard]] const char* sideName() const { return side > 0 ? "+y" : "-y"; }
    /// The block once this has run.
    [[nodiscard]] Stock stockLeft() const;
};

/// For a milling project. Throws an InputError, at its option if the stock is at fault.
[[nodiscard]] Parsed<TestPass> layOutTest(const Project& project, const CutPoint& point, const Engagement& engagement,
                                          const Stock& stock);

}  // namespace lobewise
