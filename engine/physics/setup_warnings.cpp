#include "engine/physics/setup_warnings.h"

#include "engine/base/number_text.h"
#include "engine/model/field_pairs.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/physics/physics_choice.h"

namespace lobewise {

Messages warnAboutSetup(const Project& project) {
    double weakest = fieldInfo(Field::Stiffness).bounds.high;
    double mostDamped = 0;
    const ParameterSample machine = ParameterSpace(project).nominalSample();
    for (const Oscillator& mode : machine.modes) {
        weakest = std::min(weakest, roundToDigits(mode.stiffness / units::nPerUm, 5));
        mostDamped = std::max(mostDamped, roundToDigits(mode.dampingRatio, 5));
    }
    Messages warnings = physicsOf(project).warnAbout(machine);
    if (weakest > 2000)
        warnings.push_back(
            translate("Engine", "The weakest mode has %1 N/um, stiffer than any machine. Was N/mm or N/m meant?")
                .arg(weakest));
    if (mostDamped > 0.3)
        warnings.push_back(
            translate("Engine", "A damping ratio of %1 is %2 %, far above what machines have. Was %1 % meant?")
                .arg(mostDamped)
                .arg(100 * mostDamped));
    if (const double ktc = quantityOf(project.force, Field::Ktc).nominal(); ktc < 10)
        warnings.push_back(
            translate("Engine", "A tangential cutting coefficient of %1 N/mm2 is softer than wood. Was GPa meant?")
                .arg(ktc));
    return warnings;
}

Messages warnAboutPitch(const Project& project, bool corrected) {
    if (corrected || !project.process().hasUnknownPitch(project)) return {};
    return {translate("Engine", "The pitch is uneven and its angles are not known. This result is for even pitch.")};
}

}  // namespace lobewise
