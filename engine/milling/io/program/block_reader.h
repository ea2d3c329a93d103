// The words and expressions of one line of G-code.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lobewise {

/// By their number or their <name>. One that is missing, such as a probed value, reads as NaN.
using MacroVariables = std::map<std::string, double>;

/// Reads from left to right. Spaces and the case mean nothing. What makes no sense throws Unreadable.
class BlockReader {
public:
    struct Unreadable : std::exception {};

    explicit BlockReader(const MacroVariables& variables) : m_variables(variables) {}

    /// Starts on a line, which must outlive the reading, and passes its block number.
    void start(std::string_view line);
    [[nodiscard]] const std::vector<std::string_view>& comments() const { return m_comments; }
    [[nodiscard]] std::optional<long> blockNumber() const { return m_number; }
    [[nodiscard]] bool done() const { return m_at == m_code.size(); }
    [[nodiscard]] bool sees(std::string_view text) const {
        return std::string_view(m_code).substr(m_at).starts_with(text);
    }
    /// Passes the text if it comes next.
    bool take(std::string_view text);
    /// The places in the line of what comes next, and of the end of what came last.
    [[nodiscard]] std::size_t nextPlace() const { return m_places.at(m_at); }
    [[nodiscard]] std::size_t lastPlace() const { return m_at == 0 ? 0 : m_places[m_at - 1] + 1; }

    char letter();
    /// Letters up to the next sign.
    std::string keyword();
    /// A whole number or a <name>, as after # or O.
    std::string label();
    /// What may follow a letter: a number, a variable, a function or brackets.
    double operand();
    double expression(int level = 0);

private:
    double number();
    double function();

    const MacroVariables& m_variables;
    std::string m_code;
    std::vector<std::size_t> m_places;
    std::vector<std::string_view> m_comments;
    std::optional<long> m_number;
    std::size_t m_at = 0;
    int m_depth = 0;
};

}  // namespace lobewise
