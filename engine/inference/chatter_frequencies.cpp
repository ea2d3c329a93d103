#include "engine/inference/chatter_frequencies.h"

#include <limits>
#include "engine/base/normal.h"
#include "engine/inference/observations.h"

namespace lobewise {

ChatterFrequencies::ChatterFrequencies(const Project& project, const Physics& physics, const Options& options)
    : m_options(options),
      m_solver(physics.makeSolver({SolverKind::ZeroOrder}, Accuracy::Survey)),
      m_nominal(ParameterSpace(project).nominalSample()) {
    for (const Cut& cut : project.cutsInOrder()) {
        if (cut.chatterHz && cut.result != CutResult::Stable)
            m_heard.push_back(
                {makeQuery(project, project.engagementOf(cut), cut.speedRpm, {0, options.reach * cut.depthMm}),
                 *cut.chatterHz, project.passingHz(cut.speedRpm)});
    }
}

ChatterFrequencies::ChatterFrequencies(const RelatedJob& job, const Physics& physics)
    : ChatterFrequencies(job.project, physics, {}) {
    m_related = &job;
    // Its cuts all share its own shift of the frequency.
    m_options.independentCuts =
        1 + (m_options.independentCuts - 1) / (1 + std::pow(job.spread.frequency / m_options.error, 2));
}

double ChatterFrequencies::cost() const {
    double sum = 0;
    for (const Heard& heard : m_heard) sum += m_solver->cost(heard.query, m_nominal);
    return sum;
}

std::vector<double> ChatterFrequencies::logLikelihood(std::span<const ParameterSample> samples,
                                                      const TaskControl& control) const {
    std::vector<StabilityTask> tasks;
    tasks.reserve(m_heard.size());
    for (const Heard& heard : m_heard) tasks.push_back({heard.query, samples.size()});
    SharedSums sums(samples.size());
    const std::vector<ParameterSample> mapped =
        m_related != nullptr ? m_related->samplesOf(samples) : std::vector<ParameterSample>();
    solveAll(*m_solver, tasks, m_related != nullptr ? mapped : samples, control,
             [&](std::size_t task, std::size_t first, std::span<DepthProfile> profiles) {
                 for (const DepthProfile& profile : profiles) {
                     const bool chatters = !profile.transitions.empty() && profile.transitions.front().chatter;
                     sums.add(first++, std::log(m_options.floor +
                                                (chatters ? likelihood(m_heard[task],
                                                                       profile.transitions.front().chatter->frequencyHz)
                                                          : m_options.usual)));
                 }
             });
    const double power = std::min(std::sqrt(m_options.independentCuts / static_cast<double>(m_heard.size())), 1.0);
    std::vector<double> values(samples.size());
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = power * sums[i];
    if (m_related == nullptr) return values;
    const double foreign = m_related->spread.foreignChatter;
    const double usual = std::pow(m_options.floor + m_options.usual, power * static_cast<double>(m_heard.size()));
    for (double& value : values)
        value = std::log((1 - foreign) * std::exp(value) + foreign * usual + std::numeric_limits<double>::min());
    return values;
}

double ChatterFrequencies::likelihood(const Heard& heard, double chatterHz) const {
    const double error = std::hypot(std::min(m_options.error * chatterHz, m_options.combError * heard.passingHz),
                                    m_related != nullptr ? m_related->spread.frequency * chatterHz : 0);
    double sum = m_options.wideShare * bellCurve(heard.hz - chatterHz, m_options.wideError * chatterHz);
    // A sideband below zero is heard as its mirror image.
    for (const double hz : {heard.hz, -heard.hz}) {
        const double order = std::round((hz - chatterHz) / heard.passingHz);
        const double share =
            order == 0 ? 1 : m_options.sidebandShare * std::min(1.0, std::pow(m_options.sidebands / order, 4));
        sum += share * bellCurve(hz - chatterHz - order * heard.passingHz, error);
    }
    return sum;
}

}  // namespace lobewise
