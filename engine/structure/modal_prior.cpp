#include "engine/structure/modal_prior.h"

#include <functional>

#include "engine/base/density.h"
#include "engine/base/number_text.h"
#include "engine/base/statistics.h"
#include "engine/model/correlations.h"
#include "engine/model/field_pairs.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

constexpr std::array fittedFields{Field::Frequency, Field::Stiffness, Field::DampingRatio};

std::array<double, 3> valuesOf(const FittedMode& mode) {
    return {mode.frequencyHz, mode.stiffness / units::nPerUm, mode.dampingRatio};
}

constexpr int storedDigits = 5;
/// Of the fitted fields, as shares.
constexpr std::array toolSpreads{0.02, 0.15, 0.25};

}  // namespace

ModalPrior priorOfFit(std::span<const FittedMode> modes, Body body, const ModePlace& place) {
    const std::array<double, 3> widening = body == Body::Tool ? toolSpreads : std::array{0.015, 0.1, 0.2};
    ModalPrior prior;
    for (const FittedMode& fitted : modes) {
        Mode& mode = prior.modes.emplace_back(Mode{.place = place});
        for (std::size_t i = 0; i < fittedFields.size(); ++i) {
            const double value = valuesOf(fitted).at(i);
            mode.quantities[fittedFields.at(i)] =
                Quantity{Distribution::Lognormal, value, value * std::hypot(widening.at(i), fitted.errors.at(i))}
                    .rounded(storedDigits);
        }
    }
    return prior;
}

ModalPrior priorOfTable(std::vector<Mode> modes) {
    for (Mode& mode : modes) {
        if (std::ranges::any_of(mode.quantities, [](const auto& entry) { return entry.second.uncertain(); })) continue;
        // Stiffness and mass that are each in doubt would leave the frequency far more open than it is.
        if (mode.has(Field::Mass)) setQuantity(mode, Field::Frequency, quantityOf(mode, Field::Frequency));
        for (std::size_t i = 0; i < fittedFields.size(); ++i) {
            if (!mode.has(fittedFields.at(i))) continue;
            Quantity& value = mode.quantities[fittedFields.at(i)];
            value = {Distribution::Lognormal, value.mean, roundToDigits(value.mean * toolSpreads.at(i), 2)};
        }
    }
    return {std::move(modes), {}};
}

ModalPrior priorOfSamples(const std::vector<std::vector<FittedMode>>& samples, const std::vector<ModePlace>& places) {
    const std::vector<double> weights = equalWeights(samples.size());
    ModalPrior prior;
    std::vector<std::pair<ParameterId, std::vector<double>>> logs;
    for (const ModePlace& place : places) {
        for (std::size_t index = 0; index < samples.front().size(); ++index) {
            Mode& mode = prior.modes.emplace_back(Mode{.place = place});
            for (std::size_t i = 0; i < fittedFields.size(); ++i) {
                std::vector<double> values;
                values.reserve(samples.size());
                for (const std::vector<FittedMode>& sample : samples)
                    values.push_back(std::log(valuesOf(sample[index]).at(i)));
                // A mode that all but vanishes in a few samples must not set the scale.
                const std::vector<double> ends = quantiles(values, weights, {0.03, 0.97});
                for (double& value : values) value = std::clamp(value, ends[0], ends[1]);
                const Summary summary = summarise(values, weights);
                const double spread = std::clamp(1.06 * summary.sd, 1e-3, 0.9);
                mode.quantities[fittedFields.at(i)] =
                    Quantity::aboutMedian(std::exp(summary.mean), spread).rounded(storedDigits);
                if (summary.sd > 1e-9)
                    logs.push_back({{static_cast<int>(prior.modes.size()) - 1, fittedFields.at(i)}, values});
            }
        }
    }
    // Shrunk, so that the places may differ a little and rounding cannot make the set impossible.
    for (std::size_t i = 0; i < logs.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j)
            prior.correlations.push_back(
                {logs[j].first, logs[i].first,
                 std::round(980 * correlation(logs[j].second, logs[i].second, weights)) / 1000});
    }
    return prior;
}

Mode guessedMode(const ModePlace& place, Guess frequencyHz, Guess stiffnessNUm, Guess dampingRatio) {
    Mode mode{.place = place, .estimated = true};
    for (std::size_t i = 0; const Guess& guess : {frequencyHz, stiffnessNUm, dampingRatio})
        mode.quantities[fittedFields.at(i++)] = Quantity::aboutMedian(guess.median, guess.spread).rounded(3);
    return mode;
}

void replaceModesWhere(Project& project, const ModalPrior& prior, const std::function<bool(const Mode&)>& replaced) {
    for (int i = static_cast<int>(project.modes.size()) - 1; i >= 0; --i) {
        if (!replaced(project.modes[i])) continue;
        std::erase_if(project.taps,
                      [&](const TapRecord& tap) { return project.process().isTapped(tap, project.modes[i]); });
        removeMode(project, i);
    }
    const int first = static_cast<int>(project.modes.size());
    project.modes.insert(project.modes.end(), prior.modes.begin(), prior.modes.end());
    forgetEstimatesWithoutJob(project);
    for (Correlation pair : prior.correlations) {
        pair.first.mode += first;
        pair.second.mode += first;
        project.correlations.push_back(pair);
    }
}

void replaceModes(Project& project, const ModalPrior& prior) {
    replaceModesWhere(project, prior, [&](const Mode& old) {
        return std::ranges::any_of(prior.modes,
                                   [&](const Mode& mode) { return project.process().supersedes(mode, old); });
    });
}

}  // namespace lobewise
