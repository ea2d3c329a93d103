#include "engine/milling/io/program/program_flow.h"

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"

#include <algorithm>
#include <utility>

namespace lobewise {
namespace {

constexpr std::size_t mostCalls = 40;
/// Beyond one for each line.
constexpr long mostRepeatedLines = 1500000;

double negated(double condition) {
    return std::isnan(condition) ? condition : condition == 0 ? 1 : 0;
}

bool isLocalVariable(const std::string& name) {
    return name.starts_with('<') ? !name.starts_with("<_") : parseNumber(name).value_or(0) <= 33;
}

/// Such as O1000, O<POCKET>ENDSUB, DO1 or END1. Empty if the line has none.
std::string markOf(BlockReader& reader) {
    if (reader.take("O") || reader.take(":")) {
        const std::string label = reader.label();
        return "O" + label + reader.keyword();
    }
    if (reader.take("WHILE")) static_cast<void>(reader.operand());
    for (const std::string word : {"DO", "END"}) {
        if (reader.take(word)) return word + reader.label();
    }
    return {};
}

}  // namespace

bool ProgramFlow::advance() {
    m_line = m_next++;
    if (m_doubt &&
        (m_calls.size() < m_doubt->depth || (m_calls.size() == m_doubt->depth && m_line > m_doubt->lastLine)))
        m_doubt.reset();
    if (++m_steps > m_program.lines() + mostRepeatedLines)
        throw InputError("line " + std::to_string(m_line),
                         translate("Engine", "the program repeats more than %1 lines, and may never end")
                             .arg(std::to_string(mostRepeatedLines)));
    return m_line <= m_program.lines();
}

ProgramFlow::Outcome ProgramFlow::run(BlockReader& reader) {
    if (reader.take("O") || reader.take(":")) return runOWord(reader);
    for (const char* word : {"IF", "GOTO", "WHILE", "DO", "END"}) {
        if (reader.sees(word)) return runFanuc(reader);
    }
    return {};
}

bool ProgramFlow::call(const std::string& mark, int times, const std::optional<MacroVariables>& locals) {
    const std::vector<int>& lines = linesOf(mark);
    if (lines.empty()) return false;
    if (times < 1) return true;
    if (m_calls.size() == mostCalls)
        throw InputError(
            "line " + std::to_string(m_line),
            translate("Engine", "subprograms are nested more than %1 deep, so one calls itself without end")
                .arg(mostCalls));
    // Block numbers may recur, and Haas keeps its local subprograms at the end.
    m_next = lines.back() + (mark.starts_with('N') ? 0 : 1);
    m_calls.push_back({m_line, m_next, times, locals ? std::optional(exchangeLocals(*locals)) : std::nullopt});
    return true;
}

void ProgramFlow::leave() {
    if (m_doubt && m_doubt->depth == m_calls.size() && m_line <= m_doubt->lastLine) return;
    if (m_calls.empty()) {
        end();
    } else if (Call& last = m_calls.back(); --last.times > 0) {
        m_next = last.start;
    } else {
        if (last.locals) exchangeLocals(*last.locals);
        m_next = last.from + 1;
        m_calls.pop_back();
    }
}

void ProgramFlow::end() {
    if (!m_doubt) m_next = m_program.lines() + 1;
}

const std::vector<int>& ProgramFlow::linesOf(const std::string& mark) {
    if (std::exchange(m_indexed, true)) return m_marks[mark];
    const MacroVariables none;
    BlockReader reader(none);
    for (int line = 1; line <= m_program.lines(); ++line) {
        reader.start(m_program.line(line));
        if (reader.blockNumber()) m_marks["N" + std::to_string(*reader.blockNumber())].push_back(line);
        try {
            if (const std::string found = markOf(reader); !found.empty()) m_marks[found].push_back(line);
        } catch (const BlockReader::Unreadable&) {
            continue;  // It is named if it ever runs.
        }
    }
    return m_marks[mark];
}

int ProgramFlow::next(const std::string& label, std::initializer_list<const char*> words) {
    int nearest = m_program.lines() + 1;
    for (const char* word : words) {
        const std::vector<int>& lines = linesOf(label + word);
        if (const auto found = std::ranges::upper_bound(lines, m_line); found != lines.end())
            nearest = std::min(nearest, *found);
    }
    if (nearest > m_program.lines()) throw BlockReader::Unreadable();
    return nearest;
}

int ProgramFlow::previous(const std::string& mark) {
    const std::vector<int>& lines = linesOf(mark);
    const auto found = std::ranges::upper_bound(lines, m_line);
    if (found == lines.begin()) throw BlockReader::Unreadable();
    return found[-1];
}

ProgramFlow::Outcome ProgramFlow::jumpIf(double condition, int target, int lastLine) {
    if (!std::isnan(condition) && !m_doubt) {
        if (condition != 0) m_next = target;
        return {true};
    }
    const bool fresh = !m_doubt;
    if (fresh) m_doubt = Doubt{m_calls.size(), m_line};
    if (m_doubt->depth == m_calls.size()) m_doubt->lastLine = std::max({m_doubt->lastLine, target - 1, lastLine});
    return {true, fresh ? std::min(m_line, target) : 0};
}

ProgramFlow::Outcome ProgramFlow::runFanuc(BlockReader& reader) {
    if (reader.take("END")) return jumpIf(1, previous("DO" + reader.label()));
    const bool loop = reader.take("WHILE");
    const double condition = loop || reader.take("IF") ? reader.operand() : 1;
    if (reader.take("DO")) return jumpIf(negated(condition), next("END" + reader.label(), {""}) + 1);
    if (reader.take("GOTO")) {
        const std::string mark = "N" + reader.label();
        const std::vector<int>& lines = linesOf(mark);
        // A target that is not known may be any line.
        if (lines.empty()) return jumpIf(condition == 0 ? 0 : std::nan(""), m_program.lines() + 1);
        return jumpIf(condition, lines.back() > m_line ? next(mark, {""}) : previous(mark));
    }
    reader.take("THEN");
    Outcome outcome = jumpIf(negated(condition), m_line + 1);
    outcome.taken = condition == 0;
    return outcome;
}

ProgramFlow::Outcome ProgramFlow::runOWord(BlockReader& reader) {
    const std::string label = "O" + reader.label();
    const std::string word = reader.keyword();
    if (word == "IF" || word == "ELSEIF" || word == "ELSE" || word == "ENDIF") return runBranch(reader, label, word);
    if (word == "SUB") {
        m_next = next(label, {"ENDSUB"}) + 1;
    } else if (word == "CALL") {
        MacroVariables arguments;
        while (!reader.done()) {
            const double value = reader.operand();
            arguments[std::to_string(arguments.size() + 1)] = value;
        }
        return {.taken = true, .missing = !call(label + "SUB", 1, arguments)};
    } else if (word == "ENDSUB" || word == "RETURN") {
        if (!reader.done()) m_variables["<_VALUE>"] = reader.operand();
        leave();
    } else if (!word.empty()) {
        return runLoop(reader, label, word);
    }
    return {true};
}

ProgramFlow::Outcome ProgramFlow::runBranch(BlockReader& reader, const std::string& label, const std::string& word) {
    const bool seeking = std::exchange(m_seeking, false);
    if (word == "ENDIF") return {true};
    const int last = next(label, {"ENDIF"});
    if (word != "IF" && !seeking) return jumpIf(1, last);
    const double condition = word == "ELSE" ? 1 : reader.operand();
    m_seeking = condition == 0 && !m_doubt;
    return jumpIf(negated(condition), next(label, {"ELSEIF", "ELSE", "ENDIF"}), last);
}

ProgramFlow::Outcome ProgramFlow::runLoop(BlockReader& reader, const std::string& label, const std::string& word) {
    const bool testsLast = !linesOf(label + "DO").empty();
    const char* closing = testsLast ? "WHILE" : "ENDWHILE";
    if (word == "DO") return {true};
    if (word == "WHILE" && testsLast) return jumpIf(reader.operand(), previous(label + "DO"));
    if (word == "WHILE") return jumpIf(negated(reader.operand()), next(label, {closing}) + 1);
    if (word == "ENDWHILE") return jumpIf(1, previous(label + "WHILE"));
    if (word == "BREAK" || word == "CONTINUE") return jumpIf(1, next(label, {closing}) + (word == "BREAK" ? 1 : 0));
    if (word == "REPEAT") {
        const double times = m_repeats[m_line] = reader.operand();
        return jumpIf(std::isnan(times) ? times : times < 1 ? 1 : 0, next(label, {"ENDREPEAT"}) + 1);
    }
    if (word != "ENDREPEAT") throw BlockReader::Unreadable();
    const int first = previous(label + "REPEAT");
    return jumpIf(--m_repeats[first] >= 1 ? 1 : 0, first + 1);
}

MacroVariables ProgramFlow::exchangeLocals(const MacroVariables& others) {
    MacroVariables taken;
    for (auto entry = m_variables.begin(); entry != m_variables.end();) {
        if (isLocalVariable(entry->first))
            taken.insert(m_variables.extract(entry++));
        else
            ++entry;
    }
    m_variables.insert(others.begin(), others.end());
    return taken;
}

}  // namespace lobewise
