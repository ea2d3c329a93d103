#pragma once

namespace lobewise::testing {

/// The unit of all speed figures, the "plain map": a stability map of the steel case, simulated the textbook way.
/// It takes 96 speeds by 64 depths one cut at a time, in doubles, with 20 steps to a cycle of the fastest mode,
/// for 40 revolutions. Returns the number of cells that chatter.
[[nodiscard]] int simulatePlainMap();

}  // namespace lobewise::testing
