#pragma once

#include "engine/base/grid.h"
#include "engine/stability/solver.h"

namespace lobewise {

struct PlannedCut {
    CutPoint point;
    Engagement engagement;
};

/// How many machines a speed gets: all of them where the solver is quick, and fewer where it is slow.
struct SpeedBudget {
    double seconds = 0.01;  ///< By Solver::cost().
    std::size_t leastMachines = 128;
};

/// The chance that a cut is stable: the weighted share of machines that are stable there.
class Predictor {
public:
    /// Any leading part of `machines` must be a fair sample.
    Predictor(const Project& project, SolverPtr solver, std::vector<Machine> machines, std::vector<double> weights,
              const SpeedBudget& budget);

    [[nodiscard]] Grid map(const std::vector<double>& speedsRpm, const JobControl& control) const;
    /// Within the range, these are the values that a map with points there would have.
    [[nodiscard]] std::vector<double> at(std::span<const PlannedCut> cuts, const JobControl& control) const;

private:
    struct Column {
        double speedRpm;
        Engagement engagement;
        std::vector<double> depthsMm;  ///< Ascending.
    };

    [[nodiscard]] StabilityJob jobFor(const Column& column) const;
    [[nodiscard]] std::vector<std::vector<double>> solve(const std::vector<Column>& columns,
                                                         const JobControl& control) const;

    const Project& m_project;
    SolverPtr m_solver;
    std::vector<Machine> m_machines;
    std::vector<double> m_weights;
    SpeedBudget m_budget;
};

}  // namespace lobewise
