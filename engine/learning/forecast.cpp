#include "engine/learning/forecast.h"

#include <algorithm>

#include "engine/inference/information.h"

namespace lobewise {

Forecast::Forecast(Project project, Posterior posterior, const TaskControl& control)
    : m_project(std::move(project)),
      m_posterior(std::make_shared<Posterior>(std::move(posterior))),
      m_control(control.quiet()),
      m_predictor(m_project, m_posterior->solver, m_posterior->machines, m_posterior->weights,
                  m_posterior->corrections.get(), m_posterior->effort.perSpeed) {}

Forecast::Forecast(const Forecast& other, Project view, SolverPtr solver, const SpeedBudget& budget)
    : m_project(std::move(view)),
      m_posterior(other.m_posterior),
      m_control(other.m_control),
      m_predictor(m_project, std::move(solver), m_posterior->machines, m_posterior->weights,
                  m_posterior->corrections.get(), budget),
      m_local(other.m_local) {}

void Forecast::heedCuts(std::span<const double> pModel) {
    m_local = std::make_shared<LocalEvidence>(m_project, pModel);
}

double Forecast::stated(double p, const PlannedCut& cut) const {
    return m_local ? m_local->blended(p, cut.point, cut.engagement) : p;
}

std::vector<double> Forecast::stated(std::vector<double> chances, const std::vector<PlannedCut>& cuts) const {
    for (std::size_t i = 0; i < cuts.size(); ++i) chances[i] = stated(chances[i], cuts[i]);
    return chances;
}

std::vector<double> Forecast::at(const std::vector<PlannedCut>& cuts) const {
    return stated(m_predictor.at(cuts, m_control).corrected, cuts);
}

Forecast::Maps Forecast::maps(const std::vector<double>& speedsRpm, const LearnOptions& options,
                              const TaskControl& control) const {
    const Prediction prediction = m_predictor.map(speedsRpm, control);
    const CorrectionSamples* corrections = m_posterior->corrections.get();
    Maps maps{prediction.probability,
              options.plan.goal == Goal::Map
                  ? mapInformation(prediction, m_posterior->weights, corrections, m_control)
                  : parameterInformation(prediction, m_posterior->weights, corrections, options.likelihood, m_control)};
    auto modelled = prediction.probability.values.begin();
    maps.probability.fill([&, engagement = m_project.engagement()](double speedRpm, double depthMm) {
        return stated(*modelled++, {{speedRpm, depthMm}, engagement});
    });
    return maps;
}

void Forecast::fill(Grid& map, const std::vector<double>& speedsRpm) const {
    std::vector<PlannedCut> cuts;
    for (const double speedRpm : speedsRpm) {
        for (const double depthMm : map.depthsMm) cuts.push_back({{speedRpm, depthMm}, m_project.engagement()});
    }
    const std::vector<double> chances = at(cuts);
    for (std::size_t i = 0; i < cuts.size(); ++i)
        map.at(std::ranges::find(map.speedsRpm, cuts[i].point.speedRpm) - map.speedsRpm.begin(),
               i % map.depthsMm.size()) = chances[i];
}

void Forecast::sharpen(Grid& map, const std::vector<double>& speedsRpm) {
    for (const double speedRpm : speedsRpm) m_predictor.sharpen(speedRpm);
    fill(map, speedsRpm);
}

}  // namespace lobewise
