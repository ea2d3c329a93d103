#include "engine/turning/service/turning_tap.h"

#include "engine/service/job_change.h"
#include "engine/turning/model/turning_project.h"

namespace lobewise {

void takeTurningTap(Project& project, std::span<const FittedMode> modes, Body body, double angleDeg,
                    const std::string& name) {
    ModalPrior prior = priorOfFit(modes, body, TurningMode());
    for (Mode& mode : prior.modes) mode.quantities[Field::Angle] = Quantity::normal(angleDeg, 5);
    replaceModesWhere(project, prior, [&](const Mode& old) {
        if (old.estimated) return turningOf(old).body == body;
        return old.has(Field::Angle) && old.nominal()[Field::Angle] == angleDeg;
    });
    noteTapTest(project, body == Body::Tool ? prior : ModalPrior(), name);
}

}  // namespace lobewise
