#pragma once

#include "engine/base/statistics.h"
#include "engine/model/parameter_space.h"
#include "engine/results/options.h"
#include "engine/results/plan.h"
#include "engine/results/sampler_reports.h"

namespace lobewise {

/// One parameter before and after the cuts, in the unit of its key.
struct ParameterBelief {
    ParameterId id;
    bool derived = false;           ///< It follows from others that have priors.
    std::vector<double> prior;      ///< Equally weighted.
    std::vector<double> posterior;  ///< Weighted by Analysis::weights.
    Summary priorSummary;
    Summary posteriorSummary;
    std::optional<double> reference;
    std::optional<double> heldAt;  ///< For the map, by separated learning.
};

/// The size of the receptance in one direction, in um/N: the median and the ends of the 5 to 95 % band.
struct ReceptanceBand {
    Axis axis = Axis::X;
    std::vector<double> frequenciesHz;
    std::vector<double> low;
    std::vector<double> median;
    std::vector<double> high;
};

/// All that follows from a project, the options and the seed.
struct Analysis {
    Project project;
    bool draft = false;
    LearnerKind learner = LearnerKind::Hybrid;  ///< Never Auto.
    bool usesModel = true;                      ///< Whether the cuts have taught a model.
    SolverChoice solver;
    std::vector<ParameterBelief> parameters;
    std::vector<double> weights;
    std::vector<ReceptanceBand> receptance;  ///< After the cuts, for each flexible direction.
    double logEvidence = 0;
    std::optional<ChainReport> chains;
    std::optional<double> separatedAtRpm;
    AlphaChoice alpha;
    Findings findings;
    Grid probability;
    Grid information;  ///< What a test is expected to teach: bits on the parameters, or a fall in `mapUncertainty`.
    bool informationOnMap = false;
    double mapUncertainty = 0;  ///< The mean of min(p, 1 - p) over the map.
    Plan plan;
    PlanOptions planOptions;  ///< This and the next are what the plan was made with.
    Loads loads;
    std::vector<double> atProbability;   ///< For LearnOptions::at.
    std::vector<double> cutProbability;  ///< For each cut of the project, switched on or not. Empty in a draft.
    std::optional<Message> departure;    ///< If the map has had to leave the physics. It is among the warnings too.
    Messages warnings;
};

using AnalysisPtr = std::shared_ptr<const Analysis>;

}  // namespace lobewise
