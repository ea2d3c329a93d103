#include "engine/service/what_if.h"

#include "engine/base/density.h"
#include "engine/base/number_text.h"
#include "engine/model/field_pairs.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"
#include "engine/model/variation.h"
#include "engine/physics/physics_choice.h"
#include "engine/results/receptance.h"
#include "engine/service/carry_over.h"
#include "engine/service/job_rules.h"
#include "engine/service/learn.h"

namespace lobewise {
namespace {

LimitCurves bandAt(const Forecast& forecast, const Engagement& engagement, const std::vector<double>& speedsRpm,
                   const TaskControl& control) {
    std::vector<LimitQuery> queries;
    queries.reserve(speedsRpm.size());
    for (const double speedRpm : speedsRpm) queries.push_back({speedRpm, engagement});
    return bandOf(speedsRpm, forecast.limits(queries, Detail::Full, control));
}

/// The tool's modes get the spreads that the posterior leaves of its weakest one, unless they have wider ones. They
/// grow with how far that mode has moved, by the errors that were seen on simulated rods.
void spreadAsKnown(ModalPrior& prior, const Project& carried) {
    const JobRules& rules = jobRulesOf(carried);
    const auto resistance = [&](const Mode& mode) {
        return mode.enabled && rules.isOfTool(mode)
                   ? quantityOf(mode, Field::Stiffness).nominal() * quantityOf(mode, Field::DampingRatio).nominal()
                   : HUGE_VAL;
    };
    const Mode weakest = std::ranges::min(carried.modes, {}, resistance);
    if (prior.modes.empty()) return;
    const double moved =
        std::log(quantityOf(std::ranges::min(prior.modes, {}, resistance), Field::Frequency).nominal() /
                 quantityOf(weakest, Field::Frequency).nominal());
    for (Mode& mode : prior.modes) {
        mode.estimated = weakest.estimated;
        for (const auto& [field, error] :
             {std::pair(Field::Frequency, 0.1), {Field::Stiffness, 0.3}, {Field::DampingRatio, 0.3}}) {
            const Quantity known = quantityOf(weakest, field);
            if (!mode.has(field)) continue;
            Quantity& value = mode.quantities[field];
            value = Quantity::aboutMedian(
                value.mean,
                std::min(std::hypot(std::max(value.sd / value.mean, known.sd / known.nominal()), error * moved), 0.6));
        }
    }
}

/// `changed` without cuts, and with what they taught as its priors.
Parsed<Project> informed(const Analysis& known, const Project& changed, bool coupled, const TaskControl& control) {
    Parsed<Project> result{carryOver(known, withoutCuts(changed), Carried::All).value, {}};
    Project& project = result.value;
    project.memory = {};
    if (!coupled) return result;
    const JobRules& rules = jobRulesOf(project);
    Parsed<ModalPrior> modes = rules.changedModes(medianProject(known), changed, control);
    spreadAsKnown(modes.value, project);
    replaceModesWhere(project, modes.value, [&](const Mode& mode) {
        return std::ranges::any_of(modes.value.modes,
                                   [&](const Mode& other) { return project.process().supersedes(other, mode); });
    });
    result.warnings = modes.warnings;
    return result;
}

/// By the factors that lead from `same` to `own`.
LimitCurves rescaled(LimitCurves band, const LimitCurves& same, const LimitCurves& own) {
    const std::vector<double>& speedsRpm = own.speedsRpm;
    const double likeness = correlation(band.medianMm, same.medianMm, equalWeights(speedsRpm.size()));
    const double local = likeness > 0 ? std::pow(likeness, 8) : 0;
    const auto factorsOf = [&](std::vector<double> LimitCurves::* curve) {
        std::vector<double> factors(speedsRpm.size());
        std::ranges::transform(own.*curve, same.*curve, factors.begin(), std::divides());
        return factors;
    };
    const double usual = percentile(factorsOf(&LimitCurves::medianMm), 0.5);
    for (const auto curve : {&LimitCurves::lowMm, &LimitCurves::medianMm, &LimitCurves::highMm}) {
        const std::vector<double> factors = factorsOf(curve);
        for (std::size_t i = 0; i < factors.size(); ++i)
            (band.*curve)[i] = roundToDigits((band.*curve)[i] * usual * std::pow(factors[i] / usual, local), 4);
    }
    for (std::size_t i = 0; i < speedsRpm.size(); ++i) {
        band.lowMm[i] = std::min(band.lowMm[i], band.medianMm[i]);
        band.highMm[i] = std::max(band.highMm[i], band.medianMm[i]);
    }
    return band;
}

}  // namespace

Parsed<LimitCurves> limitIf(const Analysis& known, const Project& changed, const LimitCurves& own,
                            const TaskControl& control) {
    validateModel(withoutCuts(changed));
    const std::vector<double>& speedsRpm = own.speedsRpm;
    const Engagement at = changed.engagement();
    const Project& present = known.project;
    if (withEngagement(present, at).setup == changed.setup)
        return {bandAt(*known.forecast, at, speedsRpm, control), {}};

    const bool coupled = changed.job() != nullptr && !jobRulesOf(changed).sameStructure(present, changed);
    const Parsed<Project> other = informed(known, changed, coupled, control.quiet());
    const LimitCurves band =
        bandAt(*knowledgeOf(other.value, {}, control.quiet()).forecast, at, speedsRpm, control.part(0.2, 0.6));
    const ForecastPtr unchanged =
        knowledgeOf(informed(known, present, coupled, control.quiet()).value, {}, control.quiet()).forecast;
    const LimitCurves same = bandAt(*unchanged, present.engagement(), speedsRpm, control.part(0.6, 1));
    return {rescaled(band, same, own), other.warnings};
}

std::vector<LimitCurves> limitsIf(const Analysis& known, std::span<const Project> changed, const LimitCurves& own,
                                  const TaskControl& control) {
    const auto bandOf = [&](const Project& project) {
        const Analysis other =
            knowledgeOf(informed(known, project, false, control.quiet()).value, {.samples = 64}, control.quiet());
        return presentLimit(other, own.speedsRpm, control.quiet());
    };
    const LimitCurves same = bandOf(known.project);
    std::vector<LimitCurves> bands;
    for (const Project& project : changed) {
        bands.push_back(rescaled(bandOf(project), same, own));
        control.report(static_cast<double>(bands.size()) / static_cast<double>(changed.size()));
    }
    return bands;
}

LimitCurves presentLimit(const Analysis& known, const std::vector<double>& speedsRpm, const TaskControl& control) {
    return bandAt(*known.forecast, known.project.engagement(), speedsRpm, control);
}

Project typicalAt(const Analysis& analysis, double speedRpm, const TaskControl& control) {
    const Project model = withEngagement(analysis.model, analysis.project.engagement());
    const double medianMm = bandAt(*analysis.forecast, model.engagement(), {speedRpm}, control).medianMm.front();
    const ParameterSpace space(model);
    const std::vector<std::size_t> indices =
        evenlyWeighted(analysis.weights, std::min<std::size_t>(analysis.weights.size(), 48));
    std::vector<ParameterSample> samples;
    samples.reserve(indices.size());
    for (const std::size_t index : indices) samples.push_back(space.machine(analysis.points[index]));
    std::vector<double> ratios;
    for (const DepthProfile& profile : physicsOf(model)
                                           .makeSolver({}, Accuracy::Sampling)
                                           ->solve(makeQuery(model, speedRpm, {0, 3 * medianMm}), samples, control))
        ratios.push_back(profile.transitions.empty() ? 3 : profile.transitions.front().depth / units::mm / medianMm);
    const auto nearest = std::ranges::min_element(ratios, {}, [](double ratio) { return std::abs(std::log(ratio)); });
    Project typical = fixedAt(model, analysis.points[indices[nearest - ratios.begin()]]);
    // A sample that is stable as far as was looked may stay so.
    const double factor = *nearest < 3 ? std::max(*nearest, 0.1) : 1;
    for (auto& [field, quantity] : typical.force.quantities) {
        if (field != Field::Beta) quantity.mean = std::min(factor * quantity.mean, fieldInfo(field).bounds.high);
    }
    return typical;
}

}  // namespace lobewise
