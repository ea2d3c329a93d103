#include "engine/milling/model/job_validation.h"

#include "engine/base/input_error.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/job_data.h"
#include "engine/model/validation.h"

namespace lobewise {

void validate(const ToolAssembly& assembly, double diameterMm) {
    const bool arbor = assembly.onArbor(diameterMm);
    requireWithin(diameterMm, assembly.material == ToolMaterial::Inserts ? Interval{6, 200} : Interval{0.5, 100},
                  "tool.diameter_mm");
    requireWithin(assembly.stickOutMm, {arbor ? 20 : diameterMm, 40 * diameterMm}, "job.tool.stick_out_mm");
    requireWithin(assembly.fluteLengthMm.value_or(1), {0.1, 1000}, "job.tool.flute_length_mm");
    requireWithin(assembly.holderDiameterMm.value_or(200), {arbor ? 15 : diameterMm, 300}, "job.holder.diameter_mm");
    requireWithin(assembly.holderLengthMm, {0, 600}, "job.holder.length_mm");
    for (std::size_t i = 0; i < assembly.spindleModes.size(); ++i) {
        const SpindleMode& mode = assembly.spindleModes[i];
        for (const auto& [field, value] : {std::pair(Field::Frequency, mode.frequencyHz),
                                           {Field::Stiffness, mode.stiffnessNUm},
                                           {Field::DampingRatio, mode.dampingRatio}})
            requireWithin(value, fieldInfo(field).bounds,
                          "job.machine.spindle_modes." + std::to_string(i) + "." + fieldInfo(field).key);
    }
}

void validateJob(const Project& project) {
    const Job& job = millingOf(project).job.value();
    validate(job.assembly, millingOf(project).tool.diameterMm);
    if (job.assembly.fluteLengthMm > job.assembly.stickOutMm)
        throw InputError("job.tool.flute_length_mm",
                         translate("Engine",
                                   "%1 is more than the stick-out of %2, so the holder would grip the flutes. Measure "
                                   "both from the tip.")
                             .length(job.assembly.fluteLengthMm.value_or(0))
                             .length(job.assembly.stickOutMm));
    validate(static_cast<const JobBasics&>(job));
}

}  // namespace lobewise
