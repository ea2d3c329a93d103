#pragma once

#include "engine/base/input_error.h"
#include "engine/identification/pole_identification.h"
#include "engine/identification/spindle_comb.h"

namespace lobewise {

// A fit gives poles for any signal. These throw an InputError for one that is not the ringing of a stable cut.

/// For chatter, or a row of lines that cannot be told from it, where many waves fit into a turn.
void refuseSlowChatter(std::span<const float> samples, double sampleRateHz, const PoleOptions& options,
                       const TaskControl& control);

/// `flutter` is that of BandSignal, at the peak.
void requireRinging(const Spectrogram& frames, const PowerSpectrum& power, const SpindleComb& comb, double peakHz,
                    double flutter);

/// A line that does not decay is chatter if it is most of the vibration. If not, it may be the machine's.
[[nodiscard]] InputError steadyLineError(const Spectrogram& frames, const PowerSpectrum& power, double hz);

}  // namespace lobewise
