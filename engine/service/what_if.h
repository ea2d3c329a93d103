#pragma once

#include "engine/results/lobes.h"

namespace lobewise {

/// The limit of `changed`, which is the analysis's project with another width, tool or holder, at the speeds of the
/// present limit, `own`.
///
/// Another width is a question to the same posterior. Another tool takes the posterior for its prior, with its modes
/// changed by the rules of the job. That loses what the cuts say of the model's discrepancy, so the result is scaled by
/// the factors that the same way needs to give the present limit: speed by speed as far as the two have the same lobes,
/// and otherwise by their median. Throws an InputError if `changed` is not valid.
[[nodiscard]] Parsed<LimitCurves> limitIf(const Analysis& known, const Project& changed, const LimitCurves& own,
                                          const TaskControl& control = {});

/// The same, roughly, for several that differ from the project only in their teeth.
[[nodiscard]] std::vector<LimitCurves> limitsIf(const Analysis& known, std::span<const Project> changed,
                                                const LimitCurves& own, const TaskControl& control = {});

/// Of the analysis's own engagement.
[[nodiscard]] LimitCurves presentLimit(const Analysis& known, const std::vector<double>& speedsRpm,
                                       const TaskControl& control = {});

/// The project with exact values for a cut at this speed: those of the posterior's sample whose limit there is
/// nearest to the median one, and with its force scaled to give that limit. So a simulation agrees with the map.
[[nodiscard]] Project typicalAt(const Analysis& analysis, double speedRpm, const TaskControl& control = {});

}  // namespace lobewise
