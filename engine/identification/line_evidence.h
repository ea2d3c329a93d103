#pragma once

#include "engine/identification/hearing.h"

namespace lobewise {

/// What the lines that are not the spindle's say, over the stretches that decide.
struct LineEvidence : ForeignLine {
    bool swells = false;  ///< And fades, as a mode does that the noise of a stable cut excites. Chatter holds its size.
};

/// Takes from the peaks of a stretch those that are known not to be the cut's.
using PeakFilter = std::function<std::vector<SpectralPeak>(std::vector<SpectralPeak>)>;

/// The strongest foreign line of each stretch of `frames`.
[[nodiscard]] std::vector<ForeignLine> foreignLines(const Hearing& hearing, const Frames& frames, const PeakFilter& own,
                                                    const TaskControl& control);

[[nodiscard]] bool swellsAndFades(const Hearing& hearing, double hz);

/// Of the worst third of the cut's stretches.
[[nodiscard]] LineEvidence worstThird(const Hearing& hearing, std::span<const ForeignLine> lines);

/// The strongest line that holds its frequency and its sidebands for a second, however long the rest is.
[[nodiscard]] LineEvidence worstSecond(const Hearing& hearing, std::span<const ForeignLine> lines);

}  // namespace lobewise
