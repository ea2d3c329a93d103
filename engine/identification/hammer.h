#pragma once

#include "engine/signal/frf.h"
#include "engine/signal/recording.h"

namespace lobewise {

/// The two signals of a tap test, with one hit or several.
struct HammerRecord {
    Track force;
    Track response;
};

/// Whether a signal is quiet but for short pulses of one sign.
[[nodiscard]] bool looksLikeHits(const Track& track);

/// The H1 estimate over all hits, with its coherence if there are several. It ends where the hammer's force does.
/// Double hits are warned of, and left out if there are clean ones.
[[nodiscard]] Parsed<Frf> frfOfHits(std::span<const HammerRecord> records);

}  // namespace lobewise
