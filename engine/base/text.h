#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lobewise {

/// Without the white space at either end, no-break spaces included.
[[nodiscard]] std::string_view trimmed(std::string_view text);

[[nodiscard]] std::string lowerAscii(std::string_view text);

[[nodiscard]] std::vector<std::string> split(std::string_view text, char separator);

[[nodiscard]] std::string join(const std::vector<std::string>& parts, std::string_view separator);

[[nodiscard]] std::string replaced(std::string_view text, std::string_view from, std::string_view to);

/// The user's text for a message: in quotes, on one line, and cut short if it is long.
[[nodiscard]] std::string excerpt(std::string_view text);

}  // namespace lobewise
