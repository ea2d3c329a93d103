#include "engine/learning/beliefs.h"

#include <algorithm>
#include <numeric>

#include <numbers>
#include "engine/base/normal.h"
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

/// Without the noise of samples, so that it agrees with what was typed.
Summary summaryOf(const Quantity& quantity, Field field) {
    const TruncatedPrior prior(quantity, fieldInfo(field).bounds);
    if (quantity.hasSd() && prior.mass() > 0.999)
        return {quantity.mean, quantity.sd, prior.quantile(0.05), prior.quantile(0.95)};
    std::vector<double> values(4000);
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = prior.quantile((static_cast<double>(i) + 0.5) / static_cast<double>(values.size()));
    return summarise(values, equalWeights(values.size()));
}

/// By the mean and the spread of its normal scores under the prior, against their standard errors. Copies of a sample
/// count as one.
bool differsFromPrior(const ParameterBelief& belief, std::span<const double> weights) {
    std::vector<double> prior = belief.prior;
    std::ranges::sort(prior);
    std::map<double, double> merged;
    std::vector<double> scores;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        merged[belief.posterior[i]] += weights[i];
        const auto equal = std::ranges::equal_range(prior, belief.posterior[i]);
        const double rank = static_cast<double>((equal.begin() - prior.begin()) + (equal.end() - prior.begin())) / 2;
        scores.push_back(normalQuantile((rank + 0.5) / static_cast<double>(prior.size() + 1)));
    }
    double squares = 0;
    for (const auto& [value, weight] : merged) squares += weight * weight;
    // Moved samples still resemble their parents, so it takes more than the usual three errors.
    const double noise = std::clamp(5 * std::sqrt(squares), 0.2, 1.5);
    const Summary summary = summarise(scores, weights);
    return std::abs(summary.mean) > noise || std::abs(std::log(summary.sd)) > noise / std::numbers::sqrt2;
}

}  // namespace

std::vector<ParameterBelief> describeParameters(const Project& project, const WeightedSamples& posterior,
                                                std::uint64_t seed) {
    const ParameterSpace space(project);
    const std::vector<Coordinates> prior = priorSamples(space.dimension(), posterior.points.size(), seed);
    const std::vector<std::vector<double>> priorPoints = weightedSamplesOf(space, {prior}).points;

    const bool cuts = !project.enabledCuts().empty() || !project.memory.jobs.empty();
    std::vector<ParameterBelief> beliefs;
    for (const ParameterId& id : space.reported()) {
        ParameterBelief& belief = beliefs.emplace_back();
        belief.id = id;
        belief.derived = std::ranges::find(space.uncertain(), id) == space.uncertain().end();
        belief.prior = valuesOf(space, id, priorPoints);
        belief.posterior = valuesOf(space, id, posterior.points);
        belief.priorSummary = summarise(belief.prior, equalWeights(prior.size()));
        if (!belief.derived)
            belief.priorSummary = summaryOf(fieldsOf(project, id.mode).quantities.at(id.field), id.field);
        belief.posteriorSummary = summarise(belief.posterior, posterior.weights);
        belief.learned = cuts && differsFromPrior(belief, posterior.weights);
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

}  // namespace lobewise
