#include "app/cli/process_output.h"

namespace lobewise {

/// Each process defines its outputFor(). The linker names one that is missing.
template <class Own>
const ProcessOutput& outputOfSetup(const Own& setup) {
    // NOLINTNEXTLINE(readability-redundant-declaration): it is only where the definition shares this unit.
    const ProcessOutput& outputFor(const Own&);
    return outputFor(setup);
}

const ProcessOutput& outputOf(const Process& process) {
    return std::visit([](const auto& setup) -> const ProcessOutput& { return outputOfSetup(setup); }, process.blank());
}

}  // namespace lobewise
