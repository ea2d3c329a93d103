#include "engine/base/input_error.h"

#include <atomic>

namespace lobewise {
namespace {

std::atomic<std::string (*)(std::string_view)> optionNaming = nullptr;

}  // namespace

std::string optionName(std::string_view option) {
    const auto naming = optionNaming.load();
    return naming != nullptr ? naming(option) : "options." + std::string(option);
}

void setOptionNaming(std::string (*naming)(std::string_view option)) {
    optionNaming = naming;
}

}  // namespace lobewise
