#include "engine/model/plan_settings.h"

#include <algorithm>

#include "engine/base/text.h"
#include "engine/model/validation.h"

namespace lobewise {

std::string Variation::names() const {
    std::vector<std::string> words;
    for (const auto& [word, varies] : variationKeys) {
        if (this->*varies) words.emplace_back(word);
    }
    return words.empty() ? "none" : join(words, ",");
}

Variation Variation::named(const std::string& names, const std::string& place) {
    if (trimmed(names).empty()) throw InputError(place, translate("Engine", "is empty"));
    Variation vary;
    if (trimmed(names) == "none") return vary;
    for (const std::string& word : split(names, ',')) {
        const auto* key = std::ranges::find(variationKeys, trimmed(word),
                                            [](const auto& entry) { return std::string_view(entry.first); });
        if (key == variationKeys.end())
            throw InputError(place, translate("Engine", "must be one of %1, not %2")
                                        .arg("width, feed, direction, none")
                                        .arg(excerpt(word)));
        vary.*key->second = true;
    }
    return vary;
}

PlanSettings PlanSettings::over(const PlanSettings& stored) const {
    const auto either = [](const auto& own, const auto& other) { return own ? own : other; };
    return {either(goal, stored.goal),
            either(maxRisk, stored.maxRisk),
            either(vary, stored.vary),
            either(depthMm, stored.depthMm),
            either(inches, stored.inches),
            either(toleranceUm, stored.toleranceUm),
            either(roughnessUm, stored.roughnessUm)};
}

void PlanSettings::validate(const std::string& placeOfRisk, const std::string& placeOfDepth) const {
    requireWithin(maxRisk.value_or(1), {0, 1}, placeOfRisk);
    requireWithin(depthMm.value_or(1), limits::depthMm, placeOfDepth);
    const bool stored = placeOfDepth.starts_with("plan.");
    requireWithin(toleranceUm.value_or(1), {0.1, 5000}, stored ? "plan.tolerance_um" : optionName("tolerance"));
    requireWithin(roughnessUm.value_or(1), {0.01, 100}, stored ? "plan.roughness_um" : optionName("roughness"));
}

}  // namespace lobewise
