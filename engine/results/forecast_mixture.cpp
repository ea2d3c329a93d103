#include <cmath>

#include "engine/results/forecast.h"

namespace lobewise {
namespace {

/// The lesser part needs few samples, so the mixture costs little more than the greater.
class ForecastMixture : public Forecast {
public:
    ForecastMixture(ForecastPtr greater, ForecastPtr lesser, double share)
        : m_greater(std::move(greater)), m_lesser(std::move(lesser)), m_share(share) {}

    [[nodiscard]] std::vector<LimitSamples> limits(std::span<const LimitQuery> queries, Detail detail,
                                                   const TaskControl& control) const override {
        std::vector<LimitSamples> all = m_greater->limits(queries, detail, control.part(0, 0.7));
        const std::vector<LimitSamples> few = m_lesser->limits(queries, Detail::Rough, control.part(0.7, 1));
        for (std::size_t query = 0; query < all.size(); ++query) {
            std::vector<StabilityLimit>& limits = all[query].limits;
            const std::vector<StabilityLimit>& others = few[query].limits;
            const auto count = static_cast<std::size_t>(std::lround(m_share * static_cast<double>(limits.size())));
            for (std::size_t i = 0; i < count; ++i)
                limits[limits.size() - count + i] = others[i * others.size() / count];
        }
        return all;
    }

    [[nodiscard]] ForecastPtr turned(bool part) const override {
        return mixtureOf(m_greater->turned(part), m_lesser->turned(part), m_share);
    }

private:
    ForecastPtr m_greater;
    ForecastPtr m_lesser;
    double m_share;
};

}  // namespace

ForecastPtr mixtureOf(const ForecastPtr& first, const ForecastPtr& second, double share) {
    constexpr double negligible = 0.01;
    if (share > 0.5) return mixtureOf(second, first, 1 - share);  // NOLINT(readability-suspicious-call-argument)
    return share < negligible ? first : std::make_shared<ForecastMixture>(first, second, share);
}

}  // namespace lobewise
