#pragma once

#include <compare>
#include <cstdint>
#include <string>

namespace lobewise {

/// A date, perhaps with a time of day.
struct Moment {
    std::int64_t seconds = 0;  ///< Since 1970.
    std::string text;          ///< In ISO 8601, as its file has it.

    [[nodiscard]] std::string day() const { return text.substr(0, 10); }
    auto operator<=>(const Moment&) const = default;
};

}  // namespace lobewise
