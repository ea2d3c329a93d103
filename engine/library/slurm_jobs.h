#pragma once

#include "engine/results/map_library.h"

namespace lobewise {

struct SlurmOptions {
    std::string program;  ///< The absolute path of the command line, which the nodes must see too.
    std::string output;
    std::size_t shards = 24;
    int cpusPerShard = 1;
    std::size_t largestArray = 1000;         ///< Slurm's default limit; more shards go into several arrays.
    std::vector<std::string> sbatchOptions;  ///< For every job, such as "--partition=short".
};

struct SlurmJobs {
    std::string folder;  ///< Holds the scripts, a copy of the project, the shards and the logs.
    std::size_t shards = 0;
    std::string submitScript;
};

/// Writes a job array that builds the shards, a job that merges them, and a script that submits both.
[[nodiscard]] SlurmJobs writeSlurmJobs(const Project& project, const LibraryPlan& plan, SolverKind askedSolver,
                                       const SlurmOptions& options);

/// Runs that script, and returns the ids of the jobs; that of the merge is last.
[[nodiscard]] std::vector<std::string> submitSlurmJobs(const SlurmJobs& jobs);

}  // namespace lobewise
