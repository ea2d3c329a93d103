#pragma once

#include <cmath>
#include "engine/model/memory.h"

namespace lobewise {

/// The tunables of learning across jobs. docs/memory.md says what they rest on. Spreads are standard deviations of
/// logarithms, for evidence of the same day.
struct MemoryOptions {
    double clampingFrequency = 0.01;
    double clampingLevel = 0.14;  ///< Of the limit: by clamping, wear and the batch of the material.
    double batch = 0.06;
    double otherDamping = 0.15;  ///< Of the limit, by the process damping of another material.
    double otherPart = 0.2;
    double foreignChatter = 0.25;  ///< As in JobSpread, where the part is another.

    // The correlations of the model's discrepancy between two jobs, by the most that they share.
    double sameAssembly = 0.97;
    double sameCutter = 0.8;
    double sameMachine = 0.4;
    double sameMaterial = 0.2;
    double shapeInOtherMaterial = 0.9;  ///< Of all but its offset. Another assembly shares the offset alone.

    double doubt = 0.06;    ///< The chance that a memory is wrong altogether.
    double outvoted = 0.2;  ///< Below this trust, Lobewise says so.
    double doublingDays =
        365;  ///< Variances and doubts are twice as large after so long, three times after twice as long.

    std::size_t mostJobs = 6;
    std::size_t mostCuts = 60;
    std::size_t mostCutsOfAssembly = 36;  ///< They take the slower solver.
    std::size_t mostCutsOfOther = 14;     ///< Of each other job.
};
inline constexpr MemoryOptions memoryOptions;

/// The factor on the variances of a job's evidence.
[[nodiscard]] inline double ageingOf(const Moment& then, const Moment& now) {
    return 1 + std::max(std::round(static_cast<double>(now.seconds - then.seconds) / 86400), 0.0) /
                   memoryOptions.doublingDays;
}

}  // namespace lobewise
