#pragma once

#include "engine/inference/correction.h"
#include "engine/inference/physics.h"
#include "engine/results/likelihood.h"

namespace lobewise {

struct EvidenceOptions {
    Likelihood likelihood;
    bool corrected = false;  ///< The model's error is learned too.
    bool simulate = true;    ///< Whether there is time to compare the frequency and size of chatter.
    /// The search for transitions ends here, unless a cut itself comes near.
    double deepestMm = INFINITY;
};

/// The cuts of a project that are switched on, as a likelihood of machines. The solver runs once for each tested
/// speed, width and direction, and the order of the cuts has no effect.
class CutEvidence {
public:
    CutEvidence(const Project& project, const Physics& physics, const EvidenceOptions& options, SolverPtr solver);

    [[nodiscard]] std::vector<double> logLikelihood(std::span<const ParameterSample> machines,
                                                    const TaskControl& control) const;
    /// Roughly the processor seconds for one machine.
    [[nodiscard]] double cost(const ParameterSample& machine) const;

    [[nodiscard]] const EvidenceOptions& options() const { return m_options; }
    [[nodiscard]] const SolverPtr& solver() const { return m_solver; }
    /// Null unless the options ask for one.
    [[nodiscard]] const std::shared_ptr<const Correction>& correction() const { return m_correction; }
    using TakeBelief = std::function<void(std::size_t machine, const Correction::Belief&, std::span<const Margins>)>;
    /// Hands `take` what the cuts say of the correction for each machine, from several threads at once.
    void forEachBelief(std::span<const ParameterSample> machines, const TaskControl& control,
                       const TakeBelief& take) const;

private:
    struct Group {
        StabilityQuery query;
        std::size_t firstCut;
        std::size_t endCut;
    };
    using Take = std::function<void(std::size_t machine, std::span<const Margins> margins, double logOfMeasurements)>;

    void formGroups(const Project& project);
    [[nodiscard]] Interval depthsNeededMm(std::size_t index, const Range& range) const;
    /// In the terms of the likelihood: the log margin, the margin in mm, or that as a share of the depth.
    [[nodiscard]] Margins marginsOf(const DepthProfile& profile, const Group& group, const Cut& cut) const;
    /// Empty if the cut has no measurement, or none that is needed.
    [[nodiscard]] std::vector<CutMeasurement::Weight> weigh(std::size_t cut, bool measurements,
                                                            std::span<const ParameterSample> machines,
                                                            std::span<const DepthProfile> profiles,
                                                            const TaskControl& control) const;
    void forEachMachine(std::span<const ParameterSample> machines, bool measurements, const TaskControl& control,
                        const Take& take) const;
    [[nodiscard]] double logOfResults(std::span<const Margins> margins) const;

    EvidenceOptions m_options;
    SolverPtr m_solver;
    std::vector<Cut> m_cuts;  ///< In an order of their own.
    std::vector<Group> m_groups;
    std::vector<CutReading> m_readings;
    std::vector<std::shared_ptr<const CutMeasurement>> m_measured;
    std::vector<bool> m_replaced;  ///< Whether a cut's measurement takes the place of its result.
    std::function<double(const ParameterSample&)> m_logOfOthers;
    std::shared_ptr<const Correction> m_correction;
};

}  // namespace lobewise
