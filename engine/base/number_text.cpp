#include "engine/base/number_text.h"

#include <array>
#include <charconv>
#include <cmath>

namespace lobewise {

double roundToDigits(double value, int digits) {
    std::array<char, 64> text{};
    const char* end = std::to_chars(text.begin(), text.end(), value, std::chars_format::scientific, digits - 1).ptr;
    std::from_chars(text.begin(), end, value);
    return value;
}

std::string formatNumber(double value, int digits) {
    const double rounded = roundToDigits(value, digits);
    if (rounded == 0) return "0";
    const bool everyday = std::abs(rounded) >= 1e-5 && std::abs(rounded) < 1e12;
    const std::chars_format format = everyday ? std::chars_format::fixed : std::chars_format::scientific;
    std::array<char, 64> text{};
    return {text.begin(), std::to_chars(text.begin(), text.end(), rounded, format).ptr};
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    double value = 0;
    const char* end = text.data() + text.size();
    const std::from_chars_result result = std::from_chars(text.data(), end, value);
    if (result.ec != std::errc() || result.ptr != end || !std::isfinite(value)) return std::nullopt;
    return value;
}

}  // namespace lobewise
