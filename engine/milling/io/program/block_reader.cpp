#include "engine/milling/io/program/block_reader.h"

#include "engine/base/number_text.h"
#include "engine/model/units.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

namespace lobewise {
namespace {

bool isCodeDigit(char sign) {
    return sign >= '0' && sign <= '9';
}

bool isCodeLetter(char sign) {
    return sign >= 'A' && sign <= 'Z';
}

struct MacroOperator {
    std::string_view sign;
    int level;
    double (*apply)(double, double);
};

constexpr double truth(bool holds) {
    return holds ? 1 : 0;
}

constexpr std::array<MacroOperator, 15> macroOperators{{
    {"**", 5, [](double a, double b) { return std::pow(a, b); }},
    {"*", 4, [](double a, double b) { return a * b; }},
    {"/", 4, [](double a, double b) { return a / b; }},
    {"MOD", 4, [](double a, double b) { return a - b * std::floor(a / b); }},
    {"+", 3, [](double a, double b) { return a + b; }},
    {"-", 3, [](double a, double b) { return a - b; }},
    {"EQ", 2, [](double a, double b) { return truth(std::abs(a - b) < 1e-6); }},
    {"NE", 2, [](double a, double b) { return truth(std::abs(a - b) >= 1e-6); }},
    {"GT", 2, [](double a, double b) { return truth(a > b); }},
    {"GE", 2, [](double a, double b) { return truth(a > b - 1e-9); }},
    {"LT", 2, [](double a, double b) { return truth(a < b); }},
    {"LE", 2, [](double a, double b) { return truth(a < b + 1e-9); }},
    {"AND", 1, [](double a, double b) { return truth(a != 0 && b != 0); }},
    {"OR", 1, [](double a, double b) { return truth(a != 0 || b != 0); }},
    {"XOR", 1, [](double a, double b) { return truth((a != 0) != (b != 0)); }},
}};

constexpr std::array<std::pair<std::string_view, double (*)(double)>, 13> macroFunctions{{
    {"SIN", [](double x) { return std::sin(x * units::degree); }},
    {"COS", [](double x) { return std::cos(x * units::degree); }},
    {"TAN", [](double x) { return std::tan(x * units::degree); }},
    {"ASIN", [](double x) { return std::asin(x) / units::degree; }},
    {"ACOS", [](double x) { return std::acos(x) / units::degree; }},
    {"ATAN", [](double x) { return std::atan(x) / units::degree; }},
    {"SQRT", [](double x) { return std::sqrt(x); }},
    {"ABS", [](double x) { return std::abs(x); }},
    {"ROUND", [](double x) { return std::round(x); }},
    {"FIX", [](double x) { return std::floor(x); }},
    {"FUP", [](double x) { return std::ceil(x); }},
    {"LN", [](double x) { return std::log(x); }},
    {"EXP", [](double x) { return std::exp(x); }},
}};

/// Of the comment that opens at `at`. Brackets within it may be in pairs.
std::size_t endOfComment(std::string_view line, std::size_t at) {
    const std::size_t first = line.find(')', at);
    for (int depth = 0; at < line.size(); ++at) {
        if (line[at] == '(') ++depth;
        if (line[at] == ')' && --depth == 0) return at;
    }
    return std::min(first, line.size());
}

}  // namespace

void BlockReader::start(std::string_view line) {
    m_code.clear();
    m_places.clear();
    m_comments.clear();
    m_number.reset();
    m_at = 0;
    m_depth = 0;
    for (std::size_t at = line.starts_with("\uFEFF") ? 3 : 0; at < line.size(); ++at) {
        const char sign = line[at];
        if (sign == '(' || sign == ';') {
            const std::size_t end = sign == '(' ? endOfComment(line, at) : line.size();
            if (end > at + 1) m_comments.push_back(line.substr(at + 1, end - at - 1));
            at = end;
        } else if (line.substr(at).starts_with("\u00A0")) {
            ++at;
        } else if (static_cast<unsigned char>(sign) > ' ') {
            m_code += sign >= 'a' && sign <= 'z' ? static_cast<char>(sign - 'a' + 'A') : sign;
            m_places.push_back(at);
        }
    }
    // The switch for block delete is taken to be off.
    if (take("/") && !done() && isCodeDigit(m_code[m_at])) ++m_at;
    if (long number = 0; sees("N")) {
        const auto [end, error] = std::from_chars(&m_code[m_at + 1], m_code.data() + m_code.size(), number);
        if (error != std::errc()) return;
        m_number = number;
        m_at = end - m_code.data();
    }
}

bool BlockReader::take(std::string_view text) {
    if (!sees(text)) return false;
    m_at += text.size();
    return true;
}

char BlockReader::letter() {
    if (done() || !isCodeLetter(m_code[m_at])) throw Unreadable();
    return m_code[m_at++];
}

std::string BlockReader::keyword() {
    std::string word;
    while (!done() && isCodeLetter(m_code[m_at])) word += m_code[m_at++];
    return word;
}

std::string BlockReader::label() {
    if (!sees("<")) return formatNumber(operand());
    const std::size_t end = m_code.find('>', m_at);
    if (end == std::string::npos) throw Unreadable();
    const std::size_t first = std::exchange(m_at, end + 1);
    return m_code.substr(first, m_at - first);
}

double BlockReader::operand() {
    if (done() || ++m_depth > 50) throw Unreadable();
    double value = 0;
    if (isCodeDigit(m_code[m_at]) || sees(".")) {
        value = number();
    } else if (take("-")) {
        value = -operand();
    } else if (take("+")) {
        value = operand();
    } else if (take("#")) {
        const auto found = m_variables.find(label());
        value = found != m_variables.end() ? found->second : std::nan("");
    } else if (take("[")) {
        value = expression();
        if (!take("]")) throw Unreadable();
    } else {
        value = function();
    }
    --m_depth;
    return std::abs(value) < 1e9 ? value : std::nan("");
}

double BlockReader::expression(int level) {
    double value = operand();
    for (;;) {
        const auto* next =
            std::ranges::find_if(macroOperators, [this](const MacroOperator& each) { return sees(each.sign); });
        if (next == macroOperators.end() || next->level <= level) return value;
        take(next->sign);
        const double other = expression(next->level);
        value = std::isnan(value) || std::isnan(other) ? std::nan("") : next->apply(value, other);
    }
}

double BlockReader::number() {
    double value = 0;
    const auto [end, error] =
        std::from_chars(&m_code[m_at], m_code.data() + m_code.size(), value, std::chars_format::fixed);
    if (error != std::errc()) throw Unreadable();
    m_at = end - m_code.data();
    return value;
}

double BlockReader::function() {
    const std::string name = keyword();
    if (!sees("[")) throw Unreadable();
    const double argument = operand();
    if (name == "ATAN" && sees("/[") && take("/")) return std::atan2(argument, operand()) / units::degree;
    const auto* found = std::ranges::find(macroFunctions, name, [](const auto& entry) { return entry.first; });
    return found != macroFunctions.end() ? found->second(argument) : std::nan("");
}

}  // namespace lobewise
