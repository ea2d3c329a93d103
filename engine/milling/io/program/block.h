// The words of one line of G-code, with their values.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <vector>

namespace lobewise {

struct GcodeBlock {
    int line = 0;
    std::vector<int> g;  ///< In tenths, so G38.2 is 382.
    std::vector<int> m;
    std::array<std::optional<double>, 26> words;

    [[nodiscard]] const std::optional<double>& operator[](char letter) const { return words[letter - 'A']; }
    /// X, Y or Z.
    [[nodiscard]] const std::optional<double>& axis(std::size_t index) const { return words['X' - 'A' + index]; }
    /// `otherwise` if it is missing or not known.
    [[nodiscard]] int whole(char letter, int otherwise = 0) const {
        const double value = (*this)[letter].value_or(otherwise);
        return std::isnan(value) ? otherwise : static_cast<int>(std::lround(value));
    }
    [[nodiscard]] bool hasG(int tenths) const { return std::ranges::count(g, tenths) > 0; }
    [[nodiscard]] bool hasM(int code) const { return std::ranges::count(m, code) > 0; }
};

}  // namespace lobewise
