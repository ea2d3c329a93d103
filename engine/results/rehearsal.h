#pragma once

#include "engine/base/message.h"
#include "engine/base/statistics.h"
#include "engine/model/cut.h"

namespace lobewise {

struct RehearsedMachine {
    std::vector<Cut> cuts;
    std::vector<double> statedChances;  ///< For each cut, before it was made.
    double shareOfBest = 0;             ///< The best removal rate found stable, against the best possible.
    bool outside = false;
};

struct Rehearsal {
    std::vector<RehearsedMachine> machines;
    Summary cuts;
    Summary shareOfBest;
    double chatterShare = 0;  ///< Of all cuts.
    Messages warnings;
};

}  // namespace lobewise
