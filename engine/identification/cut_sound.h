#pragma once

#include "engine/identification/hearing.h"

namespace lobewise {

/// The stretches of a cut in which most is heard that is not synchronous with the spindle.
struct LoudestPart {
    CutSound sound;
    std::vector<SpectralPeak> lines;  ///< Those that are not known to be the spindle's, strongest first.
    bool anchored = false;            ///< As the hearing is. If not, no line was taken for the spindle's.
};

/// There must be time in the cut.
[[nodiscard]] LoudestPart loudestPart(const Track& track, const Hearing& hearing, const TaskControl& control);

/// In another unit of the same quantity; nothing if it is of another. Where one unit is not given, they count as one.
[[nodiscard]] std::optional<CutSound> inUnit(CutSound sound, const std::string& unit);

/// The mean square of what is not synchronous with the spindle.
[[nodiscard]] double restPower(const CutSound& sound);

/// Less the lines that `reference` has too, which are the machine's.
[[nodiscard]] std::vector<SpectralPeak> withoutLinesOf(const CutSound& reference, std::vector<SpectralPeak> peaks,
                                                       double binHz);

/// How what is not synchronous with the spindle differs from a reference, in the bands that both have.
struct SoundChange {
    double riseDb = 0;        ///< Less the rise of the spindle's own lines, which depth and gain make.
    double forcedDb = 0;      ///< That rise, where both have those lines.
    bool teethLost = false;   ///< The reference has them, and in the cut they are not heard.
    double tonalShare = 0;    ///< Of the added power, in lines that the reference lacks.
    double changedShare = 0;  ///< Of the power, that has moved to other bands.
    double topHz = 0;         ///< Of the bands that were compared.
    std::vector<SpectralPeak> newLines;
};

[[nodiscard]] SoundChange changeFrom(const CutSound& reference, const LoudestPart& part, double binHz);

}  // namespace lobewise
