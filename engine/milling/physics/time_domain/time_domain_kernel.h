#pragma once

#include "engine/milling/physics/time_domain/run_judge.h"
#include "engine/stability/depth_search.h"

namespace lobewise {

struct RunOutcome {
    double growth = 0;          ///< As RunJudge gives it.
    int period = 0;             ///< 1 if stable, n for period-n chatter if it was left to settle, else 0.
    double metric = 0;          ///< This and the next are of settled chatter. About as Simulation::metric, m.
    double turnsPerPeriod = 0;  ///< Its frequency, folded to between 0 and 1/2.
};

using RunFunction = std::function<std::vector<RunOutcome>(std::span<const Probe>)>;

/// The vectorised time-domain kernel, in single precision. Each lane runs one probe, and takes the next when done.
/// The function keeps scratch memory, so it belongs to one thread; all that is passed here must outlive it.
[[nodiscard]] RunFunction makeTimeDomainKernel(const CutSchedule& schedule, std::span<const ParameterSample> machines,
                                               const Patience& patience, const TaskControl& control);

}  // namespace lobewise
