#pragma once

#include <map>
#include <string>
#include <vector>

#include "engine/base/random_stream.h"
#include "engine/model/axes.h"
#include "engine/stability/solver.h"

namespace lobewise::testing {

[[nodiscard]] std::string dataPath(const std::string& name);

[[nodiscard]] Project loadCase(const std::string& name, const std::vector<std::string>& overrides = {});

/// A project with the cuts of a table.
[[nodiscard]] Project loadCaseWithCuts(const std::string& name, const std::string& table);

/// The rows of a plain CSV file in tests/data, by header.
[[nodiscard]] std::vector<std::map<std::string, std::string>> expectedRows(const std::string& name);

[[nodiscard]] StabilityQuery queryAt(const Project& project, double speedRpm);

/// The nominal machine of a project at one speed.
[[nodiscard]] DepthProfile profileAt(const Solver& solver, const Project& project, double speedRpm);

/// The first transition in mm; infinite if there is none.
[[nodiscard]] double limitMm(const DepthProfile& profile);

[[nodiscard]] double logUniform(RandomStream& random, double low, double high);

/// A simulated set-up of a kind that shops have: 1 to 4 modes, any immersion, and perhaps helix, uneven pitch or
/// process damping. Its speeds span lobes 0 to about 12, and its depths several times the lowest limit.
[[nodiscard]] Project randomProject(RandomStream& random);

/// With a ball, a corner or a lead angle, and a mode in z.
[[nodiscard]] Project withRandomShape(Project project, RandomStream& random);

/// Of the tool.
[[nodiscard]] Mode fixedMode(Axis axis, double hz, double stiffnessNUm, double dampingRatio);

}  // namespace lobewise::testing
