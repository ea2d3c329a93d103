#include "app/window/pasted_tables.h"

#include "engine/io/table/cut_table.h"
#include "engine/io/table/mode_table.h"

namespace lobewise {

std::optional<Messages> pasteCuts(Project& project, const std::string& text) {
    if (!layoutOf(splitTable(text, cutColumns()), cutColumns()).recognised) return std::nullopt;
    const Parsed<std::vector<Cut>> cuts = parseCutTable(text, CutTableContext::of(project));
    project.cuts.insert(project.cuts.end(), cuts.value.begin(), cuts.value.end());
    return cuts.warnings;
}

bool isModalTable(const std::string& text) {
    return layoutOf(splitTable(text, modeColumns()), modeColumns()).recognised;
}

}  // namespace lobewise
