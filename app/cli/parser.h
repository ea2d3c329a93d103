#pragma once

#include "app/cli/request.h"

namespace lobewise {

/// Nothing if all that was asked for is the help or the version, which it prints. Throws an InputError for bad usage.
[[nodiscard]] std::optional<Request> readRequest(int argc, const char* const* argv);

}  // namespace lobewise
