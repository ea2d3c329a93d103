#pragma once

#include "engine/identification/cut_sound.h"

namespace lobewise {

struct Verdict {
    Heard result = Heard::Unsure;
    std::optional<double> chatterHz;
    std::optional<double> speedRpm;  ///< Where the spacing of chatter's lines gives it better than the harmonics do.
    std::optional<double> riseDb;
    Messages warnings;

    [[nodiscard]] static Verdict chatterAt(double hz, Heard result = Heard::Unstable);
    /// `why` also says what would settle it. So do the next two.
    [[nodiscard]] static Verdict unsure(const Message& why);
    [[nodiscard]] static Verdict locked(double hz);
    [[nodiscard]] static Verdict otherSound();
};

/// By the automatic rule. There must be time in the cut, and a reference must be in the recording's unit.
[[nodiscard]] Verdict verdictOn(const Hearing& hearing, const LoudestPart& loudest, const ListeningOptions& options,
                                const ListeningThresholds& thresholds, const TaskControl& control);

}  // namespace lobewise
