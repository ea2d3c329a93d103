#include "engine/io/process_format.h"

namespace lobewise {

/// Each process defines its formatFor(). The linker names one that is missing.
template <class Own>
const ProcessFormat& formatOfSetup(const Own& setup) {
    // NOLINTNEXTLINE(readability-redundant-declaration): it is only where the definition shares this unit.
    const ProcessFormat& formatFor(const Own&);
    return formatFor(setup);
}

const ProcessFormat& formatOf(const Process& process) {
    return std::visit([](const auto& setup) -> const ProcessFormat& { return formatOfSetup(setup); }, process.blank());
}

}  // namespace lobewise
