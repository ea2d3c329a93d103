#pragma once

#include "engine/identification/listening.h"
#include "engine/model/project.h"

namespace lobewise {

// What a job and its other cuts add to listening.

/// The sound of a recording that is said to be of a stable cut. Nothing, and a warning, if it chatters. Throws an
/// InputError if it is too short or silent. Of its channels, that of the track to be judged is taken.
[[nodiscard]] Parsed<std::optional<CutSound>> referenceFrom(std::span<const Track> tracks, const Track& judged,
                                                            const ListeningOptions& options,
                                                            const TaskControl& control = {});

/// With the bands in which the project's modes can chatter, and those in which its cuts have.
[[nodiscard]] ListeningOptions withModesOf(const Project& project, ListeningOptions options);

/// The index of the cut to judge against: of the stable ones that were heard with the track's sensor, the middle one
/// in level. Where a depth is given, only the three nearest to it count.
[[nodiscard]] std::optional<std::size_t> referenceCut(const Project& project, const Track& track,
                                                      std::optional<double> depthMm);

/// With the sound of that cut as the reference, if there is one.
[[nodiscard]] ListeningOptions withReferenceOf(const Project& project, const Track& track,
                                               std::optional<double> depthMm, ListeningOptions options);

/// Nothing for a verdict that is no result.
[[nodiscard]] std::optional<CutResult> resultOf(Heard heard);

/// `cut`, which has its result, with all that a log keeps of what was heard. If the spindle was heard at another speed,
/// and the result is what was heard at that speed, it gets that speed.
[[nodiscard]] Cut withHeard(Cut cut, const Listening& heard, const Project& project);

}  // namespace lobewise
