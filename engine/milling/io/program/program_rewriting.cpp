#include "engine/milling/io/program/program_rewriting.h"

#include "engine/base/number_text.h"
#include "engine/io/files.h"
#include "engine/milling/io/program/block_reader.h"
#include "engine/milling/io/program/program_file.h"

#include <set>

namespace lobewise {
namespace {

struct WordEdit {
    double value;
    int operation;  ///< For whose sake it is made.
};
using WordEdits = std::map<int, std::map<char, WordEdit>>;

/// The F word of a move in the copy. It is rounded down, so that no limit is passed.
double feedWordOf(const ProgramMove& move, const OperationMend& mend) {
    const auto found = mend.feedsMmMin.find(move.line);
    if (!mend.speedRpm || found == mend.feedsMmMin.end() || move.feedWord == 0) return move.feedWord;
    const double word = move.feedWord * found->second / move.feedMmMin;
    const double steps = word >= 100 ? 1 : word >= 10 ? 10 : 100;
    return std::abs(word / move.feedWord - 1) < 1e-9 ? move.feedWord
                                                     : std::max(std::floor(word * steps + 1e-6), 1.0) / steps;
}

double speedOf(const ProgramMove& move, const OperationMend& mend) {
    return mend.speedRpm.value_or(std::abs(move.speedRpm));
}

/// Follows the words in force in the copy from cut to cut, and puts one in wherever that is the wrong one.
WordEdits editsFor(const Program& program, const std::vector<OperationMend>& mends) {
    WordEdits edits;
    ProgramMove last{.operation = -1};
    WordEdit speed{0, 0};
    WordEdit feed{0, 0};
    int approach = 0;  // The line of the last rapid move, at which the tool is clear.
    for (const ProgramMove& move : program.moves) {
        if (move.kind == MoveKind::Rapid) {
            if (approach == 0 || move.operation == last.operation)
                approach = move.operation == last.operation ? 0 : move.line;
            continue;
        }
        const OperationMend& mend = mends[move.operation];
        const auto set = [&](WordEdit& state, char letter, int line, double value) {
            if (state.value == value || value == 0) return;
            state = {value, mend.speedRpm ? move.operation : state.operation};
            edits[line][letter] = state;
        };
        const bool fresh = move.speedLine != last.speedLine;
        if (fresh) speed.value = std::abs(move.speedRpm);
        set(speed, 'S', fresh ? move.speedLine : approach != 0 ? approach : move.line, speedOf(move, mend));
        if (move.feedLine != last.feedLine || move.feedLine == move.line) feed.value = move.feedWord;
        set(feed, 'F', move.line, feedWordOf(move, mend));
        last = move;
        approach = 0;
    }
    return edits;
}

std::string withWord(std::string line, char letter, double value) {
    std::string number = formatNumber(value, 10);
    // Without a point, a Fanuc counts a feed in its smallest steps.
    if (letter == 'F' && number.find('.') == std::string::npos) number += '.';
    const MacroVariables none;
    BlockReader reader(none);
    reader.start(line);
    try {
        while (!reader.done() && !reader.sees("*")) {
            if (reader.take("/")) continue;
            const std::size_t first = reader.nextPlace();
            const bool wanted = reader.letter() == letter;
            static_cast<void>(reader.operand());
            if (wanted) return line.replace(first + 1, reader.lastPlace() - first - 1, number);
        }
    } catch (const BlockReader::Unreadable&) {
        return line;  // Reading the copy shows what is missing.
    }
    const bool spaced = line.substr(0, reader.lastPlace()).find(' ') != std::string::npos;
    return line.insert(reader.lastPlace(), std::string(spaced ? " " : "") + letter + number);
}

RewrittenProgram withEdits(const Program& program, const WordEdits& edits) {
    RewrittenProgram copy;
    std::size_t done = 0;
    for (const auto& [number, words] : edits) {
        const std::string_view before = program.line(number);
        std::string after(before);
        for (const auto& [letter, edit] : words) after = withWord(after, letter, edit.value);
        if (after == before) continue;
        copy.text.append(program.text, done, program.lineStarts[number - 1] - done).append(after);
        done = program.lineStarts[number - 1] + before.size();
        copy.changes.push_back({number, decodeText(before).value, decodeText(after).value});
    }
    copy.text.append(program.text, done);
    return copy;
}

/// The operations whose edits make a move of the copy run otherwise than it should.
std::set<int> operationsAtFault(const Program& program, const Program& copy, const std::vector<OperationMend>& mends,
                                const WordEdits& edits) {
    std::set<int> faulty;
    for (std::size_t i = 0; i < program.moves.size(); ++i) {
        const ProgramMove& move = program.moves[i];
        const ProgramMove& made = copy.moves.at(i);
        const OperationMend& mend = mends[move.operation];
        const auto alike = [](double first, double second) { return std::abs(first - second) <= 1e-6 * second; };
        const bool right =
            alike(std::abs(made.speedRpm), speedOf(move, mend)) &&
            (move.feedWord > 0 ? alike(made.feedWord, feedWordOf(move, mend)) : alike(made.feedMmMin, move.feedMmMin));
        if (move.kind == MoveKind::Rapid || right) continue;
        if (mend.speedRpm) faulty.insert(move.operation);
        for (const int line : {made.speedLine, made.feedLine}) {
            if (!edits.contains(line) || mend.speedRpm) continue;
            for (const auto& [letter, edit] : edits.at(line)) faulty.insert(edit.operation);
        }
    }
    return faulty;
}

}  // namespace

RewrittenProgram rewritten(const Program& program, std::vector<OperationMend>& mends) {
    for (;;) {
        const WordEdits edits = editsFor(program, mends);
        RewrittenProgram copy = withEdits(program, edits);
        const std::set<int> faulty = operationsAtFault(program, parseProgram(copy.text), mends, edits);
        if (faulty.empty()) return copy;
        const bool traced = std::ranges::any_of(faulty, [&](int index) { return mends[index].speedRpm.has_value(); });
        for (int index = 0; index < std::ssize(mends); ++index) {
            if (!mends[index].speedRpm || (traced && !faulty.contains(index))) continue;
            mends[index] = {.advice = translate("Engine", "It shares lines with other moves, so set %1 rpm in CAM.")
                                          .arg(*mends[index].speedRpm)};
        }
    }
}

}  // namespace lobewise
