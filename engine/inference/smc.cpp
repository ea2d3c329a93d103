#include "engine/inference/smc.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "engine/base/parallel.h"
#include "engine/base/random_stream.h"
#include "engine/base/statistics.h"
#include "engine/inference/gaussian_fit.h"

namespace lobewise {
namespace {

double square(const Coordinates& place) {
    return std::inner_product(place.begin(), place.end(), place.begin(), 0.0);
}

class Population {
public:
    Population(int dimension, LogLikelihood logLikelihood, const SmcOptions& options, const TaskControl& control)
        : m_tempered(std::move(logLikelihood)),
          m_options(options),
          m_control(control.quiet()),
          m_places(priorSamples(dimension, dimension > 0 ? options.particles : 1, options.seed)),
          m_values(valuesAt(m_places)) {}

    /// Once the power is 1 with these weights: the likelihood so far stays, and the power of `next` starts at 0.
    void turnTo(const LogLikelihood& next, const SmcOptions& options, const std::vector<double>& weights) {
        const GaussianFit fit(m_places, weights);
        resample(weights, options.particles);
        mix(fit, 1);
        m_options = options;
        m_settled.push_back(std::exchange(m_tempered, next));
        m_values = valuesAt(m_places);
    }

    [[nodiscard]] const SmcOptions& options() const { return m_options; }

    [[nodiscard]] const std::vector<Coordinates>& places() const { return m_places; }

    /// The weights that raise the likelihood's power by `rise`.
    [[nodiscard]] Normalised reweighted(double rise) const {
        std::vector<double> logWeights(m_values.size());
        std::ranges::transform(m_values, logWeights.begin(),
                               [&](const LogLikelihoods& value) { return rise * value.tempered; });
        return normalise(logWeights);
    }

    /// The largest rise, up to `most`, that leaves half of the particles effective.
    [[nodiscard]] double safeRise(double most) const {
        const auto leaves = [&](double rise, double share) {
            return effectiveCount(reweighted(rise).weights) >= share * static_cast<double>(m_places.size());
        };
        if (leaves(most, m_options.lastEffectiveShare)) return most;
        double low = most * 1e-12;
        double high = most;
        while (high > 1.01 * low) {
            const double middle = std::sqrt(low * high);
            (leaves(middle, 0.5) ? low : high) = middle;
        }
        return low;
    }

    /// Makes the weights equal again, at the power that they have led to.
    void renew(const std::vector<double>& weights, double power) {
        const GaussianFit fit(m_places, weights);
        resample(weights, m_places.size());
        mix(fit, power);
    }

private:
    struct LogLikelihoods {
        double settled = 0;
        double tempered = 0;  ///< Counts with the power.
    };

    /// Systematic resampling, then a shuffle, so that any leading part is a fair sample.
    void resample(const std::vector<double>& weights, std::size_t count) {
        RandomStream random(m_options.seed, ++m_draws);
        std::vector<std::size_t> parents(count);
        const double offset = random.uniform();
        double below = weights[0];
        for (std::size_t i = 0, parent = 0; i < count; ++i) {
            while (below * static_cast<double>(count) < static_cast<double>(i) + offset && parent + 1 < weights.size())
                below += weights[++parent];
            parents[i] = parent;
            std::swap(parents[i], parents[random.bits() % (i + 1)]);
        }
        const std::vector<Coordinates> places = std::exchange(m_places, std::vector<Coordinates>(count));
        const std::vector<LogLikelihoods> values = std::exchange(m_values, std::vector<LogLikelihoods>(count));
        for (std::size_t i = 0; i < count; ++i) {
            m_places[i] = places[parents[i]];
            m_values[i] = values[parents[i]];
        }
    }

    void mix(const GaussianFit& fit, double power) {
        constexpr double wantedAcceptance = 0.3;
        double forgotten = 0;
        for (int i = 0; i < m_options.mostMoves && forgotten < m_options.mixing; ++i) {
            const double accepted = move(fit, power);
            forgotten += accepted * (1 - std::sqrt(1 - m_stride * m_stride));
            m_stride = std::clamp(m_stride * std::exp(2 * (accepted - wantedAcceptance)), 0.02, 1.0);
        }
    }

    [[nodiscard]] std::vector<LogLikelihoods> valuesAt(const std::vector<Coordinates>& places) const {
        std::vector<double> from(places.size());
        for (const LogLikelihood& settled : m_settled)
            std::ranges::transform(from, settled(places, m_control), from.begin(), std::plus());
        std::vector<LogLikelihoods> values(places.size());
        std::ranges::transform(from, m_tempered(places, m_control), values.begin(),
                               [](double settled, double tempered) { return LogLikelihoods{settled, tempered}; });
        return values;
    }

    /// A Crank-Nicolson step that keeps the fitted Gaussian, so only the target's departure from it causes
    /// rejections, and parameters that the cuts say nothing about cost nothing. Returns the share accepted.
    double move(const GaussianFit& fit, double power) {
        const std::size_t count = m_places.size();
        std::vector<Coordinates> proposals(count);
        std::vector<double> hurdles(count);
        ++m_draws;
        parallelForSmall(count, [&](std::size_t i) {
            RandomStream random(m_options.seed, m_draws, i);
            Coordinates white = fit.whiten(m_places[i]);
            const double before = square(white) - square(m_places[i]);
            for (double& value : white) value = std::sqrt(1 - m_stride * m_stride) * value + m_stride * random.normal();
            proposals[i] = fit.colour(white);
            hurdles[i] = std::log(random.uniform()) + (before - square(white) + square(proposals[i])) / 2;
        });
        const std::vector<LogLikelihoods> values = valuesAt(proposals);
        double accepted = 0;
        for (std::size_t i = 0; i < count; ++i) {
            if (values[i].settled - m_values[i].settled + power * (values[i].tempered - m_values[i].tempered) <=
                hurdles[i])
                continue;
            m_places[i] = std::move(proposals[i]);
            m_values[i] = values[i];
            ++accepted;
        }
        return accepted / static_cast<double>(count);
    }

    std::vector<LogLikelihood> m_settled;
    LogLikelihood m_tempered;
    SmcOptions m_options;
    TaskControl m_control;
    std::vector<Coordinates> m_places;
    std::vector<LogLikelihoods> m_values;
    double m_stride = 1;  ///< At 1, a proposal is a fresh draw from the fitted Gaussian.
    std::uint64_t m_draws = 0;
};

/// Raises the power to 1, and leaves the last weights to the caller.
Samples temper(Population& population, const TaskControl& control) {
    Samples samples;
    double power = 0;
    for (int stage = 1;; ++stage) {
        control.report(std::max(power, 1 - std::pow(0.8, stage)));
        const double rest = 1 - power;
        const double rise = population.safeRise(rest);
        const bool last = rise == rest || stage == population.options().mostStages;
        Normalised step = population.reweighted(last ? rest : rise);
        samples.logEvidence += step.logMean;
        if (last) {
            // Resampling once more would only add noise.
            samples.converged = rise == rest;
            samples.places = population.places();
            samples.weights = std::move(step.weights);
            return samples;
        }
        power += rise;
        population.renew(step.weights, power);
    }
}

}  // namespace

Samples runSmc(int dimension, const LogLikelihood& logLikelihood, const SmcOptions& options,
               const TaskControl& control) {
    Population population(dimension, logLikelihood, options, control);
    return temper(population, control);
}

Samples runSmc(int dimension, std::span<const SmcFactor> factors, const TaskControl& control) {
    Population population(dimension, factors.front().logLikelihood, factors.front().options, control);
    Samples samples;
    std::vector<double> logEvidences;
    const auto shareAt = [&](std::size_t factor) {
        return static_cast<double>(factor) / static_cast<double>(factors.size());
    };
    for (std::size_t i = 0; i < factors.size(); ++i) {
        if (i > 0) population.turnTo(factors[i].logLikelihood, factors[i].options, samples.weights);
        samples = temper(population, control.part(shareAt(i), shareAt(i + 1)));
        logEvidences.push_back(samples.logEvidence);
    }
    samples.logEvidence = std::reduce(logEvidences.begin(), logEvidences.end());
    samples.logEvidences = logEvidences;
    return samples;
}

}  // namespace lobewise
