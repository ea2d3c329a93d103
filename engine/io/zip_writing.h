#pragma once

#include <string>
#include <utility>
#include <vector>

namespace lobewise {

/// The bytes of an archive of these names and contents. The same input gives the same bytes. Throws an InputError.
[[nodiscard]] std::string zipped(const std::vector<std::pair<std::string, std::string>>& files);

}  // namespace lobewise
