#include "engine/learning/beliefs.h"

#include <algorithm>
#include <numeric>

#include "engine/model/units.h"

namespace lobewise {
namespace {

std::vector<double> valuesOf(const ParameterSpace& space, const ParameterId& id,
                             const std::vector<std::vector<double>>& points) {
    std::vector<double> values;
    values.reserve(points.size());
    for (const std::vector<double>& point : points) values.push_back(space.value(id, point));
    return values;
}

/// A measured stiffness, mass and damping also give a measured frequency and damping ratio.
std::optional<double> referenceOf(const FieldSet& set, Field field) {
    if (set.references.contains(field)) return set.references.at(field);
    const auto measured = [&](Field needed) { return set.references.contains(needed); };
    const bool derivable = field == Field::Frequency || (field == Field::DampingRatio && measured(Field::Damping));
    if (!derivable || !measured(Field::Stiffness) || !measured(Field::Mass)) return std::nullopt;
    FieldValues values;
    for (const auto& [given, value] : set.references) values[given] = value;
    values.completeMode();
    return values[field];
}

/// Evenly spaced across the modes, and close together at each peak, however narrow it is.
std::vector<double> frequenciesFor(std::span<const ParameterSample> samples) {
    Interval span{samples.front().modes.front().omega, samples.front().modes.front().omega};
    for (const ParameterSample& sample : samples) {
        for (const Oscillator& mode : sample.modes) span = span.hull({mode.omega, mode.omega});
    }
    std::vector<double> omegas = evenlySpaced({0.6 * span.low, 1.3 * span.high}, 300);
    for (const Oscillator& mode : samples.front().modes) {
        for (const double offset : {-2.0, -1.0, -0.4, 0.0, 0.4, 1.0, 2.0})
            omegas.push_back(mode.omega + offset * std::min(mode.decayRate(), 0.1 * mode.omega));
    }
    std::ranges::sort(omegas);
    for (double& omega : omegas) omega /= units::turn;
    return omegas;
}

}  // namespace

std::vector<ParameterBelief> describeParameters(const Project& project, const WeightedSamples& posterior,
                                                std::uint64_t seed) {
    const ParameterSpace space(project);
    const std::vector<Coordinates> prior = priorSamples(space.dimension(), posterior.points.size(), seed);
    const std::vector<std::vector<double>> priorPoints = weightedSamplesOf(space, {prior}).points;

    std::vector<ParameterBelief> beliefs;
    for (const ParameterId& id : space.reported()) {
        ParameterBelief& belief = beliefs.emplace_back();
        belief.id = id;
        belief.derived = std::ranges::find(space.uncertain(), id) == space.uncertain().end();
        belief.prior = valuesOf(space, id, priorPoints);
        belief.posterior = valuesOf(space, id, posterior.points);
        belief.priorSummary = summarise(belief.prior, equalWeights(prior.size()));
        belief.posteriorSummary = summarise(belief.posterior, posterior.weights);
        belief.reference = referenceOf(fieldsOf(project, id.mode), id.field);
    }
    return beliefs;
}

ParameterSample hardestOf(const WeightedSamples& posterior, double share) {
    const auto quantile = [&](const auto& valueOf, double below) {
        std::vector<double> values(posterior.samples.size());
        std::ranges::transform(posterior.samples, values.begin(), valueOf);
        return quantiles(values, posterior.weights, {below}).front();
    };
    ParameterSample hardest = posterior.samples.front();
    for (double ParameterSample::* coefficient :
         {&ParameterSample::ktc, &ParameterSample::knc, &ParameterSample::kte, &ParameterSample::kne})
        hardest.*coefficient = quantile(coefficient, share);
    for (std::size_t i = 0; i < hardest.modes.size(); ++i)
        hardest.modes[i].stiffness =
            quantile([i](const ParameterSample& sample) { return sample.modes[i].stiffness; }, 0.5);
    return hardest;
}

std::vector<ReceptanceBand> describeReceptance(std::span<const ParameterSample> samples,
                                               std::span<const double> weights) {
    samples = samples.first(std::min<std::size_t>(samples.size(), 400));
    const std::vector<double> shares = leadingWeights(weights, samples.size());
    std::vector<ReceptanceBand> bands;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (!samples.front().flexible(axis)) continue;
        ReceptanceBand& band =
            bands.emplace_back(ReceptanceBand{.axis = axis, .frequenciesHz = frequenciesFor(samples)});
        std::vector<double> sizes(samples.size());
        for (const double frequencyHz : band.frequenciesHz) {
            for (std::size_t i = 0; i < sizes.size(); ++i)
                sizes[i] = std::sqrt(std::norm(samples[i].receptance(axis, units::turn * frequencyHz))) / units::um;
            const std::vector<double> levels = quantiles(sizes, shares, {0.05, 0.5, 0.95});
            band.low.push_back(levels[0]);
            band.median.push_back(levels[1]);
            band.high.push_back(levels[2]);
        }
    }
    return bands;
}

}  // namespace lobewise
