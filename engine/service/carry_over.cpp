#include "engine/service/carry_over.h"

#include <algorithm>

#include "engine/base/density.h"
#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/model/validation.h"
#include "engine/results/receptance.h"

namespace lobewise {
namespace {

/// A lognormal is fitted to the logarithms, since a few samples can carry the mean of a wide one.
Quantity priorFrom(std::vector<double> values, std::span<const double> weights, const Quantity& before) {
    const Summary after = summarise(values, weights);
    const bool skewed =
        after.p95 - after.mean > 1.25 * (after.mean - after.p05) || before.distribution == Distribution::Lognormal;
    Quantity prior = Quantity::normal(after.mean, after.sd);
    if (skewed && std::ranges::min(values) > 0) {
        for (double& value : values) value = std::log(value);
        const Summary logs = summarise(values, weights);
        prior = Quantity::aboutMedian(std::exp(logs.mean), logs.sd);
    }
    const double leastSd =
        std::min(0.02 * (before.hasSd() ? before.sd : std::abs(before.nominal())), 0.01 * std::abs(prior.mean));
    return {prior.distribution, roundToDigits(prior.mean, 5), roundToDigits(std::max({prior.sd, leastSd, 1e-12}), 3),
            before.min, before.max};
}

/// The normal scores of the values under a prior, which is what its correlations are between.
std::vector<double> scoresOf(std::vector<double> values, const Quantity& prior) {
    for (double& value : values) value = prior.distribution == Distribution::Lognormal ? std::log(value) : value;
    return values;
}

/// The source, and the jobs that it had learned from itself, in place of any that were carried before.
void noteSource(Project& target, const Analysis& source, Carried what) {
    Project counted = medianProject(source);
    for (const std::size_t index : source.doubtedCuts) counted.cuts[index].enabled = false;
    std::vector<RememberedJob> jobs{{.project = std::make_shared<Project>(asRemembered(counted)), .carried = what}};
    for (const UsedJob& used : source.related) {
        RememberedJob& job = jobs.emplace_back(source.asked.memory.jobs[used.index]);
        const Carried shared = !used.shares.assembly  ? Carried::Force
                               : used.shares.material ? Carried::All
                                                      : Carried::Modes;
        job.carried = what == Carried::All || what == shared ? shared : shared == Carried::All ? what : Carried::Force;
    }
    std::ranges::copy_if(target.memory.jobs, std::back_inserter(jobs), [&](const RememberedJob& job) {
        return job.carried && what != Carried::All && job.carried != what && job.carried != Carried::All;
    });
    jobs.resize(std::min(jobs.size(), Memory::mostJobs / 2));
    target.memory.jobs = jobs;
    if (what != Carried::Modes) target.memory.forceFrom.reset();
    if (what != Carried::Force) target.memory.modesFrom.reset();
}

}  // namespace

Parsed<Project> carryOver(const Analysis& source, Project target, Carried what) {
    if (!source.usesModel)
        throw InputError(optionName("learner"),
                         translate("Engine", "without a model there are no values to carry over"));
    if (&source.project.process() != &target.process())
        throw InputError("process", translate("Engine", "nothing carries over between milling and turning"));
    const auto carried = [&](const ParameterId& id) {
        return what == Carried::All || (id.mode == ParameterId::force) == (what == Carried::Force);
    };
    if (what != Carried::Modes)
        std::tie(target.force, target.meanForces) = std::tie(source.model.force, source.model.meanForces);
    if (what != Carried::Force) std::tie(target.modes, target.taps) = std::tie(source.model.modes, source.model.taps);
    forgetEstimatesWithoutJob(target);
    std::erase_if(target.correlations,
                  [&](const Correlation& pair) { return carried(pair.first) || carried(pair.second); });

    const std::vector<ParameterId> ids = ParameterSpace(source.model).uncertain();
    std::vector<std::pair<ParameterId, std::vector<double>>> earlier;
    for (std::size_t i = 0; i < ids.size(); ++i) {
        if (!carried(ids[i])) continue;
        std::vector<double> values;
        values.reserve(source.points.size());
        for (const std::vector<double>& point : source.points) values.push_back(point[i]);
        Quantity& quantity = fieldsOf(target, ids[i].mode).quantities[ids[i].field];
        quantity = priorFrom(values, source.weights, quantity);
        values = scoresOf(values, quantity);
        // Shrunk a little, so that rounding cannot make the set impossible.
        for (const auto& [other, theirs] : earlier)
            target.correlations.push_back(
                {other, ids[i], std::round(9990 * correlation(theirs, values, source.weights)) / 10000});
        earlier.emplace_back(ids[i], std::move(values));
    }
    noteSource(target, source, what);
    validate(target);

    Messages warnings;
    const auto known = [&](const Cut& cut) {
        return cut.enabled && std::ranges::any_of(source.project.cuts, [&](const Cut& other) {
                   return other.enabled && static_cast<const CutPoint&>(other) == cut &&
                          source.project.engagementOf(other) == target.engagementOf(cut);
               });
    };
    if (std::ranges::any_of(target.cuts, known))
        warnings.push_back(translate(
            "Engine", "Some cuts are in both projects, and now count twice. Switch them off in the new one."));
    if (what != Carried::Force && !target.process().sameTool(target, source.project))
        warnings.push_back(translate("Engine", "The two tools differ, and another tool has other modes."));
    return {target, warnings};
}

}  // namespace lobewise
