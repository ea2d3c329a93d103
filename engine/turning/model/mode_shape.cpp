#include "engine/turning/model/mode_shape.h"

#include <cmath>

#include "engine/model/units.h"

namespace lobewise {

TapTestMode tapTestOf(const ModeShape& shape, double frequencyHz) {
    return {std::pow(units::turn * frequencyHz, 2) / (shape.feed * shape.feed + shape.cutting * shape.cutting) /
                units::nPerUm,
            std::atan2(shape.cutting, shape.feed) / units::degree};
}

ModeShape shapeOf(const TapTestMode& mode, double frequencyHz) {
    const double size = units::turn * frequencyHz / std::sqrt(mode.stiffnessNUm * units::nPerUm);
    return {size * std::cos(mode.angleDeg * units::degree), size * std::sin(mode.angleDeg * units::degree)};
}

}  // namespace lobewise
