#pragma once

#include "engine/results/options.h"
#include "engine/results/rehearsal.h"
#include "engine/service/simulated_machine.h"

namespace lobewise {

struct RehearsalOptions {
    int machines = 20;
    double outsideShare = 0;  ///< Of the machines, that lie well outside the prior.
    bool listening = false;
    int mostCuts = 30;
};

/// Runs the loop of proposing, cutting and learning on each machine, from the project's prior, until it says stop.
[[nodiscard]] Rehearsal rehearse(const Project& project, const LearnOptions& learning, const RehearsalOptions& options,
                                 const TaskControl& control = {});

}  // namespace lobewise
