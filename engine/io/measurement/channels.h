#pragma once

#include "engine/identification/hits.h"
#include "engine/io/measurement/measurement.h"

namespace lobewise {

/// Of the channel that `wanted` names, or numbers from 1. Otherwise an InputError at `option` lists them.
[[nodiscard]] std::size_t indexOfChannel(std::span<const Track> tracks, const std::string& wanted,
                                         const std::string& option);

/// `1 "Hammer (N)", 2 "Tip (g)"`, for a message.
[[nodiscard]] std::string listOfChannels(std::span<const Track> tracks);

/// For each channel of a hammer, the response that goes with it. Empty if there is no such pair. Where names, units
/// and sizes leave a choice, an InputError lists the channels and names the option that settles it.
[[nodiscard]] Parsed<std::vector<HammerRecord>> hammerRecordsOf(std::span<const Track> tracks,
                                                                const MeasurementChoices& choices);

}  // namespace lobewise
