#include "engine/io/files.h"
#include "engine/milling/io/program/program_file.h"
#include "engine/model/units.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/part_programs.h"
#include "tests/support/scratch_files.h"

#include <filesystem>

using namespace lobewise;
using namespace lobewise::testing;

namespace {

Program parsedMoves(const std::string& moves) {
    return parseProgram(programFor(10, 5000, "G0 X0 Y0 Z0 F100\n" + moves));
}

double fedLengthMm(const Program& program) {
    double sum = 0;
    for (const ProgramMove& move : program.moves) sum += move.kind == MoveKind::Rapid ? 0 : move.lengthMm();
    return sum;
}

}  // namespace

/// Reading part programs.
class ProgramReaderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void pathsHaveTheirLength() {
        constexpr double pi = units::turn / 2;
        for (const auto& [moves, lengthMm] : std::initializer_list<std::pair<const char*, double>>{
                 {"G1 X3 Y4", 5},
                 {"g20 g1x1.\nG91 Y-.5", 38.1},
                 {"G2 X10 I5", 5 * pi},
                 {"G3 X5 Y5 R5", 2.5 * pi},
                 {"G3 X5 Y5 R-5", 7.5 * pi},
                 {"G2 I5 Z-2 P3", std::hypot(30 * pi, 2)},
                 {"G18 G2 X5 Z5 I5", 7.5 * pi},
                 {"G19 G2 Y5 Z5 J5", 2.5 * pi},
                 {"#1=2\n#<a>=[#1*3]\nG1 X[#<a>+SQRT[16]]", 10},
                 {"G81 X5 Z-4 R1\nX9\nG80", 10},
                 {"G52 X7\nG1 X0", 7},
                 {"M98 P7 L3\nM30\nO7\nG91 G1 X2\nM99", 6},
                 {"M97 P50\nM30\nN50 G1 X4\nM99", 4},
                 {"o<a> sub\nG1 X#1\no<a> endsub\no<a> call [8]", 8},
                 {"#1=0\nWHILE[#1LT3]DO1\n#1=#1+1\nG1X#1\nEND1", 3}}) {
            const Program program = parsedMoves(moves);
            QVERIFY2(program.gaps.empty() && near(fedLengthMm(program), lengthMm, 1e-6),
                     qPrintable(QString("%1: %2").arg(moves).arg(fedLengthMm(program))));
        }
    }

    void compensationMovesTheToolOutByItsRadius() {
        const Program program = compensated(parsedMoves("G41 D1 G1 X20\nY20\nX40\nY0\nG40 Y-20"));
        QVERIFY(std::ranges::count(program.moves, Position{15, 20, 0}, &ProgramMove::to) == 1);
        QVERIFY(std::ranges::count(program.moves, Position{45, 0, 0}, &ProgramMove::to) == 1);
    }

    void whatCannotBeFollowedIsNamedWithItsLine() {
        for (const char* moves : {"G1 A90\nX5", "G68 R30\nG1 X5", "G1 X#5061", "IF[#5061GT1]GOTO9\nG1 X5\nN9",
                                  "M98 P1234\nG91 G1 X5", "G1 X?"}) {
            const Program program = parsedMoves(moves);
            QVERIFY2(!program.gaps.empty() && program.gaps.front().line == 6, moves);
            QVERIFY2(std::ranges::none_of(
                         program.moves,
                         [](const ProgramMove& move) { return move.kind == MoveKind::Feed && move.followed; }),
                     moves);
        }
    }

    void endlessProgramsAndOtherFilesAreRefused() {
        VERIFY_HOLDS(errorOf([] { parsedMoves("M98 P7\nM30\nO7\nG1 X1\nM98 P7\nM99"); }), "without end");
        VERIFY_HOLDS(errorOf([] { parsedMoves("N5\nGOTO5"); }), "may never end");
        VERIFY_HOLDS(errorOf([] { static_cast<void>(readProgram(dataPath("samples/forces.csv"))); }),
                     "no milling program");
    }

    void commentsGiveToolsAndOperations() {
        const Program program = readProgram(dataPath("samples/bracket.nc"));
        QCOMPARE(program.operations.size(), 4U);
        QVERIFY(program.operations[1].name == "CONTOUR" && program.operations[1].firstLine == 17 &&
                program.operations[1].lastLine == 23);
        QVERIFY(program.tools[0].diameterMm == 12.0 && program.tools[1].kind == ToolKind::Drill &&
                program.tools[2].kind == ToolKind::Threading);
        for (const auto& [comment, diameterMm, cornerMm] : {std::tuple("(T1| 1/2 BALL ENDMILL|H1)", 12.7, 6.35),
                                                            {"(T1 D=8 CR=1 - bullnose end mill)", 8, 1},
                                                            {"(6mm Endmill)", 6, 0}}) {
            const ProgramTool tool = parseProgram(std::string(comment) + "\nG21 T1 M6\nG1 X1 F1").tools[0];
            QVERIFY2(near(tool.diameterMm.value_or(0), diameterMm, 1e-9) && near(tool.cornerRadiusMm, cornerMm, 1e-9),
                     comment);
        }
    }

    void realProgramsAreFollowedWhole() {
        const std::string folder = dataPath("../../../shared/public/programs");
        if (!std::filesystem::exists(folder)) QSKIP("the public programs are not there");
        for (const auto& file : std::filesystem::directory_iterator(folder)) {
            const Program program = readProgram(file.path());
            QVERIFY2(program.gaps.empty() && program.tools[program.operations[0].tool].diameterMm, file.path().c_str());
        }
    }
};

QTEST_GUILESS_MAIN(ProgramReaderTest)
#include "program_reader_test.moc"
