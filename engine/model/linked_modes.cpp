#include "engine/model/linked_modes.h"

#include <algorithm>
#include "engine/model/correlations.h"

namespace lobewise {
namespace {

/// Above all that estimates have, and no number that anybody types.
constexpr double linkedCorrelation = 0.9901;

bool isLink(const Correlation& pair) {
    return pair.value == linkedCorrelation && pair.first.field == Field::Stiffness &&
           pair.second.field == Field::Stiffness;
}

bool hasAcross(const Mode& mode) {
    return mode.process().across(mode.place).has_value();
}

}  // namespace

bool canLinkModes(const Project& project) {
    return std::ranges::any_of(project.modes, hasAcross);
}

bool hasLinkedModes(const Project& project) {
    return std::ranges::any_of(project.correlations, isLink);
}

void linkModes(Project& project, int mode) {
    const Process& process = project.process();
    const bool chosen = mode >= 0 && hasAcross(project.modes.at(mode));
    const Mode model = chosen ? project.modes[mode] : *std::ranges::find_if(project.modes, hasAcross);
    for (int i = static_cast<int>(project.modes.size()) - 1; i >= 0; --i) {
        if (hasAcross(project.modes[i]) && !process.supersedes(model, project.modes[i])) removeMode(project, i);
    }
    std::map<int, int> twins;
    for (int i = 0, count = static_cast<int>(project.modes.size()); i < count; ++i) {
        if (!hasAcross(project.modes[i])) continue;
        twins[i] = static_cast<int>(project.modes.size());
        Mode twin = project.modes[i];
        twin.place = process.across(twin.place).value();
        project.modes.push_back(twin);
    }
    // Each twin is that share of its mode, and for the rest an independent copy. So the matrix stays valid.
    const auto twinOf = [&](const ParameterId& id) { return ParameterId{twins.at(id.mode), id.field}; };
    for (const auto& [first, second, value, otherKeys] : std::vector(project.correlations)) {
        const bool both = twins.contains(first.mode) && twins.contains(second.mode);
        if (both) project.correlations.push_back({twinOf(first), twinOf(second), value});
        if (twins.contains(first.mode))
            project.correlations.push_back({twinOf(first), second, linkedCorrelation * value});
        if (twins.contains(second.mode))
            project.correlations.push_back({first, twinOf(second), linkedCorrelation * value});
    }
    for (const auto& [own, twin] : twins) {
        for (const Field field : process.modeKeys())
            project.correlations.push_back({{own, field}, {twin, field}, linkedCorrelation});
    }
}

void unlinkModes(Project& project) {
    std::vector<bool> twins(project.modes.size() + 1);
    for (const Correlation& pair : project.correlations) {
        if (isLink(pair)) twins[pair.second.mode + 1] = true;
    }
    std::erase_if(project.correlations,
                  [&](const Correlation& pair) { return twins[pair.first.mode + 1] != twins[pair.second.mode + 1]; });
}

void passToTwin(Project& project, int mode) {
    for (const Correlation& pair : project.correlations) {
        if (!isLink(pair) || std::min(pair.first.mode, pair.second.mode) < 0 ||
            (pair.first.mode != mode && pair.second.mode != mode))
            continue;
        Mode& twin = project.modes[pair.first.mode + pair.second.mode - mode];
        const ModePlace place = project.process().across(project.modes[mode].place).value_or(twin.place);
        twin = project.modes[mode];
        twin.place = place;
    }
}

}  // namespace lobewise
