#include "app/window/process_window.h"

namespace lobewise {

/// Each process defines its windowFor(). The linker names one that is missing.
template <class Own>
const ProcessWindow& windowOfSetup(const Own& setup) {
    // NOLINTNEXTLINE(readability-redundant-declaration): it is only where the definition shares this unit.
    const ProcessWindow& windowFor(const Own&);
    return windowFor(setup);
}

const ProcessWindow& windowOf(const Process& process) {
    return std::visit([](const auto& setup) -> const ProcessWindow& { return windowOfSetup(setup); }, process.blank());
}

}  // namespace lobewise
