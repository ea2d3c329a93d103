#include "engine/milling/io/job_json.h"

#include "engine/io/fields_json.h"
#include "engine/io/job_basics_json.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

void readJobTool(JsonObject& json, Job& job) {
    job.assembly.stickOutMm = json.number("stick_out_mm");
    job.assembly.fluteLengthMm = json.optionalNumber("flute_length_mm");
    if (json.has("material")) job.assembly.material = json.choice<ToolMaterial>("material");
    job.unevenPitch = json.has("uneven_pitch") && json.flag("uneven_pitch");
}

void readJobMachine(JsonObject& json, Job& job) {
    job.assembly.taper = json.choice<Taper>("taper");
    if (!json.has("spindle_modes")) return;
    json.eachObject("spindle_modes", limits::modes, [&](JsonObject& mode) {
        job.assembly.spindleModes.push_back(
            {mode.number("frequency_hz"), mode.number("stiffness_n_um"), mode.number("damping_ratio")});
    });
}

Json jobToolJson(const Job& job) {
    Json json;
    json["stick_out_mm"] = job.assembly.stickOutMm;
    putIfGiven(json, "flute_length_mm", job.assembly.fluteLengthMm);
    json["material"] = nameOf(job.assembly.material);
    if (job.unevenPitch) json["uneven_pitch"] = true;
    return json;
}

Json jobMachineJson(const Job& job) {
    Json json;
    json["taper"] = nameOf(job.assembly.taper);
    for (const SpindleMode& mode : job.assembly.spindleModes)
        json["spindle_modes"].push_back({{"frequency_hz", mode.frequencyHz},
                                         {"stiffness_n_um", mode.stiffnessNUm},
                                         {"damping_ratio", mode.dampingRatio}});
    return json;
}

}  // namespace

std::optional<Job> readJob(JsonObject& project) {
    if (!project.holds("/job/tool/stick_out_mm")) return std::nullopt;
    Job job;
    project.object("job", [&](JsonObject& json) {
        readJobBasics(
            json, job, [&](JsonObject& tool) { readJobTool(tool, job); },
            [&](JsonObject& machine) { readJobMachine(machine, job); });
        json.object("holder", [&](JsonObject& holder) {
            job.assembly.holderDiameterMm = holder.optionalNumber("diameter_mm");
            job.assembly.holderLengthMm = holder.number("length_mm");
        });
    });
    return job;
}

Json jobJson(const Job& job) {
    Json json{{"tool", jobToolJson(job)},
              {"holder", {{"length_mm", job.assembly.holderLengthMm}}},
              {"machine", jobMachineJson(job)}};
    putIfGiven(json["holder"], "diameter_mm", job.assembly.holderDiameterMm);
    return withJobBasics(json, job);
}

}  // namespace lobewise
