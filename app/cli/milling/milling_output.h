#pragma once

#include "app/cli/process_output.h"

namespace lobewise {

/// Those of `frf --lobes`.
[[nodiscard]] Lobes lobesOfCurves(const Request& request, const Project& project, const std::vector<Frf>& receptances,
                                  Messages& warnings);

}  // namespace lobewise
