#pragma once

#include "engine/model/material.h"

namespace lobewise {

enum class ToolMaterial { Carbide, Steel };
/// Of the spindle, for one that has not been measured.
enum class Taper { Small, Medium, Large, Rigid };

template <>
struct Names<ToolMaterial> {
    static constexpr std::array words{"carbide", "steel"};
};

template <>
struct Names<Taper> {
    static constexpr std::array words{"30", "40", "50", "rigid"};
};

struct SpindleMode {
    double frequencyHz = 0;
    double stiffnessNUm = 0;
    double dampingRatio = 0;

    bool operator==(const SpindleMode&) const = default;
};

/// All but its diameter that decides how an end mill vibrates: its lengths, its holder and the spindle.
struct ToolAssembly {
    double stickOutMm = 48;
    std::optional<double> fluteLengthMm;  ///< By default 2.5 diameters, or all of the stick-out.
    ToolMaterial material = ToolMaterial::Carbide;
    std::optional<double> holderDiameterMm;  ///< By default as a collet chuck for this tool.
    double holderLengthMm = 70;              ///< From the spindle's nose.
    Taper taper = Taper::Medium;
    std::vector<SpindleMode> spindleModes;  ///< Measured at the bare nose. They take the taper's place.

    /// The flutes bend as a round bar of this share of the diameter.
    static constexpr double fluteCore = 0.8;

    [[nodiscard]] double flutesMm(double diameterMm) const {
        return std::min(fluteLengthMm.value_or(2.5 * diameterMm), stickOutMm);
    }
    bool operator==(const ToolAssembly&) const = default;
};

/// What a shop knows without measuring, beside the project's tool. Priors, limits and the range follow from it.
struct Job {
    std::string toolName;
    ToolAssembly assembly;
    ToolCondition condition = ToolCondition::Used;
    bool unevenPitch = false;  ///< With angles that are not known. Those that are, are the tool's.
    std::string machineName;
    double highestRpm = 12000;
    std::optional<double> powerKw;
    std::optional<double> torqueNm;
    Material material;
    std::optional<double> surfaceSpeedMMin;  ///< The highest, in place of the material's.
    std::optional<Interval> speedsRpm;       ///< In place of all surface speeds.
    std::string tapTest;                     ///< The name of the one that gave modes, if any.
    /// Where Lobewise last ended the range of depths. While it still ends there, it follows the cuts.
    std::optional<double> mapDepthMm;

    bool operator==(const Job&) const = default;
};

}  // namespace lobewise
