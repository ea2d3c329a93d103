#pragma once

#include "app/cli/process_output.h"

namespace lobewise {

[[nodiscard]] const ProcessOutput& outputFor(const Turning& setup);

[[nodiscard]] Json sensitivityJson(const Sensitivity& entry);

}  // namespace lobewise
