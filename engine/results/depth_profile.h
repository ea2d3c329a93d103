#pragma once

#include <vector>

#include "engine/model/names.h"
#include "engine/model/quantity.h"

namespace lobewise {

/// Hopf chatter has a frequency of its own; flip chatter is locked to half the tooth frequency.
enum class ChatterKind { Hopf, Flip };

template <>
struct Names<ChatterKind> {
    static constexpr std::array words{"hopf", "flip"};
};

struct Chatter {
    double frequencyHz = 0;
    ChatterKind kind = ChatterKind::Hopf;
};

struct Transition {
    double depth = 0;                ///< m.
    std::optional<Chatter> chatter;  ///< Looked for at Accuracy::Reference.
};

/// Where one machine is stable at one speed, within the depths that were asked for.
struct DepthProfile {
    bool stableAtBottom = true;
    std::vector<Transition> transitions;  ///< Ascending; empty if nothing changes.

    [[nodiscard]] bool stableAt(double depth) const;
    /// The distance to the nearest transition, positive where stable; infinite if there is none.
    [[nodiscard]] double margin(double depth) const;
    [[nodiscard]] DepthProfile within(Interval depths) const;
};

}  // namespace lobewise
