#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace lobewise {

/// The words for an enumeration in files and on the command line, in the order of its values.
template <class Enum>
struct Names;

template <class Enum>
const char* nameOf(Enum value) {
    return Names<Enum>::words.at(static_cast<std::size_t>(value));
}

template <class Enum>
std::optional<Enum> fromName(std::string_view word) {
    const auto& words = Names<Enum>::words;
    const auto found = std::ranges::find(words, word);
    if (found == words.end()) return std::nullopt;
    return static_cast<Enum>(found - words.begin());
}

/// "a, b, c", for a message that lists the choices.
template <class Enum>
std::string allNames() {
    std::string list;
    for (const char* word : Names<Enum>::words) list += (list.empty() ? "" : ", ") + std::string(word);
    return list;
}

}  // namespace lobewise
