#pragma once

#include <algorithm>
#include "engine/model/project.h"

namespace lobewise {

/// The planner's tunables. docs/validation.md says what they were chosen on.
struct PlannerOptions {
    /// A cut that is more likely to chatter than this is a long shot, unless the user's own bound is higher. Long shots
    /// have a gain only once no other cut is expected to add `spentGain`, and those beyond `hopelessRisk` never.
    double longShotRisk = 0.6;
    double spentGain = 0.04;
    double hopelessRisk = 0.9;
    /// Testing stops once no speed's limit is expected to add this share of the best removal rate.
    double worthwhileProspect = 0.15;
    /// The same until chatter has been heard, since each speed promises little by itself while the lobes are not
    /// located; and without a job, where narrow priors make the last per cent cheap.
    double patientProspect = 0.06;

    /// The same once a job that was done before has reached `repeatedShare` of its best rate. Each clamping leaves
    /// about this much to be found again, which the card's margin is there for.
    double repeatedProspect = 0.4;
    double repeatedShare = 0.7;
    double worthwhileMapGain = 0.002;  ///< This and the next: the same for the other two goals.
    double worthwhileBits = 0.1;
    double leastStep = 1.03;  ///< A test is this many times as deep as what has run at its speed, or more.
    /// Testing also stops at this many marginal cuts, if they are most of the log.
    int mostMarginalCuts = 5;

    /// A production cut has this chance to be stable throughout its window of speeds, and so many times as deep.
    double sureChance = 0.87;
    double depthMargin = 1.05;
    /// A last test must be expected to add this share to the production rate.
    double worthwhileConfirmation = 0.07;

    /// To end chatter, speeds are ranked by their chance times the speed to this power.
    double fixSpeedExponent = 0.1;
    double fixLighterChance = 0.8;  ///< That of the shallower or narrower cut where no speed is likely.
};

inline constexpr PlannerOptions plannerOptions;

/// The bound on the chance of chatter where the user gives none.
[[nodiscard]] inline double defaultRisk(const Project& project) {
    return project.process().usualRisk(project).value_or(project.job() != nullptr ? plannerOptions.longShotRisk : 1);
}

}  // namespace lobewise
