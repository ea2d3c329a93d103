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

/// The maps of one width, feed and direction.
struct EngagementMap {
    Engagement engagement;
    Range range;
    Grid probability;
    Grid information;
    Grid gain;
    Loads loads;
    bool contends = false;  ///< For the next cut. Others serve a production cut alone, and are rougher.

    /// `asked` with this engagement and range.
    [[nodiscard]] Project viewOf(const Project& asked) const;
};

/// All that follows from a project, the options and the seed.
struct Analysis {
    /// With the engagement and the range that the maps are for: where those may vary, at first the next cut's.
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
    double mapUncertainty = 0;  ///< uncertaintyOf() the map.
    Plan plan;
    PlanOptions planOptions;  ///< This and the next are what the plan was made with.
    Loads loads;
    std::vector<double> atProbability;   ///< For LearnOptions::at.
    std::vector<double> cutProbability;  ///< For each cut of the project, switched on or not. Empty in a draft.
    std::optional<Message> departure;    ///< If the map has had to leave the physics. It is among the warnings too.
    Messages warnings;
    /// This and the next are empty unless the engagement may vary: the project before it took that of the maps.
    std::optional<Project> original;
    std::shared_ptr<const std::vector<EngagementMap>> maps;

    /// The project whose engagement holds for LearnOptions::at and for `loads`, wherever a cut has none of its own.
    [[nodiscard]] const Project& asked() const { return original ? *original : project; }
    /// Its chances follow a logged cut at its own point, so a test can settle a doubt that the model keeps.
    [[nodiscard]] bool heedsCuts() const { return !draft && learner == LearnerKind::Hybrid; }
    /// Null unless one of `maps` has this width and direction.
    [[nodiscard]] const EngagementMap* mapAt(const Engagement& engagement) const;
    /// Turns the project, the maps and the loads to it.
    void show(const EngagementMap& map);
};

using AnalysisPtr = std::shared_ptr<const Analysis>;

/// The mean of min(p, 1 - p).
[[nodiscard]] double uncertaintyOf(const Grid& probability);

/// One that shows the map of this width and direction, if it has that, and else `analysis` itself, which may be null.
[[nodiscard]] AnalysisPtr shownAt(const AnalysisPtr& analysis, const Engagement& engagement);

}  // namespace lobewise
