#include "widgets/process_view.h"

#include "widgets/milling/milling_view.h"
#include "widgets/turning/turning_view.h"

namespace lobewise {

const ProcessView& viewOf(const Process& process) {
    return std::visit([](const auto& setup) -> const ProcessView& { return viewFor(setup); }, process.blank());
}

}  // namespace lobewise
