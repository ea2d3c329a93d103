#pragma once

#include "app/cli/process_output.h"
#include "engine/results/modal_fit.h"

namespace lobewise {

/// Those of `frf --lobes`.
[[nodiscard]] Lobes lobesOfCurves(const Request& request, const Project& project, const std::vector<Frf>& receptances,
                                  const std::vector<ModalFit>& fits, Messages& warnings);

}  // namespace lobewise
