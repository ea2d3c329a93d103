#pragma once

#include "app/cli/process_output.h"

namespace lobewise {

[[nodiscard]] const ProcessOutput& outputFor(const Milling& setup);

/// Those of `frf --lobes`.
[[nodiscard]] Lobes lobesOfCurves(const Request& request, const Project& project, const std::vector<Frf>& receptances,
                                  Messages& warnings);

}  // namespace lobewise
