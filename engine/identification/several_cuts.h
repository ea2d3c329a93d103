#pragma once

#include "engine/identification/listening.h"

namespace lobewise {

struct HeardCut {
    Interval seconds;
    Listening heard;
};

struct HeardRecording {
    Listening whole;             ///< Its verdict is no better than that of any cut that may chatter.
    std::vector<HeardCut> cuts;  ///< Without their spectra. A recording whose level never changes is one cut.
};

/// Judges a recording as a whole, and each of its cuts by itself.
[[nodiscard]] HeardRecording listenToEach(const Track& track, const ListeningOptions& options,
                                          const TaskControl& control = {});

}  // namespace lobewise
