#pragma once

#include <optional>

#include "engine/identification/listening.h"
#include "engine/identification/spindle_comb.h"

namespace lobewise {

/// The strongest peak that is not the spindle's, in one stretch of a cut.
struct ForeignLine {
    double hz = 0;
    double ratio = 0;        ///< To the strongest harmonic; 0 if there is no such peak.
    bool sidebands = false;  ///< It has a partner a tooth frequency away, as chatter has.
};

/// Without the lines at multiples of the mains' frequency, unless they are on `comb` or `background` lacks them.
[[nodiscard]] std::vector<SpectralPeak> withoutHum(std::vector<SpectralPeak> peaks, const PowerSpectrum& background,
                                                   double stepHz, const SpindleComb& comb);

/// Without mains hum, and less what `background` has too. That may be empty.
[[nodiscard]] std::vector<SpectralPeak> peaksOfCut(std::vector<SpectralPeak> peaks, const PowerSpectrum& background,
                                                   double stepHz, const SpindleComb& comb);

/// `peaks` are all of the stretch, and `own` those of them that the cut makes.
[[nodiscard]] ForeignLine foreignLine(std::span<const SpectralPeak> peaks, std::span<const SpectralPeak> own,
                                      const SpindleComb& comb);

/// Whether the strongest peak has partners at an even spacing of which it is no multiple, as chatter has at any speed.
[[nodiscard]] bool leadsFamily(std::span<const SpectralPeak> peaks, double binHz);

}  // namespace lobewise
