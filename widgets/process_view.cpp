#include "widgets/process_view.h"

namespace lobewise {

/// Each process defines its viewFor(). The linker names one that is missing.
template <class Own>
const ProcessView& viewOfSetup(const Own& setup) {
    // NOLINTNEXTLINE(readability-redundant-declaration): it is only where the definition shares this unit.
    const ProcessView& viewFor(const Own&);
    return viewFor(setup);
}

const ProcessView& viewOf(const Process& process) {
    return std::visit([](const auto& setup) -> const ProcessView& { return viewOfSetup(setup); }, process.blank());
}

}  // namespace lobewise
