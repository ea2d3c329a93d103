#pragma once

#include <string>
#include <vector>

namespace lobewise {

/// Speeds and first:last:step ranges, with commas between them. Throws an InputError that names `place`.
[[nodiscard]] std::vector<double> readSpeedList(const std::string& text, const std::string& place);

/// Runs of even steps become ranges.
[[nodiscard]] std::string formatSpeedList(const std::vector<double>& speeds);

/// Throws an InputError that names `place` unless the text is one number.
[[nodiscard]] double readNumberAt(const std::string& text, const std::string& place);
/// Numbers with colons between them.
[[nodiscard]] std::vector<double> readNumberParts(const std::string& text, const std::string& place);

}  // namespace lobewise
