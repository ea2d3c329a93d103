#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/model/quantity.h"

namespace lobewise {

struct ColumnUnit {
    std::string word;   ///< As bareWord() gives it.
    double factor = 1;  ///< Into the unit of the column's key.
};

/// One thing that a table may hold, and how people head it.
struct Column {
    std::string key;
    std::vector<std::string> names;  ///< As bareWord() gives them.
    std::vector<ColumnUnit> units;   ///< The key's own comes first. Empty for a column of words.
    /// The values of everyday work. They settle what "4,500" means, and whether a missing unit may be assumed.
    Interval usual;
    bool unitInDoubt = false;  ///< Shops differ in the unit, so assuming one deserves a warning.
    bool repeatable = false;   ///< Further columns of it get the keys "key 2", "key 3".
    /// It only helps to derive another column, and is left out wherever its header leaves a doubt: "Feed" may be
    /// for a minute, a revolution or a tooth.
    bool spare = false;

    [[nodiscard]] std::optional<double> factorOf(std::string_view unit) const;
    /// "mm, um, in", for a message.
    [[nodiscard]] std::string unitList() const;
};

/// Lower case, with nothing but letters and digits: "Depth (µm)" gives "depthum".
[[nodiscard]] std::string bareWord(std::string_view text);

/// In mm, alone or for each tooth.
[[nodiscard]] const std::vector<ColumnUnit>& lengthUnits();

struct HeaderMatch {
    const Column* column = nullptr;
    std::optional<double> factor;  ///< If the header gives a unit.
    std::string unknownUnit;
};

[[nodiscard]] HeaderMatch matchHeader(std::string_view header, std::span<const Column> columns);

}  // namespace lobewise
