#pragma once

#include "app/cli/request.h"
#include "engine/results/lobes.h"

// Each returns what goes to standard output, and prints progress and warnings to standard error.

namespace lobewise {

/// For `lobes` and its plot.
[[nodiscard]] Lobes lobesFor(const Request& request, bool drawn);

std::string runLobes(const Request& request);
std::string runLearn(const Request& request);

std::string runRehearse(const Request& request);
std::string runCarry(const Request& request);

std::string runSimulate(const Request& request);
std::string runCalibrate(const Request& request);

std::string runLibraryBuild(const Request& request);
std::string runLibraryMerge(const Request& request);
std::string runLibrarySlurm(const Request& request);
std::string runLibraryShow(const Request& request);

}  // namespace lobewise
