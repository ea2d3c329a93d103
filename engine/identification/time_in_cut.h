#pragma once

#include "engine/identification/spectrogram.h"

namespace lobewise {

/// For each frame, whether it is one of the louder part of a recording. Empty if the level never changes for long,
/// so that the tool cuts either always or never.
[[nodiscard]] std::vector<bool> framesInCut(const Spectrogram& spectrogram);

}  // namespace lobewise
