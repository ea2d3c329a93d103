#include "engine/inference/discrepancy_regime.h"

#include <cmath>
#include <numeric>

#include "engine/base/normal.h"

namespace lobewise {

DiscrepancyInput::DiscrepancyInput(const Project& project, double speedRpm, const Engagement& engagement)
    : logSpeed(std::log(speedRpm)) {
    const std::optional<double> widestMm = project.process().widestCutMm(project);
    if (!widestMm) return;
    side = (engagement.direction == MillingDirection::Up ? 1 : -1) *
           std::sqrt(std::max(1 - engagement.radialDepthMm / *widestMm, 0.0));
    logWidth = std::log(engagement.radialDepthMm);
    logFeed = std::log(engagement.feedPerToothMm);
    narrowness = std::clamp(std::log10(*widestMm / 2 / engagement.radialDepthMm), 0.0, 1.2);
}

double DiscrepancyInput::nearness(const DiscrepancyInput& other) const {
    if (std::abs(logSpeed - other.logSpeed) > 0.03) return 0;
    return (job == other.job ? 1 : spread.sharedShape * other.spread.sharedShape) *
           bellCurve(logSpeed - other.logSpeed, 0.008) * bellCurve(logWidth - other.logWidth, 0.15) *
           bellCurve(side - other.side, 0.5) * bellCurve(logFeed - other.logFeed, 0.7);
}

std::vector<DiscrepancyRegime> DiscrepancyRegime::of(const Project& project) {
    // Modes that come from dimensions are less often right than those that somebody has measured or chosen.
    const bool guessed = project.hasEstimatedModes();
    std::vector<DiscrepancyRegime> regimes{
        {guessed ? 0.1 : 0.48, MarginKind::Nearest, 0.07, 0.0225, 0.03, 0, 0.02, 0.015, 0.2},
        {guessed ? 0.2 : 0.22, MarginKind::Nearest, 0.07, 0.08, 0.12, 0.04, 0.05, 0.05, 0.35, 0, -0.2},
        {guessed ? 0.35 : 0.26, MarginKind::Nearest, 0.08, 0.25, 0.3, 0.15, 0.35, 0.2, 0.5, 0.8, -0.8},
        {guessed ? 0.25 : 0.03, MarginKind::First, 0.2, 1.6, 0.3, 0.25, 0.8, 0.6, 0.4, 1, -1, 0.3},
        {guessed ? 0.1 : 0.01, MarginKind::Flat, 0.25, 1.6, 0.3, 0.3, 1, 0.8, 0.4, 1, -1, 0}};
    // In theory, edge forces that are a fifth of the chip's cut the limit of a light climb cut to a half or a third.
    // Real machines show none of that.
    FieldValues force = project.force.nominal();
    force.completeForce();
    const double chipForce = force[Field::Ktc] * project.engagement().feedPerToothMm;
    for (DiscrepancyRegime& regime : regimes) {
        if (regime.lightClimb > 0 && chipForce > 0)
            regime.lightClimb += std::min(5 * force[Field::Kte] / chipForce, 1.0);
    }
    // A pole is compared with a pole of the model, which a regime without physics does not have.
    if (project.hasPoles()) regimes.pop_back();
    if (!project.process().hasUnknownPitch(project)) return regimes;
    // The model has even pitch. Uneven pitch moves the lobes, and more often raises them than not.
    for (DiscrepancyRegime& regime : regimes) {
        regime.mean += 0.1;
        for (double* size : {&regime.offset, &regime.broad, &regime.fine}) *size = std::hypot(*size, 0.2);
    }
    return regimes;
}

double DiscrepancyRegime::covariance(const DiscrepancyInput& first, const DiscrepancyInput& second) const {
    const double speeds = first.logSpeed - second.logSpeed;
    const double widths = bellCurve(first.logWidth - second.logWidth, 1);
    const double shape =
        broad * broad * bellCurve(speeds, 0.12) + fine * fine * bellCurve(speeds, 0.03) +
        side * side * first.side * second.side * (1 + widths * bellCurve(speeds, 0.5)) / 2 +
        narrow * narrow * first.narrowness * second.narrowness * (1 + widths * bellCurve(speeds, 0.06)) / 2 +
        trend * trend * (bellCurve(speeds, 1) + widths + bellCurve(first.logFeed - second.logFeed, 1) / 2);
    const JobSpread& own = first.spread;
    if (first.job != second.job)
        return own.sharedLevel * second.spread.sharedLevel * offset * offset +
               own.sharedShape * second.spread.sharedShape * shape;
    if (first.job == 0) return offset * offset + shape;
    return offset * offset + shape + own.level * own.level + std::pow(own.ofLobes(), 2) * bellCurve(speeds, 0.02);
}

DiscrepancyBasis::DiscrepancyBasis(const DiscrepancyRegime& regime, const std::vector<DiscrepancyInput>& cuts)
    : m_regime(regime) {
    constexpr std::size_t mostFeatures = 48;
    const double negligible = std::pow(0.3 * regime.blur, 2);
    std::vector<std::vector<double>> rows(cuts.size());
    std::vector<double> rests(cuts.size());
    std::ranges::transform(cuts, rests.begin(),
                           [&](const DiscrepancyInput& cut) { return regime.covariance(cut, cut); });
    while (!cuts.empty() && size() < mostFeatures && std::ranges::max(rests) > negligible) {
        const std::size_t pivot = std::ranges::max_element(rests) - rests.begin();
        m_pivots.push_back({cuts[pivot], rows[pivot]});
        m_pivots.back().row.push_back(std::sqrt(rests[pivot]));
        for (std::size_t i = 0; i < cuts.size(); ++i) {
            rows[i].push_back(nextFeature(cuts[i], rows[i]));
            rests[i] -= rows[i].back() * rows[i].back();
        }
    }
}

DiscrepancyBasis::Features DiscrepancyBasis::at(const DiscrepancyInput& site) const {
    Features features{
        {},
        m_regime.covariance(site, site) + m_regime.blur * m_regime.blur,
        m_regime.mean + site.narrowness * (site.side < 0 ? m_regime.lightClimb : m_regime.lightConventional)};
    while (features.values.size() < size()) {
        features.values.push_back(nextFeature(site, features.values));
        features.rest -= features.values.back() * features.values.back();
    }
    return features;
}

double DiscrepancyBasis::nextFeature(const DiscrepancyInput& site, const std::vector<double>& earlier) const {
    const Pivot& pivot = m_pivots[earlier.size()];
    return (m_regime.covariance(site, pivot.site) -
            std::inner_product(earlier.begin(), earlier.end(), pivot.row.begin(), 0.0)) /
           pivot.row.back();
}

}  // namespace lobewise
