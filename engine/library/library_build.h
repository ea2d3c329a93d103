#pragma once

#include "engine/base/task_control.h"
#include "engine/results/map_library.h"

namespace lobewise {

/// `speedsRpm` may be in any order, and is that of the range if empty.
[[nodiscard]] LibraryPlan planLibrary(const Project& project, SolverKind solver, int grid,
                                      std::vector<double> speedsRpm, const TaskControl& control = {});

/// By formulas, good to a factor of about two.
struct LibraryEstimate {
    std::size_t samples = 0;
    double bytes = 0;
    double processorSeconds = 0;
};

[[nodiscard]] LibraryEstimate estimateLibrary(const LibraryPlan& plan, const Shard& shard = {});

/// Builds the file, going on from where an earlier run stopped: finished blocks are kept in `path`.part meanwhile.
/// Does nothing if the file is finished already. Returns the number of samples that were there before.
std::size_t buildLibrary(const LibraryPlan& plan, const Shard& shard, const std::string& path,
                         const TaskControl& control = {});

}  // namespace lobewise
