#pragma once

#include <optional>
#include <vector>

#include "engine/model/names.h"

namespace lobewise {

/// The last is a steel body with carbide inserts, whose edges count as its flutes.
enum class ToolMaterial { Carbide, Steel, Inserts };

enum class HolderKind { Collet, Shrink, Hydraulic, SideLock, Arbor };

/// The size of the spindle's nose, for one that has not been measured.
enum class Taper { Small, Medium, Large, Rigid };

template <>
struct Names<ToolMaterial> {
    static constexpr std::array words{"carbide", "steel", "inserts"};
};

template <>
struct Names<HolderKind> {
    static constexpr std::array words{"collet", "shrink", "hydraulic", "side-lock", "arbor"};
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

/// A round piece of a tool or a holder. The lower end is the one nearer to the tip.
struct Segment {
    double lengthMm = 0;
    double lowerMm = 0;  ///< This and the next are diameters.
    double upperMm = 0;

    bool operator==(const Segment&) const = default;
};

/// From the tip upwards.
using Profile = std::vector<Segment>;

/// Cut off at this length, or with its last diameter carried on to it.
[[nodiscard]] Profile endingAt(const Profile& profile, double lengthMm);

/// All but its diameter that decides how a cutter vibrates: its shape, its holder and the spindle. Each function takes
/// that diameter, and stands in for what is not given.
struct ToolAssembly {
    double stickOutMm = 48;
    std::optional<double> fluteLengthMm;
    ToolMaterial material = ToolMaterial::Carbide;
    std::optional<double> shankDiameterMm;
    std::optional<double> neckDiameterMm;
    std::optional<double> neckLengthMm;  ///< From the tip to the top of the neck.
    std::optional<HolderKind> holder;
    std::optional<double> holderDiameterMm;  ///< Of a plain cylinder, in place of any segments.
    double holderLengthMm = 70;              ///< From the spindle's nose.
    Profile holderSegments;
    Taper taper = Taper::Medium;
    std::vector<SpindleMode> spindleModes;  ///< Measured at the bare nose. They take the taper's place.

    static constexpr std::size_t mostSegments = 200;
    /// The flutes bend as a round bar of this share of the diameter.
    static constexpr double fluteCore = 0.8;
    /// A neck widens into its shank at 15 degrees a side.
    static constexpr double coneLengthPerDiameter = 1.87;

    /// How deep it may cut. Unknown flutes are taken as short.
    [[nodiscard]] double flutesMm(double diameterMm) const;
    /// How far up from the tip the body is cut away for the chips. Unknown flutes are taken as long.
    [[nodiscard]] double groovesMm(double diameterMm) const;
    [[nodiscard]] double shankMm(double diameterMm) const { return shankDiameterMm.value_or(diameterMm); }
    /// The outside, from the tip to the holder. The first segment has the grooves.
    [[nodiscard]] Profile toolProfile(double diameterMm) const;

    [[nodiscard]] HolderKind holderKind(double diameterMm) const;
    /// From its face to the spindle's nose.
    [[nodiscard]] Profile holderProfile(double diameterMm) const;
    /// At its face.
    [[nodiscard]] double holderMm(double diameterMm) const;

    bool operator==(const ToolAssembly&) const = default;
};

}  // namespace lobewise
