#pragma once

#include "engine/inference/physics.h"
#include "engine/inference/related_job.h"

namespace lobewise {

/// The chatter frequencies of a project's cuts, against the one at which each sample first chatters by the zero-order
/// method. That needs no simulation, so a sampler can afford thousands of samples.
class ChatterFrequencies {
public:
    struct Options {
        double error = 0.015;     ///< Of the method, as a share of the frequency.
        double combError = 0.12;  ///< It is no more than this share of the passing frequency, which pins the phase.
        double wideShare = 0.1;   ///< Of the cuts, in which it is `wideError`: flips, and cuts far above the limit.
        double wideError = 0.06;
        double sidebandShare = 0.25;  ///< How likely each of the nearest sidebands is logged, against the line itself.
        int sidebands = 3;            ///< On either side.
        double floor = 0.01;          ///< For a wrong reading.
        /// Chatter is looked for to this many times the cut's depth. A sample that is still stable there says nothing
        /// of the frequency, and gets the likelihood of a usual one.
        double reach = 3;
        double usual = 0.04;
        /// The method errs alike in all cuts, so more than these count as their square root.
        double independentCuts = 6;
    };

    ChatterFrequencies(const Project& project, const Physics& physics, const Options& options);
    /// Those of another job, which must outlive it.
    ChatterFrequencies(const RelatedJob& job, const Physics& physics);

    [[nodiscard]] bool empty() const { return m_heard.empty(); }
    /// Roughly the processor seconds for one sample.
    [[nodiscard]] double cost() const;
    [[nodiscard]] std::vector<double> logLikelihood(std::span<const ParameterSample> samples,
                                                    const TaskControl& control) const;

private:
    struct Heard {
        StabilityQuery query;
        double hz;
        double passingHz;
    };

    [[nodiscard]] double likelihood(const Heard& heard, double chatterHz) const;

    Options m_options;
    const RelatedJob* m_related = nullptr;
    SolverPtr m_solver;
    ParameterSample m_nominal;
    std::vector<Heard> m_heard;
};

}  // namespace lobewise
