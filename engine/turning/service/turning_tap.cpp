#include "engine/turning/service/turning_tap.h"

namespace lobewise {

void takeTurningTap(Project& project, std::span<const FittedMode> modes, Body body, double angleDeg) {
    ModalPrior prior = priorOfFit(modes, body, TurningMode());
    for (Mode& mode : prior.modes) mode.quantities[Field::Angle] = Quantity::normal(angleDeg, 5);
    replaceModesWhere(project, prior, [&](const Mode& old) {
        return old.has(Field::Angle) && old.nominal()[Field::Angle] == angleDeg;
    });
}

}  // namespace lobewise
