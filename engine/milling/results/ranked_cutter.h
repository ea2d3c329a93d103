#pragma once

#include "engine/milling/model/tool.h"
#include "engine/model/cut.h"
#include "engine/model/presentation.h"

namespace lobewise {

struct RankedCutter {
    Tool tool;
    double rateCm3Min = 0;  ///< Expected, at its best speed and within the limits.
    CutPoint point;         ///< Where the median limit gives most.
    LimitCurves limit;      ///< Without a name.
    bool present = false;
};

}  // namespace lobewise
