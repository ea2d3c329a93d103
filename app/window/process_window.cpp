#include "app/window/process_window.h"

#include "app/window/milling/milling_window.h"
#include "app/window/turning/turning_window.h"

namespace lobewise {

const ProcessWindow& windowOf(const Process& process) {
    return std::visit([](const auto& setup) -> const ProcessWindow& { return windowFor(setup); }, process.blank());
}

}  // namespace lobewise
