#pragma once

#include "engine/base/message.h"
#include "engine/model/cut.h"

namespace lobewise {

/// A speed at which to run a chattering cut again, with the same depth, width and chip load.
struct SpeedTry {
    double speedRpm = 0;
    double overridePercent = 100;   ///< Of the programmed speed, and so of the programmed feed.
    std::optional<double> pStable;  ///< Known only with a project.

    /// A lathe's feed is by the turn, and so follows its spindle.
    [[nodiscard]] double feedOverridePercent(bool turning) const { return turning ? 100 : overridePercent; }
    /// With the chip load of a cut at this speed and feed.
    [[nodiscard]] std::optional<double> feedMmMin(double programmedRpm, std::optional<double> programmedMmMin) const {
        return programmedMmMin ? std::optional(*programmedMmMin * speedRpm / programmedRpm) : std::nullopt;
    }
};

struct ChatterFix {
    std::vector<SpeedTry> speeds;  ///< Up to three, the best first.
    // Where none of those is likely: a shallower cut and a narrower one that are.
    std::optional<CutConditions> shallower;
    std::optional<CutConditions> narrower;
    Messages warnings;
};

}  // namespace lobewise
