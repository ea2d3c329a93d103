#pragma once

#include "engine/base/statistics.h"
#include "engine/model/parameter_space.h"
#include "engine/results/forecast.h"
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
    bool learned = false;  ///< The two differ by more than the noise of the sampler.
    std::optional<double> reference;
    std::optional<double> heldAt;  ///< For the map, by separated learning.
};

/// The maps of one width, feed and direction.
struct EngagementMap {
    Project view;  ///< The project with that engagement, and the range of the maps.
    Loads loads;
    std::vector<LimitSamples> limits;  ///< By speed.
    Grid probability;
    Grid information;
    bool contends = true;  ///< For the next cut. Another only shows a production cut, and has fewer speeds.
};

/// A remembered job that an analysis has learned from.
struct UsedJob {
    std::size_t index = 0;  ///< In the project's memory.
    Shares shares;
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
    Project model;                            ///< The project with the modes that it leaves unsaid after its own.
    std::vector<std::vector<double>> points;  ///< In the ParameterSpace of that, weighted alike.

    double logEvidence = 0;
    std::optional<ChainReport> chains;
    std::optional<double> separatedAtRpm;
    AlphaChoice alpha;
    Findings findings;
    Grid probability;
    Grid information;  ///< What a test is expected to teach: bits on the parameters, or a fall in `mapUncertainty`.
    bool informationOnMap = false;
    bool mayRepeat = false;     ///< Whether a test for its information may be one whose result is known, as in a paper.
    double mapUncertainty = 0;  ///< uncertaintyOf() the map.
    Plan plan;
    PlanSettings settings;  ///< This and the next are what the plan was made with.
    Loads loads;
    std::vector<double> atProbability;   ///< For LearnOptions::at.
    std::vector<double> cutProbability;  ///< For each cut of the project, switched on or not. Empty in a draft.
                                         /// Stable cuts that count for nothing until another cut bears them out.
    std::vector<std::size_t> doubtedCuts;
    std::optional<Message> departure;  ///< If the map has had to leave the physics. It is among the warnings too.
    Messages warnings;
    std::vector<UsedJob> related;
    /// The chance that those jobs hold for this one, by its own cuts. Nothing if it has no memory to doubt.
    std::optional<double> trustInMemory;

    /// The project as it was given. Its engagement holds wherever a cut has none of its own.
    Project asked;
    ForecastPtr forecast;
    std::shared_ptr<const std::vector<EngagementMap>> maps;  ///< Just one, unless the engagement may vary.
    std::vector<Grid> gains;                                 ///< One for each of those.

    [[nodiscard]] bool varies() const { return settings.varied().any(); }
    /// The same as on a map, in the log and in a proposal. It may take some milliseconds.
    [[nodiscard]] double chanceOf(const Cut& cut) const;
    /// Null unless one of `maps` has this width and direction.
    [[nodiscard]] const EngagementMap* mapAt(const Engagement& engagement) const;
    /// Turns the project, the maps and the loads to it.
    void show(std::size_t map);
};

/// Each with the engagement that it has in the project.
[[nodiscard]] std::vector<CutConditions> conditionsOf(const Project& project, std::span<const Cut> cuts);

using AnalysisPtr = std::shared_ptr<const Analysis>;

/// The mean of min(p, 1 - p).
[[nodiscard]] double uncertaintyOf(const Grid& probability);

/// One that shows the map of this width and direction, if it has that, and else `analysis` itself, which may be null.
[[nodiscard]] AnalysisPtr shownAt(const AnalysisPtr& analysis, const Engagement& engagement);

}  // namespace lobewise
