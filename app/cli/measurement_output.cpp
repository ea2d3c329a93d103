#include "app/cli/measurement_output.h"

#include "app/cli/console.h"
#include "app/cli/process_output.h"
#include "app/cli/text_output.h"
#include "engine/base/number_text.h"
#include "engine/io/project_file.h"
#include "engine/model/quantity_text.h"
#include "engine/model/validation.h"

namespace lobewise {

Parsed<std::optional<Project>> targetOf(const Request& request) {
    const std::string& path = request.measurement.project;
    if (path.empty() && !request.saveAs.empty())
        throw InputError("--save-as", translate("Engine", "needs %1").arg("--project"));
    if (path.empty()) return {};
    Parsed<Project> project = readProject(path);
    return {std::move(project.value), std::move(project.warnings)};
}

void saveCopy(const Request& request, std::optional<Project> project, const std::function<void(Project&)>& change) {
    if (request.saveAs.empty() || !project) return;
    Request reading = request;
    const MeasurementRequest& measurement = request.measurement;
    reading.inputs.insert(reading.inputs.end(),
                          {measurement.project, measurement.spindleFrf, measurement.materialTable});
    requireOutput(reading, request.saveAs);
    change(*project);
    inFile(request.saveAs, [&] { validate(*project); });
    writeProject(*project, request.saveAs);
}

std::string resultOutput(const Request& request, Json json, const std::string& text, const Messages& warnings) {
    warn(warnings);
    json["warnings"] = textsOf(warnings);
    return request.json ? formatJson(json) : text + (request.saveAs.empty() ? "" : "Wrote " + request.saveAs + "\n");
}

std::string modesText(const std::vector<Mode>& modes) {
    std::string text;
    for (const Mode& mode : modes) text += outputOf(mode.process()).headingOf(mode) + "\n" + fieldsText(mode);
    return text;
}

std::string fieldsText(const FieldSet& set) {
    TextRows rows;
    for (const auto& [field, quantity] : set.quantities)
        rows.push_back({fieldInfo(field).key, formatQuantity(quantity)});
    return aligned(rows) + "\n";
}

Project withHalfOfModel(Project project, const std::function<void(Project&)>& change) {
    const bool hadNone = !project.hasModel();
    change(project);
    project.unfinishedModel = hadNone && (project.modes.empty() || project.force.quantities.empty());
    return project;
}

}  // namespace lobewise
