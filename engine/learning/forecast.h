#pragma once

#include "engine/inference/local_evidence.h"
#include "engine/learning/posterior.h"

namespace lobewise {

/// A posterior, and the chances that follow from it.
class Forecast {
public:
    struct Maps {
        Grid probability;
        Grid information;
    };

    Forecast(Project project, Posterior posterior, const TaskControl& control);
    /// From the posterior of `other`, for its project with another engagement or range.
    Forecast(const Forecast& other, Project view, SolverPtr solver, const SpeedBudget& budget);
    Forecast(const Forecast&) = delete;
    Forecast& operator=(const Forecast&) = delete;

    [[nodiscard]] const Posterior& posterior() const { return *m_posterior; }
    [[nodiscard]] const Predictor& predictor() const { return m_predictor; }
    /// Lets the cuts speak for their surroundings. `pModel` has the chance of each, or is empty.
    void heedCuts(std::span<const double> pModel);
    [[nodiscard]] std::vector<double> stated(std::vector<double> chances, const std::vector<PlannedCut>& cuts) const;
    [[nodiscard]] std::vector<double> at(const std::vector<PlannedCut>& cuts) const;
    [[nodiscard]] Maps maps(const std::vector<double>& speedsRpm, const LearnOptions& options,
                            const TaskControl& control) const;
    /// Works out these of the map's speeds, with the project's engagement.
    void fill(Grid& map, const std::vector<double>& speedsRpm) const;
    /// The same with more machines, which these speeds then keep.
    void sharpen(Grid& map, const std::vector<double>& speedsRpm);

private:
    [[nodiscard]] double stated(double p, const PlannedCut& cut) const;

    Project m_project;
    std::shared_ptr<const Posterior> m_posterior;
    TaskControl m_control;
    Predictor m_predictor;
    std::shared_ptr<const LocalEvidence> m_local;
};

}  // namespace lobewise
