#include "engine/service/job_rules.h"

#include <variant>

namespace lobewise {

/// Each process defines its jobRulesFor(). The linker names one that is missing.
template <class Own>
const JobRules& jobRulesOfSetup(const Own& setup) {
    // NOLINTNEXTLINE(readability-redundant-declaration): it is only where the definition shares this unit.
    const JobRules& jobRulesFor(const Own&);
    return jobRulesFor(setup);
}

const JobRules& jobRulesOf(const Project& project) {
    return std::visit([](const auto& setup) -> const JobRules& { return jobRulesOfSetup(setup); }, project.setup);
}

}  // namespace lobewise
