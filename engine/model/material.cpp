#include "engine/model/material.h"

#include <cmath>

#include "engine/base/number_text.h"
#include "engine/model/field_pairs.h"
#include "engine/model/milling_geometry.h"

namespace lobewise {

void applyMaterial(Project& project, const Material& material) {
    const MillingGeometry geometry(project.tool, project.engagement);
    const double chipMm = project.turning()
                              ? project.lathe.feedPerRevMm.value_or(0.1)
                              : project.engagement.feedPerToothMm *
                                    (std::cos(geometry.entryAngle) - std::cos(geometry.exitAngle)) / geometry.arc();
    FieldSet force = material.force;
    for (auto& [field, quantity] : force.quantities) {
        if (!material.chipExponent || (field != Field::Ktc && field != Field::Knc && field != Field::Ks)) continue;
        // The law is fitted to thicker chips, and has no bound for thin ones.
        quantity = quantity.scaled(std::pow(std::max(chipMm, 0.02), -*material.chipExponent));
        quantity.mean = roundToDigits(quantity.mean, 3);
        quantity.sd = roundToDigits(quantity.sd, 2);
    }
    if (project.turning())
        force = {{{Field::Ktc, quantityOf(force, Field::Ktc)}, {Field::Kfc, quantityOf(force, Field::Knc)}}};
    replaceForce(project, force);
}

void replaceForce(Project& project, const FieldSet& force) {
    project.force.quantities = force.quantities;
    std::erase_if(project.correlations, [](const Correlation& pair) {
        return std::min(pair.first.mode, pair.second.mode) == ParameterId::force;
    });
}

}  // namespace lobewise
