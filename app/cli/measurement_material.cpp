
#include "app/cli/console.h"
#include "app/cli/job_options.h"
#include "app/cli/measurement_output.h"
#include "app/cli/measurement_runs.h"
#include "engine/io/project_file.h"
#include "engine/io/table/material_table.h"
#include "engine/service/job_change.h"

namespace lobewise {

std::string runMaterial(const Request& request) {
    Parsed<Project> project = loadProject(request);
    const Parsed<Material> asked = askedMaterial(request, "--name");
    append(project.warnings, asked.warnings);
    const Material& material = asked.value;
    Project changed = project.value;
    if (changed.job() != nullptr) {
        const Parsed<Material> whole = withCuttingData(material, parseMaterials(builtInMaterials()).value);
        append(project.warnings, whole.warnings);
        takeMaterial(changed, whole.value);
        changed = changedJob(request, project, changed);
    } else {
        changed = withHalfOfModel(changed, [&](Project& half) { takeMaterial(half, material); });
    }
    saveCopy(request, project.value, [&](Project& copy) { copy = changed; });
    return resultOutput(
        request, {{"name", material.name}, {"source", material.source}, {"force", fieldsJson(changed.force)}},
        material.name + ". Source: " + material.source + "\n" + fieldsText(changed.force), project.warnings);
}

}  // namespace lobewise
