#include "engine/milling/io/program/program_file.h"

#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/io/files.h"
#include "engine/milling/io/program/mill_control.h"
#include "engine/milling/io/program/program_flow.h"
#include "engine/model/validation.h"

#include <assimp/scene.h>
#include <assimp/Importer.hpp>
#include <span>
#include <utility>

namespace lobewise {
namespace {

constexpr std::int64_t mostProgramBytes = std::int64_t{64} << 20;

std::vector<std::size_t> startsOfLines(std::string_view text) {
    std::vector<std::size_t> starts{0};
    for (std::size_t at = 0; at + 1 < text.size(); ++at) {
        if (text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n' && text[at + 1] != '\r'))
            starts.push_back(at + 1);
    }
    starts.push_back(text.size());
    return starts;
}

/// The local variables of a Fanuc macro, by the letters of its call.
MacroVariables macroArguments(const GcodeBlock& block) {
    constexpr std::string_view letters = "ABCIJKDEF H M   QRSTUVWXYZ";
    MacroVariables arguments;
    for (std::size_t i = 0; i < letters.size(); ++i) {
        if (letters[i] != ' ' && block[letters[i]]) arguments[std::to_string(i + 1)] = *block[letters[i]];
    }
    return arguments;
}

class ProgramInterpreter {
public:
    explicit ProgramInterpreter(Program& program) : m_program(program) {}

    void run(const TaskControl& control) {
        for (int count = 1; m_flow.advance(); ++count) {
            if (count % 8192 == 0) {
                control.throwIfCancelled();
                control.report(static_cast<double>(m_flow.line()) / m_program.lines());
            }
            if (std::exchange(m_doubted, m_flow.inDoubt()) && !m_doubted) m_control.forgetPosition();
            try {
                runLine();
            } catch (const BlockReader::Unreadable&) {
                ++m_unreadable;
                m_control.lose(m_flow.line(),
                               translate("Engine", "%1 is no G-code that Lobewise knows")
                                   .arg(excerpt(decodeText(m_program.line(m_flow.line()).substr(0, 200)).value)));
            }
        }
        if (m_unreadable > 0 && m_unreadable == m_program.moves.size()) m_program.operations.clear();
        m_outline.finish();
    }

private:
    void runLine() {
        const int line = m_flow.line();
        m_reader.start(m_program.line(line));
        if (m_reader.done()) {
            for (const std::string_view comment : m_reader.comments()) {
                if (const std::optional<int> tool = toolChangeInComment(comment))
                    m_outline.changeTool(*tool, line);
                else
                    m_outline.hear(comment, line);
            }
            return;
        }
        // The ends of a tape, Grbl's own commands, names of programs, and printing.
        for (const char* start : {"%", "$", "<", "DPRNT", "BPRNT", "POPEN", "PCLOS"}) {
            if (m_reader.sees(start)) return;
        }
        const ProgramFlow::Outcome outcome = m_flow.run(m_reader);
        if (outcome.unknownFrom > 0 && (outcome.taken || !m_reader.sees("#"))) doubtFrom(outcome.unknownFrom);
        if (outcome.missing) loseToCall();
        if (!outcome.taken) runWords();
    }

    void doubtFrom(int first) {
        for (auto move = m_program.moves.rbegin();
             move != m_program.moves.rend() && move->line >= first && move->line < m_flow.line(); ++move)
            move->followed = false;
        m_control.lose(m_flow.line(),
                       translate("Engine", "its condition depends on a value that only the machine knows"));
        m_doubted = true;
    }

    void loseToCall() {
        m_control.lose(m_flow.line(), translate("Engine", "it calls a program that is not in this file"));
    }

    void readBlock() {
        m_block.line = m_flow.line();
        m_block.g.clear();
        m_block.m.clear();
        m_block.words = {};
        // As in LinuxCNC, a line reads the values from before it.
        std::vector<std::pair<std::string, double>> assigned;
        while (!m_reader.done() && !m_reader.sees("*")) {
            if (m_reader.take("/")) continue;
            if (m_reader.take("#")) {
                std::string name = m_reader.label();
                if (!m_reader.take("=")) throw BlockReader::Unreadable();
                assigned.emplace_back(name, m_reader.expression());
                continue;
            }
            const char letter = m_reader.letter();
            const double value = m_reader.operand();
            if (letter != 'G' && letter != 'M')
                m_block.words.at(letter - 'A') = value;
            else if (!(value >= 0 && value < 10000))
                throw BlockReader::Unreadable();
            else
                (letter == 'G' ? m_block.g : m_block.m)
                    .push_back(static_cast<int>(std::lround(letter == 'G' ? 10 * value : value)));
        }
        for (const auto& [name, value] : assigned) m_variables[name] = m_flow.inDoubt() ? std::nan("") : value;
    }

    void runWords() {
        readBlock();
        const GcodeBlock& block = m_block;
        const std::string called = std::to_string(block.whole('P'));
        if (block.hasG(650)) {
            if (!m_flow.call("O" + called, block.whole('L', 1), macroArguments(block))) loseToCall();
            return;
        }
        if (block['T']) m_selected = block.whole('T');
        // A control without a changer gets its T alone.
        m_changes = m_changes || block.hasM(6);
        if (block.hasM(6) || (block['T'] && !m_changes)) {
            for (const std::string_view comment : m_reader.comments()) m_outline.hearBesideChange(comment);
            m_outline.changeTool(m_selected, block.line);
        }
        if (block.hasM(97) || block.hasM(98)) m_block.words['P' - 'A'].reset();
        m_control.run(block, !m_flow.inDoubt());
        if (block.hasM(97) && !m_flow.call("N" + called, block.whole('L', 1))) loseToCall();
        if (block.hasM(98) && !callSubprogram(called, block.whole('L', 1))) loseToCall();
        if (block.hasM(198)) loseToCall();
        if (block.hasM(99)) m_flow.leave();
        if (block.hasM(2) || block.hasM(30)) m_flow.end();
    }

    /// Fanuc may put the number of runs before the four digits of the program.
    bool callSubprogram(const std::string& number, int times) {
        const int both = std::stoi(number);
        return m_flow.call("O" + number, times) ||
               (both > 9999 && m_flow.call("O" + std::to_string(both % 10000), both / 10000));
    }

    Program& m_program;
    MacroVariables m_variables;
    BlockReader m_reader{m_variables};
    ProgramFlow m_flow{m_program, m_variables};
    ProgramOutline m_outline{m_program};
    MillControl m_control{m_program, m_outline};
    GcodeBlock m_block;
    int m_selected = 0;
    bool m_changes = false;
    bool m_doubted = false;
    std::size_t m_unreadable = 0;
};

}  // namespace

Program parseProgram(std::string bytes, const TaskControl& control) {
    // A mended copy keeps the bytes of its comments, whatever their code page. No control takes UTF-16.
    Parsed<std::string> text = textOfFile(bytes);
    Program program{bytes.find('\0') == std::string::npos ? std::move(bytes) : std::move(text.value)};
    program.lineStarts = startsOfLines(program.text);
    requireAtMost(program.lines(), 4 * Program::mostMoves, "lines");
    ProgramInterpreter(program).run(control);
    return program;
}

Program readProgram(const std::string& path, const TaskControl& control) {
    return inFile(path, [&] { return parseProgram(readFile(path, mostProgramBytes), control); });
}

Parsed<StockShape> readStock(const std::string& path, const Program& program) {
    return inFile(path, [&] {
        const std::string bytes = readFile(path, mostProgramBytes);
        Assimp::Importer importer;
        const aiScene* scene = importer.ReadFileFromMemory(bytes.data(), bytes.size(), 0, "stl");
        std::vector<std::array<Position, 3>> surface;
        for (const aiMesh* mesh :
             scene != nullptr ? std::span(scene->mMeshes, scene->mNumMeshes) : std::span<aiMesh*>()) {
            for (unsigned first = 0; first + 3 <= mesh->mNumVertices; first += 3) {
                std::ranges::transform(std::span(mesh->mVertices + first, 3), surface.emplace_back().begin(),
                                       [](const aiVector3D& corner) { return Position{corner.x, corner.y, corner.z}; });
                if (!std::ranges::all_of(surface.back(), isKnown)) surface.pop_back();
            }
        }
        if (surface.empty()) throw InputError({}, translate("Engine", "is no STL file, or is cut short"));
        requireAtMost(surface.size(), StockShape::mostTriangles, "triangles");
        Parsed<StockShape> stock = StockShape::under(std::move(surface), program);
        stock.value.validate({});
        return stock;
    });
}

}  // namespace lobewise
