#pragma once

#include <string>
#include <string_view>

namespace lobewise {

/// Takes lines off the front of a text, whatever ends them.
class LineReader {
public:
    explicit LineReader(std::string_view text) : m_rest(text) {}

    [[nodiscard]] bool done() const { return m_rest.empty(); }
    /// "line 5", for the one that was taken last.
    [[nodiscard]] std::string place() const { return "line " + std::to_string(m_line); }
    [[nodiscard]] std::string_view rest() const { return m_rest; }
    void skip(std::size_t bytes) { m_rest.remove_prefix(bytes); }

    std::string_view next() {
        std::size_t end = 0;
        while (end < m_rest.size() && m_rest[end] != '\n' && m_rest[end] != '\r') ++end;
        const std::string_view line = m_rest.substr(0, end);
        m_rest.remove_prefix(end);
        m_rest.remove_prefix(m_rest.starts_with("\r\r\n") ? 3
                             : m_rest.starts_with("\r\n") ? 2
                             : m_rest.empty()             ? 0
                                                          : 1);
        ++m_line;
        return line;
    }

private:
    std::string_view m_rest;
    std::size_t m_line = 0;
};

}  // namespace lobewise
