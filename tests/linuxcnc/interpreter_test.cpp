#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

#include "engine/io/files.h"
#include "engine/io/project_file.h"
#include "engine/milling/io/gcode.h"
#include "engine/milling/io/program/program_file.h"
#include "engine/milling/io/program/program_rewriting.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/units.h"
#include "tests/driver/cli_run.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/part_programs.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

/// In work coordinates and mm, with the state of the machine.
struct Move {
    std::array<double, 3> from{};
    std::array<double, 3> to{};
    bool rapid = false;
    double feedMmMin = 0;
    double rpm = 0;    ///< 0 unless the spindle turns clockwise.
    double dwelt = 0;  ///< Since it was started.
    int stops = 0;     ///< Of the program, so far.
    int tool = 0;
    bool flood = false;
    bool lengthOffset = false;
};

struct Interpreted {
    QString text;
    bool ended = false;
    Move state;
    std::vector<Move> moves;
    std::vector<std::pair<Position, double>> fedTo;  ///< With the turns of an arc.

    void take(const QString& call, const QStringList& arguments) {
        const auto number = [&](int i) { return arguments.value(i).toDouble(); };
        if (call == "USE_LENGTH_UNITS") m_unitMm = arguments[0].endsWith("INCHES") ? 25.4 : 1;
        if (call == "SET_FEED_RATE") state.feedMmMin = number(0) * m_unitMm;
        if (call == "SET_SPINDLE_SPEED") m_rpm = number(1);
        if (call.contains("_SPINDLE_") && !call.startsWith("SET")) {
            state.rpm = call == "START_SPINDLE_CLOCKWISE" ? m_rpm : 0;
            state.dwelt = 0;
        }
        if (call == "DWELL") state.dwelt += number(0);
        if (call == "PROGRAM_STOP") ++state.stops;
        if (call == "SELECT_TOOL") m_selected = arguments[0].toInt();
        if (call == "CHANGE_TOOL") state.tool = m_selected;
        if (call.startsWith("FLOOD_")) state.flood = call == "FLOOD_ON";
        if (call == "USE_TOOL_LENGTH_OFFSET") state.lengthOffset = arguments[0].section(' ', 2).toDouble() != 0;
        if (call == "PROGRAM_END") ended = true;
        if (call == "SELECT_PLANE") m_normal = arguments[0].endsWith("XY") ? 2 : arguments[0].endsWith("XZ") ? 1 : 0;
        if (call == "ARC_FEED") {
            Position end{};
            for (const std::size_t i : {0, 1, 2})
                end.at((m_normal + 1 + i) % 3) = number(i == 2 ? 5 : static_cast<int>(i)) * m_unitMm;
            fedTo.emplace_back(end, number(4));
        }
        if (call == "STRAIGHT_FEED")
            fedTo.push_back({{number(0) * m_unitMm, number(1) * m_unitMm, number(2) * m_unitMm}, 0});
        if (!call.startsWith("STRAIGHT_")) return;
        state.rapid = call == "STRAIGHT_TRAVERSE";
        state.to = {number(0) * m_unitMm, number(1) * m_unitMm, number(2) * m_unitMm};
        state.from = moves.empty() ? state.to : moves.back().to;
        moves.push_back(state);
    }

private:
    double m_unitMm = 1;
    double m_rpm = 0;
    int m_selected = 0;
    std::size_t m_normal = 2;
};

/// The heights of a block across its width. Every cut must run its whole length, so one section stands for all.
class Block {
public:
    struct Chip {
        double widthMm = 0;
        double depthMm = 0;
        double centreYMm = 0;
    };

    Block(double lengthMm, int side) : m_lengthMm(lengthMm), m_side(side) {}

    /// Whether the box around a move meets the block as it first was.
    [[nodiscard]] bool isMetBy(const Move& move, double radiusMm) const {
        return std::min(move.from[2], move.to[2]) <= 0 && std::max(move.from[0], move.to[0]) + radiusMm >= 0 &&
               std::min(move.from[0], move.to[0]) - radiusMm <= m_lengthMm;
    }

    /// What a pass takes away.
    Chip cut(const Move& move, double radiusMm) {
        Chip chip;
        for (std::size_t i = 0; i < m_tops.size(); ++i) {
            const double y = m_side * step * (static_cast<double>(i) + 0.5);
            const double depth = m_tops[i] - move.to[2];
            if (std::abs(y - move.to[1]) > radiusMm || depth < 0.006) continue;
            chip = {chip.widthMm + step, std::max(chip.depthMm, depth), chip.centreYMm + y * step};
            m_tops[i] = move.to[2];
        }
        chip.centreYMm /= chip.widthMm;
        return chip;
    }

private:
    static constexpr double step = 0.001;
    double m_lengthMm;
    int m_side;
    std::vector<double> m_tops = std::vector<double>(200000, 0.0);
};

/// From the teeth themselves: they climb where they move against the tool's travel.
MillingDirection directionOf(const Move& move, const Block::Chip& chip) {
    const double toothAlongX = chip.centreYMm - move.to[1];  // Clockwise from above, the far side moves to +X.
    return toothAlongX * (move.to[0] - move.from[0]) < 0 ? MillingDirection::Down : MillingDirection::Up;
}

}  // namespace

/// LinuxCNC's own interpreter runs our programs, and a block is cut by the moves that it makes.
class InterpreterTest : public QObject {
    Q_OBJECT
    QTemporaryDir m_home;

    [[nodiscard]] Interpreted interpret(const std::string& program) const {
        const auto write = [this](const char* name, const std::string& text) {
            writeFileAtomically(m_home.filePath(name).toStdString(), text);
        };
        write("cut.ngc", program);
        write("tools.tbl", "T1 P1 Z2\nT2 P2\nT3 P3\nT5 P5\nT7 P7 Z3\nT23 P23\n");
        // In inches. Each work offset is 20 below the machine's zero, and G56 also 10 to the side.
        write("offsets.var", "5220 1\n5223 -20\n5243 -20\n5261 -10\n5263 -20\n");
        QProcess rs274;
        rs274.setWorkingDirectory(m_home.path());
        rs274.setEnvironment({"HOME=" + m_home.path()});
        rs274.setProcessChannelMode(QProcess::MergedChannels);
        rs274.setStandardInputFile(QProcess::nullDevice());
        rs274.start(qEnvironmentVariable("RS274"), {"-t", "tools.tbl", "-v", "offsets.var", "-g", "cut.ngc"});
        rs274.waitForFinished();
        Interpreted run;
        run.text = rs274.readAll();
        static const QRegularExpression call(R"(N\.{5} (\w+)\((.*)\)$)", QRegularExpression::MultilineOption);
        for (const QRegularExpressionMatch& found : call.globalMatch(run.text))
            run.take(found.captured(1), found.captured(2).split(", "));
        run.ended = run.ended && rs274.exitStatus() == QProcess::NormalExit && rs274.exitCode() == 0;
        return run;
    }

    /// The last pass must be the cut, and any before it must keep within `stable`.
    void check(const Interpreted& run, Block& block, const Project& project, const Cut& cut, const Cut& stable = {}) {
        QVERIFY2(run.ended, qPrintable(run.text));
        QVERIFY2(!run.text.contains(QRegularExpression(R"(N\.{5} (MESSAGE|LOG))")), qPrintable(run.text));
        const Tool& tool = millingOf(project).tool;
        const double radiusMm = tool.diameterMm / 2;
        std::vector<Move> passes;
        std::ranges::copy_if(run.moves, std::back_inserter(passes),
                             [&](const Move& move) { return block.isMetBy(move, radiusMm); });
        QVERIFY(!passes.empty());
        for (const Move& pass : passes) {
            const bool last = &pass == &passes.back();
            const Cut& meant = last ? cut : stable;
            const Engagement at = project.engagementOf(meant);
            QVERIFY2(!pass.rapid, "a rapid move meets the stock");
            QVERIFY(pass.from[1] == pass.to[1] && pass.from[2] == pass.to[2]);
            for (const auto& end : {pass.from, pass.to}) QVERIFY(!block.isMetBy({end, end}, radiusMm + 4));
            VERIFY_NEAR(pass.rpm, meant.speedRpm, 0.5);
            QVERIFY(pass.dwelt >= 2);
            VERIFY_CLOSE(pass.feedMmMin, pass.rpm * tool.teeth * at.feedPerToothMm, 0.001);
            QCOMPARE(pass.stops, last && passes.size() > 1 ? 1 : 0);
            const Block::Chip chip = block.cut(pass, radiusMm);
            QVERIFY(chip.widthMm < at.radialDepthMm + 0.004 && chip.depthMm < meant.depthMm + 0.003);
            if (!last) continue;
            VERIFY_NEAR(chip.widthMm, at.radialDepthMm, 0.004);
            VERIFY_NEAR(chip.depthMm, cut.depthMm, 0.003);
            if (at.radialDepthMm < tool.diameterMm) QCOMPARE(directionOf(pass, chip), at.direction);
        }
        QVERIFY(run.moves.back().to[2] > 0 && run.state.rpm == 0 && !run.state.flood);
    }

private Q_SLOTS:
    void initTestCase() { QVERIFY2(qEnvironmentVariableIsSet("RS274"), "start this through ./run test-linuxcnc"); }

    void theCommandWritesTheCutThatLearnProposes() {
        for (const char* direction : {"up", "down"}) {
            const QString job = m_home.filePath("job.lobewise");
            const QString file = m_home.filePath("next.ngc");
            QCOMPARE(runCli(QString("new --diameter 12.7 --teeth 4 --stick-out 45 --material 4140 --max-rpm 12000 "
                                    "--width 3 --direction")
                                .split(' ')
                            << direction << "-o" << job)
                         .status,
                     0);
            QStringList learning{
                job, "--json", "--samples", "32", "--set", "range.speed_points=9", "--set", "name=MSG, a) G0 Z-50 (b"};
            const bool varied = direction == std::string("up");
            if (varied) learning << "--vary" << "width,feed,direction";
            const QJsonObject next = runCli(QStringList{"learn"} + learning).json()["next"].toObject();
            QStringList arguments =
                QString("gcode --dialect linuxcnc --stock-length 120 --tool-number 7 --work-offset G56 -o").split(' ')
                << file;
            if (varied) arguments << "--inches";
            const CliRun written = runCli(arguments + learning);
            QVERIFY2(written.status == 0, qPrintable(written.err));

            Cut cut = makeCut({next["speed_rpm"].toDouble(), next["depth_mm"].toDouble()}, CutResult::Stable);
            cut.direction = fromName<MillingDirection>(next["direction"].toString().toStdString());
            cut.radialDepthMm = next["radial_depth_mm"].toDouble();
            cut.feedPerToothMm = next["feed_per_tooth_mm"].toDouble();
            QCOMPARE(cut.radialDepthMm != 3.0, varied);
            Block block(120, written.json()["side"] == "+y" ? 1 : -1);
            const Interpreted run = interpret(contentsOf(file).toStdString());
            check(run, block, readProject(job.toStdString()).value, cut);
            VERIFY_HOLDS(run.text, "SET_G5X_OFFSET(3, -");
            const Move& pass = *std::ranges::find_if(run.moves, [](const Move& move) { return !move.rapid; });
            QVERIFY(pass.tool == 7 && pass.lengthOffset && pass.flood);
        }
    }

    /// The other dialects keep to codes that this interpreter has too, so their moves can be checked.
    void everyDialectCutsWhatItWasGiven() {
        RandomStream random(17, 0, 0);
        for (int i = 0; i < 32 && !QTest::currentTestFailed(); ++i) {
            Project project;
            project.name = "(DEBUG, 50%) M30\nG0 Z-99";
            Tool& tool = millingOf(project).tool;
            tool = {logUniform(random, 2, 80), 1 + i % 5};
            Cut cut = makeCut({logUniform(random, 300, 24000), logUniform(random, 0.1, 40)}, CutResult::Stable);
            cut.direction = i / 4 % 2 == 0 ? MillingDirection::Up : MillingDirection::Down;
            cut.radialDepthMm = i % 7 == 0 ? tool.diameterMm : logUniform(random, 0.02, 1) * tool.diameterMm;
            cut.feedPerToothMm = logUniform(random, 0.01, 0.3);
            const TestPass pass = layOutTest(project, cut, project.engagementOf(cut), {400}).value;
            Block block(400, pass.side);
            check(interpret(formatGcode(project, pass, {static_cast<GcodeDialect>(i % 4), i / 8 % 2 == 1}).value),
                  block, project, cut);
        }
    }

    void ourReaderFeedsToTheSamePlacesBeforeAndAfterMending() {
        std::vector<std::string> texts{QString(contentsOf(QString::fromStdString(dataPath("samples/bracket.nc"))))
                                           .remove("O1001")
                                           .replace("G84", "G85")
                                           .toStdString()};
        for (const char* moves :
             {"G2 X10 I5\nG3 X5 Y5 R-5\nG2 I5 Z-2 P3\nG18 G2 X10 Z3 I5\nG19 G3 Y10 Z8 J5",
              "G20 G91 G1 X1\nG2 X1 Y1 R2\nG90 G21 G1 X0",
              "G41.1 D10 G1 X20\nY20\nX40\nG3 X60 Y40 J20\nG1 X90 Y30\nY60\nG40 X120",
              "G0 Z9\nG99 G73 X5 Z-7 R1 Q2\nG98 G91 G81 X5 Z-4 R1 L3\nG90 G80",
              "o1 sub\no2 repeat [#2]\nG91 G1 X#1 Y[SIN[30]]\no2 endrepeat\no1 endsub\no1 call [3] [4]"})
            texts.push_back(programFor(10, 5000, std::string("G0 X0 Y0 Z0 F100\n") + moves));
        const std::size_t own = texts.size();
        for (const QFileInfo& file :
             QDir(QString::fromStdString(dataPath("../../../shared/public/programs"))).entryInfoList(QDir::Files))
            texts.push_back(QString(contentsOf(file.filePath()))
                                .remove(QRegularExpression("^O\\d+", QRegularExpression::MultilineOption))
                                .toStdString());
        for (std::size_t index = 0; index < texts.size(); ++index) {
            const Interpreted run = interpret(texts[index]);
            QVERIFY2(run.ended || index >= own, qPrintable(run.text.right(400)));
            qInfo() << "program" << index << (run.ended ? "is compared" : "is not LinuxCNC's");
            if (!run.ended) continue;
            const Program program = parseProgram(texts[index]);
            std::vector<ProgramMove> ours = compensated(program).moves;
            std::erase_if(ours, [](const ProgramMove& move) { return move.kind == MoveKind::Rapid; });
            QCOMPARE(ours.size(), run.fedTo.size());
            for (std::size_t i = 0; i < ours.size(); ++i) {
                for (std::size_t axis = 0; axis < 3; ++axis)
                    VERIFY_NEAR(ours[i].to[axis], run.fedTo[i].first[axis], 0.003);
                const double turns = ours[i].arc.value_or(MoveArc()).sweep / units::turn;
                QCOMPARE(std::copysign(std::ceil(std::abs(turns) - 1e-9), turns), run.fedTo[i].second);
            }
            std::vector<OperationMend> mends(program.operations.size());
            mends[0].speedRpm = 4321;
            for (const ProgramMove& move : program.moves) mends[0].feedsMmMin[move.line] = 250;
            const RewrittenProgram copy = rewritten(program, mends);
            QVERIFY(!copy.changes.empty() || !program.givesSpeed);
            QVERIFY(interpret(copy.text).fedTo == run.fedTo);
        }
    }

    void laterPassesStepOverInTheSameBlock() {
        for (int i = 0; i < 4 && !QTest::currentTestFailed(); ++i) {
            Project project;
            millingOf(project).engagement = {i < 2 ? MillingDirection::Up : MillingDirection::Down, 3, 0.06};
            project.cuts = {makeCut({5000, 2}, CutResult::Stable)};
            Stock stock{150};
            Block block(150, i < 2 ? 1 : -1);
            // Deeper, shallower, a deeper slot, and deeper again.
            for (const auto& [widthMm, depthMm] :
                 {std::pair(3.0, 2.0), {2.0, 5.0}, {5.0, 1.0}, {12.0, 4.0}, {1.0, 4.5}}) {
                Cut cut = makeCut({7000, depthMm}, CutResult::Stable);
                cut.radialDepthMm = widthMm;
                const TestPass pass = layOutTest(project, cut, project.engagementOf(cut), stock).value;
                check(interpret(formatGcode(project, pass, {static_cast<GcodeDialect>(i), i % 2 == 1}).value), block,
                      project, cut, project.cuts[0]);
                stock = pass.stockLeft();
            }
        }
    }
};

QTEST_GUILESS_MAIN(InterpreterTest)
#include "interpreter_test.moc"
