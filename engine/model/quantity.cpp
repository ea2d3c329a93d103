#include "engine/model/quantity.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "engine/base/normal.h"
#include "engine/base/number_text.h"

namespace lobewise {

double Quantity::nominal() const {
    if (distribution == Distribution::Uniform) return (min.value_or(0) + max.value_or(0)) / 2;
    const double raised = std::max(mean, min.value_or(mean));
    return std::min(raised, max.value_or(raised));
}

double Quantity::median() const {
    if (distribution != Distribution::Lognormal && distribution != Distribution::Exponential) return nominal();
    return TruncatedPrior(*this, {0, INFINITY}).quantile(0.5);
}

Quantity Quantity::scaled(double factor) const {
    Quantity result{distribution, mean * factor, sd * factor, {}, {}};
    if (min) result.min = *min * factor;
    if (max) result.max = *max * factor;
    return result;
}

Quantity Quantity::aboutMedian(double median, double logSd) {
    const double average = median * std::exp(logSd * logSd / 2);
    return {Distribution::Lognormal, average, average * std::sqrt(std::expm1(logSd * logSd)), {}, {}};
}

Quantity Quantity::rounded(int digits) const {
    return {distribution, roundToDigits(mean, digits), roundToDigits(sd, 2), min, max};
}

TruncatedPrior::TruncatedPrior(const Quantity& quantity, Interval physical)
    : m_distribution(quantity.distribution),
      m_limits{std::max(physical.low, quantity.min.value_or(physical.low)),
               std::min(physical.high, quantity.max.value_or(physical.high))} {
    assert(quantity.uncertain());
    if (m_distribution == Distribution::Normal) {
        m_location = quantity.mean;
        m_scale = quantity.sd;
    } else if (m_distribution == Distribution::Lognormal) {
        const double variance = std::log1p(std::pow(quantity.sd / quantity.mean, 2));
        m_location = std::log(quantity.mean) - variance / 2;
        m_scale = std::sqrt(variance);
    } else if (m_distribution == Distribution::Exponential) {
        m_scale = quantity.mean;
    } else {
        m_location = quantity.min.value_or(0);
        m_scale = quantity.max.value_or(0) - m_location;
    }
    m_shares = {untruncatedShare(m_limits.low), untruncatedShare(m_limits.high)};
}

double TruncatedPrior::quantile(double share) const {
    return std::clamp(untruncatedQuantile(m_shares.low + share * mass()), m_limits.low, m_limits.high);
}

double TruncatedPrior::atScore(double score) const {
    const bool logarithmic = m_distribution == Distribution::Lognormal;
    if (mass() < 1 - 1e-6 || !(logarithmic || m_distribution == Distribution::Normal))
        return quantile(normalCdf(score));
    const double value = m_location + m_scale * score;
    return std::clamp(logarithmic ? std::exp(value) : value, m_limits.low, m_limits.high);
}

double TruncatedPrior::shareBelow(double value) const {
    return (untruncatedShare(std::clamp(value, m_limits.low, m_limits.high)) - m_shares.low) / mass();
}

double TruncatedPrior::untruncatedShare(double value) const {
    switch (m_distribution) {
        case Distribution::Normal:
            return normalCdf((value - m_location) / m_scale);
        case Distribution::Lognormal:
            return value > 0 ? normalCdf((std::log(value) - m_location) / m_scale) : 0;
        case Distribution::Exponential:
            return -std::expm1(-std::max(value, 0.0) / m_scale);
        default:
            return std::clamp((value - m_location) / m_scale, 0.0, 1.0);
    }
}

double TruncatedPrior::untruncatedQuantile(double share) const {
    switch (m_distribution) {
        case Distribution::Normal:
            return m_location + m_scale * normalQuantile(share);
        case Distribution::Lognormal:
            return std::exp(m_location + m_scale * normalQuantile(share));
        case Distribution::Exponential:
            return -m_scale * std::log1p(-std::min(share, 1 - 1e-16));
        default:
            return m_location + m_scale * share;
    }
}

}  // namespace lobewise
