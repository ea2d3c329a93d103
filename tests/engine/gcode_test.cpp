#include <QRegularExpression>

#include "engine/milling/io/gcode.h"
#include "engine/milling/model/milling_project.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

/// 12 mm and 3 teeth, so 1800 mm/min at 6000 rpm.
Project climbingProject() {
    Project project;
    millingOf(project).engagement = {MillingDirection::Down, 3, 0.1};
    return project;
}

Parsed<TestPass> passIn(const Stock& stock, const Project& project = climbingProject()) {
    return layOutTest(project, {6000, 5}, project.engagement(), stock);
}

QString testCutProgram(const GcodeOptions& options, const Project& project = climbingProject()) {
    return QString::fromStdString(formatGcode(project, passIn({100}, project).value, options).value);
}

/// On one line, without the comments.
QString blocksOf(QString program) {
    return program.remove(QRegularExpression(R"( ?\([^()\n]*\))")).split('\n', Qt::SkipEmptyParts).join("; ");
}

}  // namespace

/// The text of programs. tests/linuxcnc runs them.
class GcodeTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void eachDialectHasItsOwnWords() {
        QCOMPARE(blocksOf(testCutProgram({GcodeDialect::LinuxCnc})),
                 "G21; G17 G40 G49 G80 G90 G94; G61 G97; T1 M6; G90 G94 G54; G43 H1; G0 Z25.0; G0 X-11.0 Y3.0; S6000 "
                 "M3; M8; G4 P4.0; G1 Z-5.0 F1800.0; G1 X111.0 F1800.0; G0 Z25.0; M9; M5; M2");
        QCOMPARE(blocksOf(testCutProgram({GcodeDialect::Fanuc, false, 12, 55, Coolant::Off, 40, 77})),
                 "%; O0077; G21; G17 G40 G49 G80 G90 G94; G91 G28 Z0.0; G90; T12 M06; G90 G94 G55; G00 X-11.0 Y3.0; "
                 "G00 G43 H12 Z40.0; S6000 M03; M09; G04 P4000; G01 Z-5.0 F1800.0; G01 X111.0 F1800.0; G00 Z40.0; M09; "
                 "M05; G91 G28 Z0.0; G90; M30; %");
        QCOMPARE(blocksOf(testCutProgram({GcodeDialect::Haas, true})),
                 "%; O01000; G20; G17 G40 G49 G80 G90 G94; G91 G28 Z0.0; G90; T1 M06; G90 G94 G54; G00 X-0.4331 "
                 "Y0.1181; G00 G43 H01 Z0.9843; S6000 M03; M08; G04 P4.0; G01 Z-0.1969 F70.87; G01 X4.3701 F70.87; G00 "
                 "Z0.9843; M09; M05; G91 G28 Z0.0; G90; M30; %");
        QCOMPARE(
            blocksOf(testCutProgram({.dialect = GcodeDialect::Grbl, .coolant = Coolant::Mist, .dwellSeconds = 7.5})),
            "G21; G17 G40 G80 G90 G94; G54; G0 Z25.0; G0 X-11.0 Y3.0; S6000 M3; M7; G4 P7.5; G1 Z-5.0 "
            "F1800.0; G1 X111.0 F1800.0; G0 Z25.0; M9; M5; M2");
    }

    void noTextLeavesItsComment() {
        std::string everyByte;
        for (int byte = 1; byte < 256; ++byte) everyByte += static_cast<char>(byte);
        for (const std::string& name : {std::string("MSG, a) G0 Z-50 (b\r\nM30\n%"),
                                        std::string("! ~ ? ; : # [ \x18 铣刀"), everyByte, std::string(500, 'x')}) {
            for (int dialect = 0; dialect < 4; ++dialect) {
                Project project = climbingProject();
                project.name = millingOf(project).job.emplace().toolName = name;
                const GcodeOptions options{static_cast<GcodeDialect>(dialect)};
                const QString program = testCutProgram(options, project);
                QCOMPARE(blocksOf(program), blocksOf(testCutProgram(options)));
                for (const QString& line : program.split('\n'))
                    VERIFY_HOLDS(
                        line,
                        QRegularExpression(
                            R"(^(%|[A-Z0-9 .-]{0,40}|(O\d+ )?\((?!MSG)(NEEDS \$30 OF \d+ RPM AND \$110)?[A-Z0-9 .+/-]{1,70}\))$)"));
            }
        }
        Project named = climbingProject();
        named.name = "Fräser 3,5 (neu)";
        VERIFY_HOLDS(testCutProgram({}, named), "(JOB FRASER 3.5 NEU)");
    }

    void whatCannotBeRunOrJudgedIsRefused() {
        // 5.2 mm to reach the full width, and 9 mm for 0.3 s.
        QCOMPARE(errorOf([] { passIn({14}); }),
                 "options.stock_length: 14 mm is too short to judge this cut, which needs 15 mm or more");
        VERIFY_HOLDS(QString::fromStdString(passIn({15}).warnings.at(0).text()), "36 mm");
        QVERIFY(passIn({36}).warnings.empty());
        VERIFY_HOLDS(errorOf([] { passIn({100, 3}); }), "options.step_depth");
        Project project = climbingProject();
        millingOf(project).job.emplace().assembly.stickOutMm = 5.2;
        VERIFY_HOLDS(errorOf([&] { passIn({100}, project); }), "holder would touch");
        project.setup = Turning();
        VERIFY_HOLDS(errorOf([&] { passIn({100}, project); }), "process");
        using enum GcodeDialect;
        for (const auto& [options, place] : std::vector<std::pair<GcodeOptions, QString>>{
                 {{.dialect = Fanuc, .programNumber = 9001}, "options.program_number"},
                 {{.dialect = Haas, .programNumber = 9001}, "options.program_number"},
                 {{.dialect = Haas, .coolant = Coolant::Mist}, "options.coolant"},
                 {{.toolNumber = 0}, "options.tool_number"},
                 {{.workOffset = 53}, "options.work_offset"},
                 {{.clearanceMm = 0}, "options.clearance"},
                 {{.dwellSeconds = 0}, "options.dwell"}})
            VERIFY_HOLDS(errorOf([&given = options] { testCutProgram(given); }), place);
    }

    void aLedgeIsClearedOnlyByACutThatWasStable() {
        Project project = climbingProject();
        QVERIFY(passIn({100, 6, 5}, project).value.clearing.empty());
        project.cuts = {makeCut({4000, 4}, CutResult::Marginal), makeCut({7000, 4}, CutResult::Stable),
                        makeCut({7000, 4}, CutResult::Unstable), makeCut({8000, 4}, CutResult::Stable)};
        project.cuts.back().direction = MillingDirection::Up;
        VERIFY_HOLDS(errorOf([&] { passIn({100, 6, 2}, project); }), "fresh edge");
        project.cuts.insert(project.cuts.end(),
                            {makeCut({3000, 1}, CutResult::Stable), makeCut({5000, 2}, CutResult::Stable)});
        const TestPass pass = passIn({100, 6, 2}, project).value;
        QCOMPARE(pass.clearing.size(), 4U);
        QVERIFY(pass.clearing.back().speedRpm == 5000 && pass.clearing.back().zMm == -5 && pass.test.yMm == -3);
        QVERIFY(pass.stockLeft().stepOverMm == 9 && pass.stockLeft().stepDepthMm == 5);
    }
};

QTEST_GUILESS_MAIN(GcodeTest)
#include "gcode_test.moc"
