#pragma once

#include "engine/base/grid.h"
#include "engine/inference/cut_evidence.h"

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

/// Samples of the model's error that go with a list of machines.
struct CorrectionSamples {
    /// How many machines, from the first, keep their belief, and their profiles in a map.
    static constexpr std::size_t keptMachines = 128;

    CorrectionSamples(const CutEvidence& evidence, std::span<const Machine> machines, std::uint64_t seed,
                      const JobControl& control);

    std::shared_ptr<const Correction> correction;
    std::size_t perMachine;
    std::vector<Correction::Weights> weights;  ///< By machine, then by draw.
    std::vector<double> noises;
    std::vector<Correction::Belief> beliefs;
};

struct Prediction {
    Grid probability;
    Interval searched;                                ///< m.
    std::vector<std::vector<DepthProfile>> profiles;  ///< By speed, for the first few machines, without correction.
};

/// The chance that a cut is stable: the weighted share of machines that are stable there.
class Predictor {
public:
    /// Any leading part of `machines` must be a fair sample. `corrections` may be null. All must outlive it.
    Predictor(const Project& project, SolverPtr solver, std::span<const Machine> machines,
              std::span<const double> weights, const CorrectionSamples* corrections, const SpeedBudget& budget);

    [[nodiscard]] Prediction map(const std::vector<double>& speedsRpm, const JobControl& control) const;
    /// Within the range, these are the values that a map with points there would have.
    [[nodiscard]] std::vector<double> at(std::span<const PlannedCut> cuts, const JobControl& control) const;

private:
    struct Column {
        double speedRpm;
        Engagement engagement;
        std::vector<double> depthsMm;  ///< Ascending.
    };

    [[nodiscard]] StabilityJob jobFor(const Column& column) const;
    /// Also fills `kept`, if it is given.
    [[nodiscard]] std::vector<std::vector<double>> solve(const std::vector<Column>& columns,
                                                         std::vector<std::vector<DepthProfile>>* kept,
                                                         const JobControl& control) const;

    const Project& m_project;
    SolverPtr m_solver;
    std::span<const Machine> m_machines;
    std::span<const double> m_weights;
    const CorrectionSamples* m_corrections;
    SpeedBudget m_budget;
};

}  // namespace lobewise
