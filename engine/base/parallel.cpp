#include "engine/base/parallel.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/parallel_for.h>

#include <atomic>

namespace lobewise {

void parallelFor(std::size_t count, const TaskControl& control, const std::function<void(std::size_t)>& body) {
    std::atomic<std::size_t> done = 0;
    // Items are few, large and uneven (slow speeds cost a hundred times more), so each is a task of its own.
    tbb::parallel_for(
        std::size_t{0}, count,
        [&](std::size_t index) {
            control.throwIfCancelled();
            body(index);
            control.report(static_cast<double>(++done) / static_cast<double>(count));
        },
        tbb::simple_partitioner());
    // When an outer loop is cancelled, as by an exception in another of its items, oneTBB ends this one early and
    // silently.
    if (done != count) throw Cancelled();
}

void parallelForSmall(std::size_t count, const std::function<void(std::size_t)>& body) {
    constexpr std::size_t run = 64;
    parallelFor((count + run - 1) / run, {}, [&](std::size_t index) {
        for (std::size_t i = index * run; i < std::min(count, (index + 1) * run); ++i) body(i);
    });
}

void withThreads(int threads, const std::function<void()>& work) {
    if (threads <= 0) {
        work();
        return;
    }
    const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
    work();
}

}  // namespace lobewise
