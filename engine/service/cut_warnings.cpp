#include "engine/service/cut_warnings.h"

#include <algorithm>

#include "engine/base/text.h"
#include "engine/planning/plan.h"

namespace lobewise {
namespace {

void warnIfAny(Messages& warnings, const Message& message, const std::vector<std::size_t>& indices) {
    constexpr std::size_t mostNamed = 12;
    std::vector<std::string> numbers;
    for (std::size_t i = 0; i < std::min(indices.size(), mostNamed); ++i)
        numbers.push_back(std::to_string(indices[i] + 1));
    if (indices.size() > mostNamed) numbers.emplace_back("...");
    if (!numbers.empty()) warnings.push_back(message.arg(join(numbers, ", ")));
}

}  // namespace

Messages warnAboutCuts(const Project& project, std::span<const double> pStable) {
    constexpr double sure = 0.8;
    std::vector<std::size_t> contradictory;
    std::vector<std::size_t> tooBold;
    std::vector<std::size_t> tooCautious;
    for (const std::size_t index : project.enabledCuts()) {
        const Cut& cut = project.cuts[index];
        if (cut.result == CutResult::Marginal) continue;
        const auto opposes = [&](const Cut& other) {
            return other.enabled && other.result != CutResult::Marginal && other.result != cut.result &&
                   sameSetting(project, cut, other);
        };
        if (std::ranges::any_of(project.cuts, opposes))
            contradictory.push_back(index);
        else if (pStable.empty())
            continue;
        else if (cut.result == CutResult::Unstable && pStable[index] > sure)
            tooBold.push_back(index);
        else if (cut.result == CutResult::Stable && pStable[index] < 1 - sure)
            tooCautious.push_back(index);
    }
    Messages warnings;
    warnIfAny(
        warnings,
        translate("Engine",
                  "The same cut is logged as both stable and chatter (cuts: %1). Check the log, or switch one off."),
        contradictory);
    warnIfAny(warnings,
              translate("Engine",
                        "The map shows stable where the tool chattered (cuts: %1). Do not trust it near them: the "
                        "set-up, a prior or the result may be wrong."),
              tooBold);
    warnIfAny(warnings,
              translate("Engine",
                        "The map shows chatter where the cut was stable (cuts: %1). The set-up, a prior or the result "
                        "may be wrong."),
              tooCautious);
    return warnings;
}

}  // namespace lobewise
