#pragma once

#include <set>

#include "engine/base/grid.h"
#include "engine/inference/correction_samples.h"

namespace lobewise {

struct PlannedCut {
    CutPoint point;
    Engagement engagement;
};

struct Prediction {
    Grid probability;
    double top = 0;                                   ///< Where the search for limits ended, m.
    std::vector<ErrorSite> sites;                     ///< By speed.
    std::vector<std::vector<DepthProfile>> profiles;  ///< By speed, for the first few machines, without correction.
};

/// The chance that a cut is stable: the weighted share of machines that are stable there.
class Predictor {
public:
    /// Any leading part of `machines` must be a fair sample. `corrections` may be null. All must outlive it.
    Predictor(const Project& project, SolverPtr solver, std::span<const ParameterSample> machines,
              std::span<const double> weights, const CorrectionSamples* corrections, const SpeedBudget& budget);

    [[nodiscard]] Prediction map(const std::vector<double>& speedsRpm, const TaskControl& control) const;
    struct Chances {
        std::vector<double> corrected;
        std::vector<double> modelled;  ///< By the machines alone.
    };
    /// Within the range, these are the values that a map with points there would have.
    [[nodiscard]] Chances at(std::span<const PlannedCut> cuts, const TaskControl& control) const;
    struct Work {
        std::size_t machines = 0;
        double secondsEach = 0;  ///< By Solver::cost().
    };
    /// What one speed of a map takes.
    [[nodiscard]] Work workAt(double speedRpm) const;
    /// From now on this speed gets four times as many machines, if there are that many.
    void sharpen(double speedRpm) { m_sharpRpm.insert(speedRpm); }

private:
    struct Column {
        double speedRpm;
        Engagement engagement;
        std::vector<double> depthsMm;  ///< Ascending.
    };

    [[nodiscard]] StabilityTask jobFor(const Column& column) const;
    /// Also fills `kept`, if it is given, and then leaves out the modelled chances.
    [[nodiscard]] std::vector<Chances> solve(const std::vector<Column>& columns,
                                             std::vector<std::vector<DepthProfile>>* kept,
                                             const TaskControl& control) const;

    const Project& m_project;
    SolverPtr m_solver;
    std::span<const ParameterSample> m_machines;
    std::span<const double> m_weights;
    const CorrectionSamples* m_corrections;
    SpeedBudget m_budget;
    std::set<double> m_sharpRpm;
};

}  // namespace lobewise
