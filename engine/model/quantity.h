#pragma once

#include <algorithm>
#include <optional>

#include "engine/model/names.h"

namespace lobewise {

enum class Distribution { Fixed, Normal, Lognormal, Exponential, Uniform };

struct Interval {
    double low = 0;
    double high = 0;

    [[nodiscard]] double width() const { return high - low; }
    [[nodiscard]] bool contains(double value) const { return value >= low && value <= high; }
    [[nodiscard]] Interval hull(Interval other) const { return {std::min(low, other.low), std::max(high, other.high)}; }
    bool operator==(const Interval&) const = default;
};

/// A number, or a prior over it, in the unit of its key in the project file.
struct Quantity {
    Distribution distribution = Distribution::Fixed;
    double mean = 0;  ///< The value if fixed; unused if uniform. Of the quantity itself, before truncation.
    double sd = 0;    ///< Normal and lognormal only.
    std::optional<double> min;
    std::optional<double> max;

    static Quantity fixed(double value) { return {Distribution::Fixed, value, 0, {}, {}}; }
    static Quantity normal(double mean, double sd) { return {Distribution::Normal, mean, sd, {}, {}}; }
    /// Lognormal, with this standard deviation of its logarithm.
    static Quantity aboutMedian(double median, double logSd);

    [[nodiscard]] bool uncertain() const { return distribution != Distribution::Fixed; }
    [[nodiscard]] bool hasSd() const {
        return distribution == Distribution::Normal || distribution == Distribution::Lognormal;
    }
    /// The one value that stands for it: the mean held within min and max, or the middle of a uniform.
    [[nodiscard]] double nominal() const;
    /// That of a lognormal or exponential prior, whose mean lies far above most of it; else nominal().
    [[nodiscard]] double median() const;
    /// The same prior over `factor` times the quantity.
    [[nodiscard]] Quantity scaled(double factor) const;
    /// With so many digits of the mean, and two of the standard deviation.
    [[nodiscard]] Quantity rounded(int digits) const;

    bool operator==(const Quantity&) const = default;
};

/// A prior cut down to its own limits and to the physical ones.
class TruncatedPrior {
public:
    TruncatedPrior(const Quantity& quantity, Interval physical);

    /// The value with the given share of the prior below it.
    [[nodiscard]] double quantile(double share) const;
    /// The same by the normal score of that share.
    [[nodiscard]] double atScore(double score) const;
    [[nodiscard]] double shareBelow(double value) const;
    /// The share of the untruncated distribution that is left.
    [[nodiscard]] double mass() const { return m_shares.width(); }

private:
    [[nodiscard]] double untruncatedShare(double value) const;
    [[nodiscard]] double untruncatedQuantile(double share) const;

    Distribution m_distribution;
    double m_location = 0;
    double m_scale = 1;
    Interval m_limits;
    Interval m_shares;
};

template <>
struct Names<Distribution> {
    static constexpr std::array words{"fixed", "normal", "lognormal", "exponential", "uniform"};
};

}  // namespace lobewise
