#include "app/cli/measurement_commands.h"

#include "app/cli/console.h"
#include "app/cli/option_makers.h"
#include "engine/io/project_file.h"
#include "engine/io/table/cut_table.h"

namespace lobewise {

namespace {

std::string runCuts(const Request& request) {
    const Parsed<std::vector<Cut>> cuts = readCutTable(request.input(), {}, request.measurement.table);
    warn(cuts.warnings);
    return request.json ? formatCuts(cuts) : formatDelimited(cutSheet(cuts.value));
}

}  // namespace

std::vector<CommandSpec> measurementCommands() {
    return {{{}, "cuts", "TABLE", "Read a table of cuts, and print what was understood", runCuts, {}}};
}

}  // namespace lobewise
