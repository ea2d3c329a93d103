#include "engine/milling/service/leaf_flexure.h"

#include "engine/base/input_error.h"
#include "engine/base/random_stream.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {

FittedMode LeafFlexure::mode() const {
    const double stiffness = 2 * modulusGpa * 1e9 * widthMm * units::mm * std::pow(thicknessMm / lengthMm, 3);
    const double leafKg = densityKgM3 * lengthMm * widthMm * thicknessMm * std::pow(units::mm, 3);
    return {std::sqrt(stiffness / (carriedKg + 2 * 13.0 / 35 * leafKg)) / units::turn, stiffness, 0.012};
}

ModalPrior estimateFlexureMode(const LeafFlexure& flexure, std::uint64_t seed) {
    requireWithin(flexure.lengthMm, {1, 2000}, optionName("leaf_length"));
    requireWithin(flexure.widthMm, {1, 2000}, optionName("leaf_width"));
    requireWithin(flexure.thicknessMm, {0.05, flexure.lengthMm / 3}, optionName("leaf_thickness"));
    requireWithin(flexure.modulusGpa, {1, 1000}, optionName("modulus_gpa"));
    requireWithin(flexure.densityKgM3, {100, 25000}, optionName("density"));
    requireWithin(flexure.carriedKg, {0, 5000}, optionName("carried_kg"));
    std::vector<std::vector<FittedMode>> samples(4000);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        RandomStream random(seed, 0, i);
        const auto draw = [&](double sd) { return std::exp(sd * random.normal()); };
        samples[i] = {LeafFlexure{flexure.lengthMm * draw(0.01), flexure.widthMm * draw(0.01),
                                  flexure.thicknessMm * draw(0.01), flexure.modulusGpa * draw(0.05) * draw(0.1),
                                  flexure.densityKgM3 * draw(0.05), flexure.carriedKg * draw(0.05)}
                          .mode()};
        samples[i].front().dampingRatio *= draw(0.6);
    }
    return priorOfSamples(samples, {MillingMode{Body::Workpiece, flexure.axis}});
}

}  // namespace lobewise
