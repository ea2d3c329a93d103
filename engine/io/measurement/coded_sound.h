#pragma once

#include "engine/io/measurement/sound_parts.h"
#include "engine/io/measurement/track_collector.h"

namespace lobewise {

/// Decodes a part of a file to its true end, through libavformat, in the rate and channels that `collector` has begun
/// with. It opens no other file and nothing on the network. Returns what the user should know.
[[nodiscard]] Messages decodeSound(const std::string& path, const SoundPart& part, TrackCollector& collector,
                                   const TaskControl& control);

[[nodiscard]] Message soundDamaged();

}  // namespace lobewise
