#pragma once

#include <string>

#include "engine/signal/recording.h"

namespace lobewise {

/// 16-bit WAV, atomically. Samples lie between -1 and 1.
void writeWav(const Recording& sound, const std::string& path);

}  // namespace lobewise
