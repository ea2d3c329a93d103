#pragma once

#include "engine/inference/sampling.h"
#include "engine/service/analysis.h"
#include "engine/service/options.h"

namespace lobewise {

/// One machine of a project's prior, to make test cuts on.
class SimulatedMachine {
public:
    SimulatedMachine(const Project& project, const Coordinates& place);

    /// A random place in the prior. With `outside`, one value lies three to four standard deviations out, and another
    /// two.
    [[nodiscard]] static Coordinates draw(const Project& project, std::uint64_t seed, std::size_t index,
                                          bool outside = false);

    /// Stable or not, with a note that it is simulated; and with the frequency of any chatter if `listening`.
    [[nodiscard]] Cut cut(const CutPoint& point, bool listening, const JobControl& control = {}) const;
    /// Of all stable points of the project's map that its limits allow, cm^3/min.
    [[nodiscard]] double bestRemovalRate(const JobControl& control = {}) const;
    /// With its true values.
    [[nodiscard]] const Project& project() const { return m_project; }

private:
    Project m_project;
    Machine m_machine;
    SolverPtr m_solver;
};

struct RehearsalOptions {
    int machines = 20;
    double outsideShare = 0;  ///< Of the machines, that lie well outside the prior.
    bool listening = false;
    int mostCuts = 30;
};

struct RehearsedMachine {
    std::vector<Cut> cuts;
    std::vector<double> statedChances;  ///< For each cut, before it was made.
    double shareOfBest = 0;             ///< The best removal rate found stable, against the best possible.
    bool outside = false;
};

struct Rehearsal {
    std::vector<RehearsedMachine> machines;
    Summary cuts;
    Summary shareOfBest;
    double chatterShare = 0;  ///< Of all cuts.
    Messages warnings;
};

/// Runs the loop of proposing, cutting and learning on each machine, from the project's prior, until it says stop.
[[nodiscard]] Rehearsal rehearse(const Project& project, const LearnOptions& learning, const RehearsalOptions& options,
                                 const JobControl& control = {});

}  // namespace lobewise
