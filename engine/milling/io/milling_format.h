#pragma once

#include "engine/io/process_format.h"

namespace lobewise {

[[nodiscard]] const ProcessFormat& formatFor(const Milling& setup);

}  // namespace lobewise
