#include "engine/service/setup_warnings.h"

#include "engine/model/field_pairs.h"

namespace lobewise {

Messages warnAboutSetup(const Project& project) {
    Messages warnings;
    double weakest = fieldInfo(Field::Stiffness).bounds.high;
    double mostDamped = 0;
    for (const Mode& mode : project.modes) {
        weakest = std::min(weakest, quantityOf(mode, Field::Stiffness).nominal());
        mostDamped = std::max(mostDamped, quantityOf(mode, Field::DampingRatio).nominal());
    }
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

}  // namespace lobewise
