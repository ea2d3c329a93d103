#include "engine/service/carry_over.h"

#include <algorithm>

#include "engine/base/density.h"
#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

Quantity priorFrom(const ParameterBelief& belief, const Quantity& before) {
    const Summary& after = belief.posteriorSummary;
    const bool skewed = after.mean > 0 && after.p95 - after.mean > 1.25 * (after.mean - after.p05);
    return {skewed ? Distribution::Lognormal : Distribution::Normal, roundToDigits(after.mean, 5),
            roundToDigits(std::max(after.sd, 0.02 * belief.priorSummary.sd), 3), before.min, before.max};
}

}  // namespace

Parsed<Project> carryOver(const Analysis& source, Project target, Carried what) {
    if (!source.usesModel)
        throw InputError("--learner", translate("Engine", "without a model there are no values to carry over"));
    if (&source.project.process() != &target.process())
        throw InputError("process", translate("Engine", "nothing carries over between milling and turning"));
    const auto carried = [&](const ParameterId& id) {
        return what == Carried::All || (id.mode == ParameterId::force) == (what == Carried::Force);
    };
    if (what != Carried::Modes) target.force = source.project.force;
    if (what != Carried::Force) target.modes = source.project.modes;
    forgetEstimatesWithoutJob(target);
    std::erase_if(target.correlations,
                  [&](const Correlation& pair) { return carried(pair.first) || carried(pair.second); });

    std::vector<const ParameterBelief*> earlier;
    for (const ParameterBelief& belief : source.parameters) {
        if (belief.derived || !carried(belief.id)) continue;
        Quantity& quantity = fieldsOf(target, belief.id.mode).quantities[belief.id.field];
        quantity = priorFrom(belief, quantity);
        // Shrunk a little, so that rounding cannot make the set impossible.
        for (const ParameterBelief* other : earlier)
            target.correlations.push_back(
                {other->id, belief.id,
                 std::round(9990 * correlation(other->posterior, belief.posterior, source.weights)) / 10000});
        earlier.push_back(&belief);
    }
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
