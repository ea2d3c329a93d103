#include "app/window/pasted_tables.h"

#include "engine/io/table/cut_table.h"
#include "engine/io/table/mode_table.h"
#include "engine/model/correlations.h"
#include "engine/structure/modal_prior.h"

namespace lobewise {

std::optional<Messages> pasteCuts(Project& project, const std::string& text) {
    if (!layoutOf(splitTable(text, cutColumns()), cutColumns()).recognised) return std::nullopt;
    const Parsed<std::vector<Cut>> cuts = parseCutTable(text, CutTableContext::of(project));
    project.cuts.insert(project.cuts.end(), cuts.value.begin(), cuts.value.end());
    return cuts.warnings;
}

std::optional<Messages> pasteModes(Project& project, const std::string& text) {
    if (!layoutOf(splitTable(text, modeColumns()), modeColumns()).recognised) return std::nullopt;
    Parsed<std::vector<Mode>> modes = parseModeTable(text, project.process());
    while (!project.modes.empty()) removeMode(project, 0);
    project.modes = priorOfTable(std::move(modes.value)).modes;
    return modes.warnings;
}

}  // namespace lobewise
