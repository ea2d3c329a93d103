#include "engine/milling/model/job_validation.h"

#include "engine/base/input_error.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/validation.h"

namespace lobewise {

void validate(const ToolAssembly& assembly, double diameterMm) {
    requireWithin(diameterMm, {0.5, 100}, "tool.diameter_mm");
    requireWithin(assembly.stickOutMm, {diameterMm, 40 * diameterMm}, "job.tool.stick_out_mm");
    requireWithin(assembly.fluteLengthMm.value_or(1), {0.1, 1000}, "job.tool.flute_length_mm");
    requireWithin(assembly.holderDiameterMm.value_or(200), {diameterMm, 300}, "job.holder.diameter_mm");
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

void validate(const Material& material, const std::string& prefix) {
    if (material.name.empty()) throw InputError(prefix + "name", translate("Engine", "is empty"));
    requireWithin(material.chipExponent.value_or(0), {0, 0.6}, prefix + "chip_exponent");
    validateForce(material.force, Milling::process(), prefix + "force");
    if (material.surfaceSpeedMMin) validateSpan(*material.surfaceSpeedMMin, {1, 10000}, prefix + "surface_speed_m_min");
    requireWithin(material.chipLoadPercent.value_or(1), {0.02, 10}, prefix + "chip_load_percent");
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
    requireWithin(job.highestRpm, {100, limits::speedRpm.high}, "job.machine.max_rpm");
    requireWithin(job.powerKw.value_or(1), {0.01, 500}, "job.machine.power_kw");
    requireWithin(job.torqueNm.value_or(1), {0.01, 1e5}, "job.machine.torque_n_m");
    validate(job.material, "job.material.");
    requireWithin(job.surfaceSpeedMMin.value_or(10), {2, 10000}, "job.surface_speed_m_min");
    if (job.speedsRpm) validateSpan(*job.speedsRpm, {limits::speedRpm.low, job.highestRpm}, "job.speed_rpm");
}

}  // namespace lobewise
