#pragma once

#include "engine/structure/beam.h"
#include "engine/structure/modal_prior.h"

namespace lobewise {

enum class ToolMaterial { Carbide, Steel };

template <>
struct Names<ToolMaterial> {
    static constexpr std::array words{"carbide", "steel"};
};

/// Of the spindle, for one that has not been measured.
enum class Taper { Small, Medium, Large, Rigid };

template <>
struct Names<Taper> {
    static constexpr std::array words{"30", "40", "50", "rigid"};
};

/// An end mill in its holder, on a spindle.
struct ToolAssembly {
    double diameterMm = 12;
    double stickOutMm = 48;
    std::optional<double> fluteLengthMm;  ///< By default 2.5 diameters, or all of the stick-out.
    ToolMaterial material = ToolMaterial::Carbide;
    std::optional<double> holderDiameterMm;  ///< By default as a collet chuck for this tool.
    double holderLengthMm = 70;              ///< From the spindle's nose.
    Taper taper = Taper::Medium;
    std::vector<FittedMode> spindleModes;  ///< Measured at the bare nose. They take the taper's place.

    [[nodiscard]] double flutesMm() const { return std::min(fluteLengthMm.value_or(2.5 * diameterMm), stickOutMm); }
    /// Throws an InputError for dimensions that no tool has.
    void validate() const;
};

/// The tool tip's modes by receptance coupling, over the uncertainty of everything that went into them.
/// docs/priors.md states the model.
[[nodiscard]] ModalPrior estimateToolModes(const ToolAssembly& assembly, std::uint64_t seed = 1,
                                           const JobControl& control = {});

}  // namespace lobewise
