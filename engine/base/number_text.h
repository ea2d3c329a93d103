#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lobewise {

/// Rounds to `digits` significant digits. No exponent for everyday sizes, and a point whatever the locale.
[[nodiscard]] std::string formatNumber(double value, int digits = 12);

[[nodiscard]] double roundToDigits(double value, int digits);

/// A finite number that fills the whole text, with a decimal point whatever the locale.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

}  // namespace lobewise
