#pragma once

#include <functional>
#include <optional>

#include "engine/base/grid.h"
#include "engine/base/message.h"
#include "engine/model/cut_record.h"
#include "engine/model/loads.h"

namespace lobewise {

/// What the next cut is for.
enum class Goal { RemovalRate, Map, Parameters };

template <>
struct Names<Goal> {
    static constexpr std::array words{"removal-rate", "map", "parameters"};
};

struct PlanOptions {
    /// If not given: the map for the model-free learner, and the removal rate for the others.
    std::optional<Goal> goal;
    /// The largest chance of chatter that a proposed cut may have. If not given: Process::usualRisk().
    std::optional<double> maxRisk;
    /// Whether cuts that were made, or that are as deep as one that failed or shallower than a stable one, may be
    /// proposed.
    bool mayRepeat = false;

    bool operator==(const PlanOptions&) const = default;
};

struct Proposal : CutPoint {
    double pStable = 0;
    double gainCm3Min = 0;
    double worth = 0;  ///< What the goal of the removal rate goes by: the gain, or in a job as in climb.h.
    double information = 0;
    Message reason;
    Load load;
};

/// What to run from now on.
struct Production : Proposal {
    Limit limitedBy = Limit::Chatter;
};

struct Plan {
    Goal goal = Goal::RemovalRate;
    Grid gain;                     ///< The expected gain in removal rate, cm^3/min.
    std::optional<Proposal> next;  ///< None where no cut could gain anything.
    std::vector<Proposal> alternatives;
    std::optional<BestCut> best;
    std::optional<Production> production;
    /// The highest removal rate of a cut that is allowed, and has one chance in four of being stable or more.
    double hopeCm3Min = 0;
    bool stop = false;
};

}  // namespace lobewise
