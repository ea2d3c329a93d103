#include "engine/io/json_span.h"

#include <strings.h>

#include "engine/io/json_text.h"

namespace lobewise {
namespace {

bool separatesValues(char letter) {
    return letter == ' ' || letter == '\n' || letter == ',' || letter == ':' || letter == '\r' || letter == '\t';
}

/// The place of the quote that closes the string which opens at `at`.
std::size_t closingQuote(std::string_view text, std::size_t at) {
    for (++at; text[at] != '"'; ++at) {
        if (text[at] == '\\') ++at;
    }
    return at;
}

std::size_t lengthOfValue(std::string_view text) {
    if (text.front() == '"') return closingQuote(text, 0) + 1;
    std::size_t at = 0;
    if (text.front() != '{' && text.front() != '[') {
        while (at < text.size() && !separatesValues(text[at]) && text[at] != '}' && text[at] != ']') ++at;
        return at;
    }
    for (int depth = 0;; ++at) {
        const char letter = text[at];
        if (letter == '"')
            at = closingQuote(text, at);
        else if (letter == '{' || letter == '[')
            ++depth;
        else if ((letter == '}' || letter == ']') && --depth == 0)
            return at + 1;
    }
}

}  // namespace

JsonSpan JsonSpan::checked(const std::string& text, const TaskControl& control) {
    requireJson(text, text.size(), control);
    std::string_view rest = text;
    if (rest.starts_with("\uFEFF")) rest.remove_prefix(3);
    return takeFrom(rest);
}

std::string JsonSpan::text() const {
    if (!m_source.starts_with('"')) return m_source == "null" ? std::string() : std::string(m_source);
    if (m_source.find('\\') == std::string_view::npos) return std::string(m_source.substr(1, m_source.size() - 2));
    return Json::parse(std::string(m_source)).get<std::string>();
}

void JsonSpan::eachItem(const std::function<void(const JsonSpan&)>& visit) const {
    if (!isList()) return;
    std::string_view rest = m_source.substr(1);
    for (JsonSpan item = takeFrom(rest); !item.m_source.empty(); item = takeFrom(rest)) visit(item);
}

JsonSpan JsonSpan::takeFrom(std::string_view& rest) {
    while (separatesValues(rest.front())) rest.remove_prefix(1);
    const JsonSpan value(rest.substr(0, lengthOfValue(rest)));
    rest.remove_prefix(value.m_source.size());
    return value;
}

JsonMembers::JsonMembers(const JsonSpan& object) {
    if (!object.isObject()) return;
    std::string_view rest = object.source().substr(1);
    for (JsonSpan key = JsonSpan::takeFrom(rest); !key.source().empty(); key = JsonSpan::takeFrom(rest))
        m_members.emplace_back(key.text(), JsonSpan::takeFrom(rest));
}

JsonSpan JsonMembers::operator[](std::string_view key) const {
    for (const auto& [name, value] : m_members) {
        if (name.size() == key.size() && strncasecmp(name.data(), key.data(), key.size()) == 0) return value;
    }
    return {};
}

}  // namespace lobewise
