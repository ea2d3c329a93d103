// Part programs and models of their stock, from files. Every failure is an InputError.
#pragma once

#include "engine/base/task_control.h"
#include "engine/milling/results/program/stock_shape.h"

namespace lobewise {

/// As programmed, without cutter compensation. What cannot be followed is among its gaps.
[[nodiscard]] Program parseProgram(std::string bytes, const TaskControl& control = {});
[[nodiscard]] Program readProgram(const std::string& path, const TaskControl& control = {});

/// From an STL file.
[[nodiscard]] Parsed<StockShape> readStock(const std::string& path, const Program& program);

}  // namespace lobewise
