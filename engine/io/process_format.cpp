#include "engine/io/process_format.h"

#include "engine/milling/io/milling_format.h"
#include "engine/turning/io/turning_format.h"

namespace lobewise {

const ProcessFormat& formatOf(const Process& process) {
    return std::visit([](const auto& setup) -> const ProcessFormat& { return formatFor(setup); }, process.blank());
}

}  // namespace lobewise
