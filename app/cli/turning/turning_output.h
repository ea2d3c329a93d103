#pragma once

#include "app/cli/process_output.h"

namespace lobewise {

[[nodiscard]] Json sensitivityJson(const Sensitivity& entry);

}  // namespace lobewise
