#include "engine/model/memory.h"

#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/model/project.h"

namespace lobewise {

bool RememberedJob::operator==(const RememberedJob& other) const {
    return file == other.file && date == other.date && enabled == other.enabled && carried == other.carried &&
           (project == other.project || *project == *other.project);
}

std::vector<std::string> Shares::names() const {
    std::vector<std::string> all;
    if (machine) all.emplace_back("machine");
    if (cutter) all.emplace_back(assembly ? "tool" : "cutter");
    if (material) all.emplace_back("material");
    return all;
}

std::string machineKey(const std::string& name) {
    return lowerAscii(trimmed(name));
}

std::string machineKey(const Project& project) {
    const MachineTool& machine = project.job()->machine;
    if (!trimmed(machine.name).empty()) return machineKey(machine.name);
    return join({project.process().name(), nameOf(machine.kind), formatNumber(machine.highestRpm) + " rpm",
                 formatNumber(machine.usablePowerKw()) + " kw"},
                ", ");
}

Project asRemembered(const Project& project) {
    Project kept;
    kept.name = project.name;
    kept.setup = project.setup;
    kept.force = project.force;
    kept.modes = project.enabledModes();
    kept.unfinishedModel = project.unfinishedModel && !project.hasModel();
    kept.range = project.range;
    kept.machineLimits = project.machineLimits;
    kept.meanForces = project.meanForces;
    for (const std::size_t index : project.enabledCuts()) {
        Cut& cut = kept.cuts.emplace_back(project.cuts[index]);
        cut.sound.reset();
        cut.statedChance.reset();
        cut.note = cut.otherKeys = {};
    }
    return kept;
}

}  // namespace lobewise
