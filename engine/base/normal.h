#pragma once

namespace lobewise {

/// The standard normal distribution function.
[[nodiscard]] double normalCdf(double z);

/// Its inverse. Shares of 0 and 1 give large finite values.
[[nodiscard]] double normalQuantile(double share);

}  // namespace lobewise
