#include "engine/stability/solver.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "engine/base/parallel.h"
#include "engine/model/units.h"

namespace lobewise {

std::size_t Solver::batchSize(const StabilityQuery& query, const ParameterSample& machine) const {
    return cost(query, machine) < 2e-4 ? 128 : 32;
}

StabilityQuery makeQuery(const Project& project, const Engagement& engagement, double speedRpm, Interval depthsMm) {
    return {project.process().geometry(project, engagement),
            speedRpm,
            {depthsMm.low * units::mm, depthsMm.high * units::mm}};
}

void solveAll(const Solver& solver, std::span<const StabilityTask> jobs, std::span<const ParameterSample> machines,
              const TaskControl& control, const ProfileSink& sink) {
    struct Batch {
        std::size_t job;
        std::size_t first;
        std::size_t count;
    };
    std::vector<Batch> batches;
    for (std::size_t job = 0; job < jobs.size(); ++job) {
        const std::size_t size = solver.batchSize(jobs[job].query, machines.front());
        for (std::size_t first = 0; first < jobs[job].machines; first += size)
            batches.push_back({job, first, std::min(size, jobs[job].machines - first)});
    }
    parallelFor(batches.size(), control, [&](std::size_t index) {
        const Batch& batch = batches[index];
        std::vector<DepthProfile> profiles =
            solver.solve(jobs[batch.job].query, machines.subspan(batch.first, batch.count), control);
        sink(batch.job, batch.first, profiles);
    });
}

std::vector<DepthProfile> solveEach(const Solver& solver, const std::vector<StabilityQuery>& queries,
                                    const ParameterSample& machine, const TaskControl& control) {
    std::vector<DepthProfile> profiles(queries.size());
    parallelFor(queries.size(), control, [&](std::size_t i) {
        profiles[i] = std::move(solver.solve(queries[i], {&machine, 1}, control).front());
    });
    return profiles;
}

}  // namespace lobewise
