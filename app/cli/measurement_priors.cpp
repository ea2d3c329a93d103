#include "app/cli/console.h"
#include "app/cli/measurement_output.h"
#include "app/cli/measurement_runs.h"
#include "engine/base/text.h"
#include "engine/io/project_file.h"
#include "engine/io/table/material_table.h"

namespace lobewise {

namespace {

Material chosenMaterial(const MeasurementRequest& asked, Messages& warnings) {
    const Parsed<std::vector<Material>> table = asked.materialTable.empty()
                                                    ? parseMaterials(builtInMaterials())
                                                    : parseFile(asked.materialTable, parseMaterials);
    append(warnings, table.warnings);
    std::vector<Material> fitting;
    std::vector<std::string> names;
    for (const Material& material : table.value) {
        if (bareWord(material.name) == bareWord(asked.material)) return material;
        if (bareWord(material.name).find(bareWord(asked.material)) != std::string::npos) fitting.push_back(material);
        names.push_back(material.name);
    }
    if (fitting.size() != 1)
        throw InputError(
            "--name",
            translate("Engine", "must be one of %1, not %2").arg(join(names, ", ")).arg(excerpt(asked.material)));
    return fitting.front();
}

Parsed<Project> millingProject(const Request& request) {
    Parsed<Project> project = loadProject(request);
    if (project.value.turning())
        throw InputError("process", translate("Engine", "this is for milling only"), request.input());
    return project;
}

std::string estimateOutput(const Request& request, const Parsed<Project>& project, const ModalPrior& prior) {
    saveCopy(request, project.value, [&](Project& copy) { replaceModes(copy, prior); });
    return resultOutput(request, {{"modes", modesJson(prior.modes)}}, modesText(prior.modes), project.warnings);
}

}  // namespace

std::string runMaterial(const Request& request) {
    Parsed<Project> project = loadProject(request);
    const Material material = chosenMaterial(request.measurement, project.warnings);
    Project changed = project.value;
    applyMaterial(changed, material);
    saveCopy(request, project.value, [&](Project& copy) { copy = changed; });
    return resultOutput(
        request, {{"name", material.name}, {"source", material.source}, {"force", fieldsJson(changed.force)}},
        material.name + ". Source: " + material.source + "\n" + fieldsText(changed.force), project.warnings);
}

std::string runTool(const Request& request) {
    const MeasurementRequest& asked = request.measurement;
    Parsed<Project> project = millingProject(request);
    ToolAssembly assembly = asked.assembly;
    assembly.diameterMm = project.value.tool.diameterMm;
    if (!assembly.fluteLengthMm) assembly.fluteLengthMm = project.value.machineLimits.fluteLengthMm;
    if (!asked.spindleFrf.empty()) {
        const Parsed<std::vector<FittedMode>> spindle = readFittedModes(asked.spindleFrf, asked.file);
        assembly.spindleModes = spindle.value;
        append(project.warnings, spindle.warnings);
    }

    return estimateOutput(request, project, estimateToolModes(assembly, request.learn.seed, ProgressLine().control()));
}

std::string runFlexure(const Request& request) {
    return estimateOutput(request, millingProject(request),
                          estimateFlexureMode(request.measurement.flexure, request.learn.seed));
}

}  // namespace lobewise
