#pragma once

namespace lobewise {

/// How a mode of a lathe moves the tool tip. Mass-normalised, in kg^-1/2.
struct ModeShape {
    double feed = 0;
    double cutting = 0;

    bool operator==(const ModeShape&) const = default;
};

/// A mode of a lathe as a tap test gives it.
struct TapTestMode {
    double stiffnessNUm = 0;  ///< In its own direction.
    double angleDeg = 0;      ///< Of that direction, from the feed towards the cutting speed.
};

[[nodiscard]] TapTestMode tapTestOf(const ModeShape& shape, double frequencyHz);
[[nodiscard]] ModeShape shapeOf(const TapTestMode& mode, double frequencyHz);

}  // namespace lobewise
