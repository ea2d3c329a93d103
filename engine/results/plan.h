#pragma once

#include <optional>
#include <vector>

#include "engine/base/grid.h"
#include "engine/base/message.h"
#include "engine/model/cut_record.h"
#include "engine/model/loads.h"
#include "engine/model/variation.h"

namespace lobewise {

struct Proposal : CutConditions {
    double pStable = 0;
    double gainCm3Min = 0;  ///< Expected.
    double information = 0;
    Message reason;
    Load load;
    bool forecast = false;  ///< Where the engagement may vary: no cut has been made near this width and direction.

    /// For the log of `project`, as a stable one.
    [[nodiscard]] Cut cutIn(const Project& project) const { return cutAt(project, *this, engagement); }
};

/// A cut to run from now on.
struct Production : Proposal {
    Limit limitedBy = Limit::Chatter;
    Interval speedWindowRpm;
    double pWindow = 0;              ///< The chance that it is stable at all of those speeds.
    std::optional<double> testedMm;  ///< The depth of the stable test that it rests on. A starting cut has none.
};

/// The ways in which an end mill is used, by their width.
enum class PassKind { Slot, SideRoughing, LightDeep };
template <>
struct Names<PassKind> {
    static constexpr std::array words{"slot", "side-roughing", "light-deep"};
};

struct Pass {
    PassKind kind = PassKind::Slot;
    std::optional<Production> cut;  ///< None until a stable test of this kind supports one.
    std::optional<Proposal> test;   ///< Until then, the one to make.
};

/// A cut that is both stable and within the tolerance with 90 % probability.
struct Finish : Proposal {
    double pWithin = 0;   ///< With the offset, all the way up the wall.
    double offsetUm = 0;  ///< Towards the wall.
    double roughnessUm = 0;
    bool measured = false;  ///< Its wall has been.
};

struct Plan {
    Goal goal = Goal::RemovalRate;
    Grid gain;                     ///< The expected gain in removal rate, cm^3/min; 0 where no test may go.
    std::optional<Proposal> next;  ///< None where no cut could gain anything.
    std::vector<Proposal> alternatives;
    std::optional<BestCut> best;  ///< Of the stable cuts that may be run now.
    /// The most that the limit of any speed is expected to add to the best removal rate, as a share of that.
    double prospect = 0;
    double worthwhileProspect = 0;
    bool promising = false;  ///< Whether the prospect reaches that.
    bool stop = false;
    Message stopReason;

    std::optional<Production> production;
    std::optional<Production> startingCut;  ///< An untested estimate, while there is no production cut.
    std::vector<Pass> passes;  ///< If the width may vary, one of each kind. `production` is then one of their cuts.
    /// Last tests that would give a clearly better production cut, the best first, whatever their risk.
    std::vector<Proposal> confirmations;
    /// With a tolerance: that of the production cut, or else of the starting cut. The confirmations are then the only
    /// tests.
    std::optional<Finish> finish;
    Message finishReason;  ///< For stopping once those are made.
    bool remembered =
        false;  ///< The job has been done: the starting cut is its card's, and the confirmations come first.
};

}  // namespace lobewise
