// Where the moves of a program meet the stock.
#pragma once

#include "engine/base/task_control.h"
#include "engine/milling/results/program/program_check.h"

namespace lobewise {

/// In the order of the moves. Those that cannot be followed take nothing away, and neither do tools of unknown size or
/// shape, so later moves meet too much stock and never too little. Throws an InputError if the path is too long.
[[nodiscard]] std::vector<StockContact> followStock(const Program& program, const StockShape& shape,
                                                    const TaskControl& control);

}  // namespace lobewise
