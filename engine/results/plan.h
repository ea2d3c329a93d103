#pragma once

#include <functional>
#include <optional>

#include "engine/base/grid.h"
#include "engine/base/message.h"
#include "engine/model/cut_record.h"
#include "engine/model/loads.h"
#include "engine/model/variation.h"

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
    Variation vary;

    bool operator==(const PlanOptions&) const = default;
};

struct Proposal : CutPoint {
    double pStable = 0;
    double gainCm3Min = 0;
    double worth = 0;  ///< What the goal of the removal rate goes by: the gain, or in a job as in climb.h.
    double information = 0;
    Message reason;
    Engagement engagement;  ///< The project's, unless it may vary.
    Load load;              ///< At that engagement.
    bool forecast = false;  ///< Where the engagement may vary: no cut has been made near this width and direction.

    /// For the log of `project`, as a stable one.
    [[nodiscard]] Cut cutIn(const Project& project) const { return cutAt(project, *this, engagement); }
};

/// What to run from now on.
struct Production : Proposal {
    Limit limitedBy = Limit::Chatter;
    double proofMm = 0;  ///< The depth of the test that would bear it out: with its margin, as far as the limits allow.
};

/// The ways in which an end mill is used, by their width.
enum class PassKind { Slot, SideRoughing, LightDeep };

template <>
struct Names<PassKind> {
    static constexpr std::array words{"slot", "side-roughing", "light-deep"};
};

struct Pass {
    PassKind kind = PassKind::Slot;
    std::optional<Production> cut;  ///< None while no cut of this kind is sure enough.
};

struct Plan {
    Goal goal = Goal::RemovalRate;
    Grid gain;                     ///< The expected gain in removal rate, cm^3/min.
    std::optional<Proposal> next;  ///< None where no cut could gain anything.
    std::vector<Proposal> alternatives;
    std::optional<BestCut> best;
    std::optional<Production> production;
    /// A better cut for production, below a stable one that the other cuts put in doubt. It has to be tested first.
    std::optional<Proposal> confirmation;
    std::vector<Pass> passes;  ///< If the width may vary, one of each kind. `production` is then one of their cuts.
    /// The highest removal rate of a cut that is allowed, and has one chance in four of being stable or more.
    double hopeCm3Min = 0;
    bool stop = false;
};

}  // namespace lobewise
