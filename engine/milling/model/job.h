#pragma once

#include "engine/model/job_basics.h"

namespace lobewise {

/// The last is a steel body with square-shoulder carbide inserts, whose edges count as its flutes.
enum class ToolMaterial { Carbide, Steel, Inserts };
/// Of the spindle, for one that has not been measured.
enum class Taper { Small, Medium, Large, Rigid };

template <>
struct Names<ToolMaterial> {
    static constexpr std::array words{"carbide", "steel", "inserts"};
};

template <>
struct Names<Taper> {
    static constexpr std::array words{"30", "40", "50", "rigid"};
};

/// Where none is given. Inserts lean by their axial rake.
[[nodiscard]] inline double usualHelixDeg(ToolMaterial material) {
    return material == ToolMaterial::Inserts ? 10 : 30;
}

struct SpindleMode {
    double frequencyHz = 0;
    double stiffnessNUm = 0;
    double dampingRatio = 0;

    bool operator==(const SpindleMode&) const = default;
};

/// All but its diameter that decides how a cutter vibrates: its lengths, its holder and the spindle.
struct ToolAssembly {
    double stickOutMm = 48;
    std::optional<double> fluteLengthMm;  ///< By default as flutesMm() has it.
    ToolMaterial material = ToolMaterial::Carbide;
    std::optional<double> holderDiameterMm;  ///< By default as holderMm() has it.
    double holderLengthMm = 70;              ///< From the spindle's nose.
    Taper taper = Taper::Medium;
    std::vector<SpindleMode> spindleModes;  ///< Measured at the bare nose. They take the taper's place.

    /// The flutes bend as a round bar of this share of the diameter.
    static constexpr double fluteCore = 0.8;

    [[nodiscard]] double flutesMm(double diameterMm) const {
        const double usualMm = material == ToolMaterial::Inserts ? std::min(0.5 * diameterMm, 10.0) : 2.5 * diameterMm;
        return std::min(fluteLengthMm.value_or(usualMm), stickOutMm);
    }
    /// How far up from the tip the body is cut away for the chips.
    [[nodiscard]] double groovesMm(double diameterMm) const {
        return std::min((material == ToolMaterial::Inserts ? 2 : 1) * flutesMm(diameterMm), stickOutMm);
    }
    /// A large insert cutter sits on an arbor, and any other tool in a chuck.
    [[nodiscard]] bool onArbor(double diameterMm) const {
        return material == ToolMaterial::Inserts && diameterMm >= 40;
    }
    [[nodiscard]] double holderMm(double diameterMm) const {
        return holderDiameterMm.value_or(onArbor(diameterMm) ? std::min(0.95 * diameterMm, 25 + 0.45 * diameterMm)
                                                             : std::max(1.6 * diameterMm + 20, 28.0));
    }
    bool operator==(const ToolAssembly&) const = default;
};

/// All of a milling job but the project's tool.
struct Job : JobBasics {
    ToolAssembly assembly;
    bool unevenPitch = false;  ///< With angles that are not known. Those that are, are the tool's.

    bool operator==(const Job&) const = default;
};

}  // namespace lobewise
