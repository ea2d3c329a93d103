#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <vector>
#include "engine/model/moment.h"
#include "engine/model/names.h"

namespace lobewise {

struct Project;

/// What a project has taken from another's posterior.
enum class Carried {
    All,    ///< The same tool and material, at another width, say.
    Force,  ///< The same material on another machine.
    Modes,  ///< The same machine and tool in another material.
};
template <>
struct Names<Carried> {
    static constexpr std::array words{"all", "force", "modes"};
};

/// Another job, as far as this one learns from it.
struct RememberedJob {
    std::string file;  ///< Within the shop's folder. Empty if it had none.
    Moment date;       ///< Of its last cut.
    /// Its set-up, its priors, and those of its own cuts that no other job here has. It has no memory itself.
    std::shared_ptr<const Project> project;
    bool enabled = true;
    /// The priors hold this much of its posterior already, so its cuts tell only of the model's discrepancy.
    std::optional<Carried> carried;

    bool operator==(const RememberedJob& other) const;
};

/// What a job has taken from others. It holds evidence and no conclusions, so nothing is ever counted twice.
struct Memory {
    static constexpr std::size_t mostJobs = 100;

    Moment date;  ///< When it was taken. Ages count up to then, so the results stay as they are.
    std::vector<RememberedJob> jobs;
    // The names of the jobs whose measurements are this one's priors.
    std::optional<std::string> modesFrom;
    std::optional<std::string> forceFrom;

    [[nodiscard]] bool holdsCarried() const {
        return std::ranges::any_of(jobs, [](const RememberedJob& job) { return job.carried.has_value(); });
    }
    bool operator==(const Memory&) const = default;
};

/// What two jobs have in common.
struct Shares {
    bool machine = false;
    bool cutter = false;    ///< On that machine, at any stick-out.
    bool assembly = false;  ///< And at the same stick-out.
    bool material = false;
    bool whole = false;  ///< All of these, and the kind of part.

    [[nodiscard]] bool any() const { return machine || material; }
    /// Of "machine", "tool" (the assembly), "cutter" (at another stick-out) and "material".
    [[nodiscard]] std::vector<std::string> names() const;
};

/// The same for all jobs on one machine: its name whatever the case, or without one its size. The project has a job.
[[nodiscard]] std::string machineKey(const Project& project);
[[nodiscard]] std::string machineKey(const std::string& name);

/// What a memory keeps of a project: no remarks, no curves, and only the cuts that are switched on.
[[nodiscard]] Project asRemembered(const Project& project);

}  // namespace lobewise
