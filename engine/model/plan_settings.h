#pragma once

#include <array>
#include <optional>
#include <string>
#include <utility>

#include "engine/model/names.h"

namespace lobewise {

/// What a proposed cut may differ in, beside its speed and depth.
struct Variation {
    bool width = false;
    bool feed = false;
    bool direction = false;

    [[nodiscard]] bool any() const { return width || feed || direction; }
    /// Such as "width,feed", or "none".
    [[nodiscard]] std::string names() const;
    /// The reverse. Throws an InputError at `place`.
    [[nodiscard]] static Variation named(const std::string& names, const std::string& place);

    bool operator==(const Variation&) const = default;
};

inline constexpr std::array<std::pair<const char*, bool Variation::*>, 3> variationKeys{
    {{"width", &Variation::width}, {"feed", &Variation::feed}, {"direction", &Variation::direction}}};

/// What the next cut is for.
enum class Goal { RemovalRate, Map, Parameters };
template <>
struct Names<Goal> {
    static constexpr std::array words{"removal-rate", "map", "parameters"};
};

/// What a user asks of a plan. A project stores one, and the options of a run override it value by value.
struct PlanSettings {
    /// If not given: the map for the model-free learner, and the removal rate for the others.
    std::optional<Goal> goal;
    /// The largest chance of chatter that a proposed cut may have. If not given: defaultRisk().
    std::optional<double> maxRisk;
    std::optional<Variation> vary;  ///< If not given, nothing.
    std::optional<double> depthMm;  ///< Where the part fixes it.
    /// Whether depths and widths are round in inches. If not given, they are for a job whose tool has an inch size.
    std::optional<bool> inches;

    /// Of the wall, on either side. It makes the job one of finishing, at that depth and at the width of its cut.
    std::optional<double> toleranceUm;
    std::optional<double> roughnessUm;  ///< The highest Ra of the feed marks, in finishing.

    [[nodiscard]] Variation varied() const { return vary.value_or(Variation()); }
    /// With the values of `stored` where it has none.
    [[nodiscard]] PlanSettings over(const PlanSettings& stored) const;
    /// Throws an InputError at one of these places.
    void validate(const std::string& placeOfRisk, const std::string& placeOfDepth) const;

    bool operator==(const PlanSettings&) const = default;
};

}  // namespace lobewise
