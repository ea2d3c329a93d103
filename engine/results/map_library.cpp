#include "engine/results/map_library.h"

#include <algorithm>
#include <cmath>

#include "engine/base/input_error.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

constexpr double levels = 65535;

std::string firstDifference(const Project& ours, const Project& theirs) {
    if (&ours.process() != &theirs.process()) return "process";
    if (ours.setup != theirs.setup) return ours.process().sameTool(ours, theirs) ? "cut" : "tool";
    if (ours.range.depthMm != theirs.range.depthMm) return "range.depth_mm";
    if (ours.modes.size() != theirs.modes.size()) return "modes";
    for (int mode = ParameterId::force; mode < std::ssize(ours.modes); ++mode) {
        const auto& others = fieldsOf(theirs, mode).quantities;
        for (const auto& [field, quantity] : fieldsOf(ours, mode).quantities) {
            if (!others.contains(field) || others.at(field) != quantity) return ParameterId{mode, field}.path();
        }
    }
    return ours.force != theirs.force ? "force" : "modes";
}

}  // namespace

SolverChoice LibraryPlan::solverChoice() const {
    return {solver,
            zeroOrderBelowRpm,
            translate("Engine", "The maps of the library, made by the %1 solver.").arg(nameOf(solver)),
            {}};
}

void LibraryPlan::requireSetup(const Project& project) const {
    const Project theirs = setupOf(project);
    if (theirs != setup)
        throw InputError(
            firstDifference(setup, theirs),
            translate("Engine", "differs from the set-up that the library was built for; build a new library"));
}

Project setupOf(const Project& project) {
    Project setup;
    setup.setup = project.process().setupOfMap(project);
    setup.force.quantities = project.force.quantities;
    setup.modes = project.modes;
    setup.range.depthMm = project.range.depthMm;
    for (Mode& mode : setup.modes) {
        mode.references.clear();
        mode.estimated = false;
        mode.otherKeys.clear();
    }
    return setup;
}

DepthProfile MapLibrary::profile(std::size_t sample, std::size_t speed) const {
    const std::size_t start = m_starts.at((sample - firstSample()) * m_plan.speedsRpm.size() + speed);
    const auto byte = [&](std::size_t offset) {
        return static_cast<std::size_t>(static_cast<unsigned char>(m_bytes[start + offset]));
    };
    DepthProfile profile{byte(0) % 2 == 1, std::vector<Transition>(byte(0) / 2)};
    for (std::size_t i = 0; i < profile.transitions.size(); ++i)
        profile.transitions[i].depth =
            static_cast<double>(byte(2 * i + 1) + 256 * byte(2 * i + 2)) / levels * m_plan.depthsMm().high * units::mm;
    return profile;
}

std::string_view MapLibrary::packed(std::size_t firstSample, std::size_t endSample) const {
    const auto startOf = [&](std::size_t sample) {
        return m_starts.at((sample - this->firstSample()) * m_plan.speedsRpm.size());
    };
    return std::string_view(m_bytes).substr(startOf(firstSample), startOf(endSample) - startOf(firstSample));
}

std::string MapLibrary::pack(std::span<const DepthProfile> profiles) const {
    std::string bytes;
    for (const DepthProfile& profile : profiles) {
        // An odd limit, so that a profile that is cut short ends in chatter.
        const std::size_t count = std::min<std::size_t>(profile.transitions.size(), 127);
        bytes += static_cast<char>(2 * count + (profile.stableAtBottom ? 1 : 0));
        for (std::size_t i = 0; i < count; ++i) {
            const long level =
                std::lround(levels * std::min(profile.transitions[i].depth / units::mm / m_plan.depthsMm().high, 1.0));
            bytes += {static_cast<char>(level % 256), static_cast<char>(level / 256)};
        }
    }
    return bytes;
}

bool MapLibrary::append(std::string_view packed) {
    const std::size_t before = m_starts.size();
    std::size_t end = 0;
    while (end < packed.size()) {
        end += 1 + (static_cast<unsigned char>(packed[end]) & ~1U);
        m_starts.push_back(static_cast<std::uint32_t>(m_bytes.size() + end));
    }
    if (end != packed.size() || (m_starts.size() - before) % m_plan.speedsRpm.size() != 0 ||
        endSample() > m_shard.end(m_plan.samples)) {
        m_starts.resize(before);
        return false;
    }
    m_bytes += packed;
    return true;
}

}  // namespace lobewise
