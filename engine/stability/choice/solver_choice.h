#pragma once

#include "engine/base/message.h"
#include "engine/model/names.h"
#include "engine/stability/solver.h"

namespace lobewise {

enum class SolverKind { Auto, ZeroOrder, Floquet, TimeDomain, Exact };

template <>
struct Names<SolverKind> {
    static constexpr std::array words{"auto", "zero-order", "floquet", "time-domain", "exact"};
};

struct SolverChoice {
    SolverKind kind = SolverKind::Floquet;  ///< Auto only where no solver ran.
    double zeroOrderBelowRpm = 0;           ///< Slower speeds go to the zero-order solver whatever the kind.
    Message reason;
    Messages warnings;  ///< What the solver cannot see in this set-up.

    [[nodiscard]] SolverPtr make(Accuracy accuracy) const;
};

/// Turning has the exact solver alone. In milling, Auto means Floquet. Only at speeds where that is too slow for many
/// machines does it hand over to zero-order, and only if the two agree there. `machines` starts with the nominal one; a
/// few more from the prior may follow.
[[nodiscard]] SolverChoice chooseSolver(SolverKind wanted, const Project& project, std::span<const Machine> machines,
                                        const JobControl& control);

}  // namespace lobewise
