#pragma once

#include <cmath>

namespace lobewise {

/// The normal curve with this standard deviation, scaled to 1 at its top.
[[nodiscard]] inline double bellCurve(double distance, double width) {
    const double z = distance / width;
    return std::exp(-z * z / 2);
}

/// The standard normal distribution function.
[[nodiscard]] double normalCdf(double z);

/// Its inverse. Shares of 0 and 1 give large finite values.
[[nodiscard]] double normalQuantile(double share);

}  // namespace lobewise
