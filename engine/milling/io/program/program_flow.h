// Which line of a program runs next: jumps, loops and subprograms, as Fanuc, Haas and LinuxCNC write them.
#pragma once

#include "engine/milling/io/program/block_reader.h"
#include "engine/milling/results/program/program.h"

#include <unordered_map>

namespace lobewise {

/// Where a condition is not known, every line that depends on it runs once, in doubt.
class ProgramFlow {
public:
    /// The program needs its text alone. Both must outlive it.
    ProgramFlow(const Program& program, MacroVariables& variables) : m_program(program), m_variables(variables) {}

    /// False at the end. Throws an InputError for a program that has none.
    bool advance();
    [[nodiscard]] int line() const { return m_line; }
    [[nodiscard]] bool inDoubt() const { return m_doubt.has_value(); }

    struct Outcome {
        bool taken = false;    ///< If not, the line has words, or an assignment.
        int unknownFrom = 0;   ///< If its condition is not known: the first line that this puts in doubt.
        bool missing = false;  ///< It calls what is not in the file.
    };
    /// Runs the line if it is a statement.
    Outcome run(BlockReader& reader);
    /// Of a mark such as O1000 or N100. With `locals`, the subprogram has those in place of the caller's. False if it
    /// is not in the file.
    bool call(const std::string& mark, int times, const std::optional<MacroVariables>& locals = {});
    /// From a subprogram; in the main one it is the end.
    void leave();
    void end();

private:
    struct Call {
        int from;
        int start;
        int times;
        std::optional<MacroVariables> locals;  ///< The caller's.
    };
    struct Doubt {
        std::size_t depth;
        int lastLine;
    };

    [[nodiscard]] const std::vector<int>& linesOf(const std::string& mark);
    // These two throw Unreadable if there is none.
    [[nodiscard]] int next(const std::string& label, std::initializer_list<const char*> words);
    [[nodiscard]] int previous(const std::string& mark);
    /// Goes on at `target` if `condition` holds. The doubt about it ends at `lastLine`, or else before the target.
    Outcome jumpIf(double condition, int target, int lastLine = 0);
    Outcome runFanuc(BlockReader& reader);
    Outcome runOWord(BlockReader& reader);
    Outcome runBranch(BlockReader& reader, const std::string& label, const std::string& word);
    Outcome runLoop(BlockReader& reader, const std::string& label, const std::string& word);
    /// Returns those that it takes out.
    MacroVariables exchangeLocals(const MacroVariables& others);

    const Program& m_program;
    MacroVariables& m_variables;
    std::unordered_map<std::string, std::vector<int>> m_marks;
    bool m_indexed = false;
    std::vector<Call> m_calls;
    std::map<int, double> m_repeats;  ///< What is left of each loop, by its first line.
    std::optional<Doubt> m_doubt;
    int m_line = 0;
    int m_next = 1;
    bool m_seeking = false;  ///< An `if` has failed, so the next branch is tried.
    long m_steps = 0;
};

}  // namespace lobewise
