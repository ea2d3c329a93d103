#include "app/cli/process_output.h"

#include "app/cli/milling/milling_output.h"
#include "app/cli/turning/turning_output.h"

namespace lobewise {

const ProcessOutput& outputOf(const Process& process) {
    return std::visit([](const auto& setup) -> const ProcessOutput& { return outputFor(setup); }, process.blank());
}

}  // namespace lobewise
