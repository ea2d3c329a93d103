#pragma once

#include <numbers>

/// Each unit in SI: multiply to enter the solvers, divide to leave them.
namespace lobewise::units {

inline constexpr double turn = 2 * std::numbers::pi;
inline constexpr double degree = turn / 360;
inline constexpr double mm = 1e-3;
inline constexpr double um = 1e-6;
inline constexpr double inch = 0.0254;
inline constexpr double poundForce = 4.4482216152605;
inline constexpr double foot = 12 * inch;
inline constexpr double horsepower = 550 * foot * poundForce;
inline constexpr double gravity = 9.80665;
inline constexpr double minute = 60;
inline constexpr double nPerMm2 = 1e6;
inline constexpr double nPerMm = 1e3;
inline constexpr double nPerUm = 1e6;

}  // namespace lobewise::units
