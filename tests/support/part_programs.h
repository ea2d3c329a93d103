// Part programs for tests and benchmarks.
#pragma once

#include "engine/milling/service/program/check_program.h"

namespace lobewise::testing {

/// Metric, for T1, with the spindle running.
[[nodiscard]] std::string programFor(double diameterMm, double speedRpm, const std::string& moves);

/// A pocket of 8 by 6 diameters in the middle of pocketStock(): on each level a ramp, a slot, and rings with sharp
/// corners.
[[nodiscard]] std::string pocketProgram(const Project& project, const CutConditions& cut, int levels);
[[nodiscard]] StockShape pocketStock(const Project& project);

/// Of about so many short moves: five tools each widen a slot of their own in loops, as adaptive clearing does.
[[nodiscard]] std::string loopingProgram(int moves);

/// With the project as the job of T1.
[[nodiscard]] ProgramSetup setupWith(const Project& project, const StockShape& stock);

}  // namespace lobewise::testing
