#pragma once

#include <cstddef>
#include <functional>

#include "engine/base/task_control.h"

namespace lobewise {

/// Runs `body` for every index below `count` on all threads, and reports progress. Exceptions reach the caller, and it
/// returns only if all were run. Results are the same for any number of threads as long as each index writes only its
/// own output.
void parallelFor(std::size_t count, const TaskControl& control, const std::function<void(std::size_t)>& body);

/// The same for items of some microseconds, which go to the threads in runs.
void parallelForSmall(std::size_t count, const std::function<void(std::size_t)>& body);

/// Runs `work` with every parallelFor inside it held to `threads` threads; 0 means all.
void withThreads(int threads, const std::function<void()>& work);

}  // namespace lobewise
