#pragma once

#include "engine/results/analysis.h"

namespace lobewise {

struct Recollection;

/// The jobs of the project's memory that are switched on and share something with it.
[[nodiscard]] std::vector<UsedJob> usedJobsOf(const Project& project);

/// Their cuts as evidence for `model`, which is the project with the modes that it leaves unsaid.
[[nodiscard]] Recollection recollectionOf(const Project& project, const Project& model, const TaskControl& control);

/// Those of the times that this very job was done before, each with its engagement. None once the memory is outvoted.
[[nodiscard]] std::vector<Cut> rememberedCutsOf(const Analysis& analysis);

/// Says so if the job's own cuts have outvoted its memory, or if the learner has no use for it.
[[nodiscard]] Messages warnAboutMemory(const Analysis& analysis, bool used);

}  // namespace lobewise
