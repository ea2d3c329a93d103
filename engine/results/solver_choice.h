#pragma once

#include "engine/base/message.h"
#include "engine/model/names.h"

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
};

}  // namespace lobewise
