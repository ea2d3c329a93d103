#include "engine/io/files.h"
#include "engine/milling/io/program/program_file.h"
#include "engine/milling/io/program/program_rewriting.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/physics/stock/stock_contacts.h"
#include "engine/milling/service/program/mend_program.h"
#include "engine/milling/service/simulated_cuts.h"
#include "engine/model/units.h"
#include "engine/service/lobes.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/part_programs.h"
#include "tests/support/scratch_files.h"
#include "tests/support/shop_jobs.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

StockShape plainBlock() {
    return {{{{0, 100}, {0, 100}, {-20, 0}}}};
}

/// Of the last move, with a tool of 10 mm: the heaviest stretch, or the longest.
StockContact lastContact(const std::string& moves, bool heaviest = false, const StockShape& stock = plainBlock()) {
    const Program program = parseProgram(programFor(10, 5000, "F500\n" + moves));
    std::vector<StockContact> contacts = followStock(program, stock, {});
    std::erase_if(contacts, [&](const StockContact& contact) { return contact.move + 1 != program.moves.size(); });
    return contacts.empty() ? StockContact() : std::ranges::max(contacts, {}, [&](const StockContact& contact) {
        return heaviest ? contact.size() : contact.lengthMm;
    });
}

/// A tool of 10 mm that is far weaker across the feed than along it.
Project exactMill() {
    Project project;
    project.setup = Milling{{10, 2}, {MillingDirection::Down, 2, 0.1}};
    project.force.quantities = {{Field::Ktc, Quantity::fixed(700)}, {Field::Knc, Quantity::fixed(210)}};
    for (const auto& [axis, stiffness] : {std::pair(Axis::X, 30.0), {Axis::Y, 3.0}})
        project.modes.push_back({{{{Field::Frequency, Quantity::fixed(800)},
                                   {Field::Stiffness, Quantity::fixed(stiffness)},
                                   {Field::DampingRatio, Quantity::fixed(0.03)}}},
                                 MillingMode{Body::Tool, axis}});
    project.range = {{6000, 13000}, {0, 20}, 36};
    return project;
}

ProgramCheck checkedMoves(const std::string& moves, const Project& project = exactMill()) {
    return checkProgram(parseProgram(programFor(10, 9500, "F1900\n" + moves)), setupWith(project, plainBlock()));
}

}  // namespace

/// Following the stock, judging moves and mending them.
class ProgramCheckTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void engagementIsThatOfTheClosedForms() {
        const auto sideDeg = [](double widthMm) { return std::acos(1 - widthMm / 5) / units::degree; };
        // Along a round wall of this radius, with the tool's centre on another.
        const auto roundDeg = [](double wallMm, double pathMm) {
            return std::acos(std::abs(wallMm * wallMm - pathMm * pathMm - 25) / (10 * pathMm)) / units::degree;
        };
        const std::string bore = "G0 X50 Y50 Z1\nG1 Z-3\nX54\nG3 I-4\nG1 X58\nG3 I-8\nG1 X60\nG3 X40 I-10";
        const std::string boss = "G0 X70 Y50 Z1\nG1 Z-3\nG2 I-20\nG1 X68\nG2 X32 I-18";
        for (const auto& [moves, depthMm, entryDeg, exitDeg] :
             std::initializer_list<std::tuple<std::string, double, double, double>>{
                 {"G0 X-9 Y50 Z-4\nG1 X80", 4, 0, 180},
                 {"G0 X-9 Y-3 Z-2.5\nG1 X80", 2.5, 0, sideDeg(2)},
                 {"G0 X-9 Y104.5 Z-7\nG1 X80", 7, 180 - sideDeg(0.5), 180},
                 {"G0 X-9 Y50 Z-4\nG1 X110\nY53\nX20", 4, 180 - sideDeg(3), 180},
                 {"G0 X-9 Y50 Z-4\nG1 X110\nZ-5\nX20", 1, 0, 180},
                 {"G0 X-9 Y50 Z-4\nG1 X110\nX-9", 0, 0, 0},
                 {bore, 3, 180 - roundDeg(13, 10), 180},
                 {boss, 3, 180 - roundDeg(15, 18), 180},
                 {"G0 X-9 Y103 Z-3\nG1 X100\nG2 X103 Y100 J-3\nG1 Y20", 3, 180 - sideDeg(2), 180}}) {
            const StockContact contact = lastContact(moves);
            const bool right = near(contact.depthMm, depthMm, 0.02 * depthMm) &&
                               near(contact.entry / units::degree, entryDeg, 3) &&
                               near(contact.exit / units::degree, exitDeg, 3);
            QVERIFY2(right, qPrintable(QString("%1: %2 mm, %3 to %4")
                                           .arg(moves.c_str())
                                           .arg(contact.depthMm)
                                           .arg(contact.entry / units::degree)
                                           .arg(contact.exit / units::degree)));
        }
        // Rounded numbers leave a skin on the wall of a bore, which is no cut.
        QVERIFY(lastContact("G0 X50.25 Y50 Z0\nG3 I-.25 Z-9 P9\nG3 X49.798 Y49.853 I-.25\nX50.202 Y50.147 I.202 J.147")
                    .depthMm < 1.1);
        // At the end of an inside corner, the next wall adds a quarter turn.
        const StockContact corner = lastContact("G0 X-9 Y50 Z-3\nG1 X60\nY110\nG0 X-9\nY49\nG1 X61", true);
        VERIFY_NEAR(corner.arc / units::degree, 90 + sideDeg(1), 3);
        VERIFY_CLOSE(lastContact("G0 X20 Y50 Z0\nG1 X70 Z-2", true).depthMm, 2, 0.02);
    }

    void aModelOfTheStockGivesItsHeights() {
        std::string stl = "solid wedge\n";
        for (const char* corners :
             {"0 0 0\nvertex 100 0 0\nvertex 100 100 -10", "0 0 0\nvertex 100 100 -10\nvertex 0 100 -10",
              "0 0 -20\nvertex 100 100 -20\nvertex 100 0 -20"})
            stl += std::string("facet normal 0 0 1\nouter loop\nvertex ") + corners + "\nendloop\nendfacet\n";
        ScratchFiles files;
        const StockShape stock = readStock(files.written(stl + "endsolid wedge\n"), {}).value;
        VERIFY_CLOSE(lastContact("G0 X-9 Y50 Z-9\nG1 X80", false, stock).meanDepthMm, 4, 0.02);
        VERIFY_HOLDS(errorOf([&] { static_cast<void>(readStock(files.written("no model"), {})); }), "is no STL file");
    }

    void movesAreJudgedAsTheLobesSay() {
        for (const bool alongY : {false, true}) {
            Project project = exactMill();
            for (Mode& mode : project.modes)
                millingOf(mode).axis = alongY ? acrossFrom(millingOf(mode).axis) : millingOf(mode).axis;
            const double ownMm = limitMm(findLobes(project, SolverKind::Floquet, {9500}).profiles[0]);
            for (const double share : {0.5, 1.6}) {
                const std::string depth = " Z-" + std::to_string(share * ownMm);
                const ProgramCheck check =
                    checkedMoves(alongY ? "G0 X-3 Y-9" + depth + "\nG1 Y110" : "G0 X-9 Y103" + depth + "\nG1 X110");
                QCOMPARE(check.operations[0].grade, share < 1 ? ProgramGrade::Stable : ProgramGrade::Bad);
            }
        }
    }

    void dangersAreNamedAndNothingUnknownIsStable() {
        Project shortFlutes = exactMill();
        shortFlutes.machineLimits.fluteLengthMm = 0.3;
        VERIFY_HOLDS(checkedMoves("G0 X-9 Y104 Z-0.4\nG1 X50", shortFlutes).operations[0].reason.text().c_str(),
                     "deeper than the flutes");
        VERIFY_HOLDS(checkedMoves("G0 X-9 Y50 Z1\nG1 Z-1\nG0 X50").operations[0].reason.text().c_str(), "rapid move");
        const OperationCheck turned = checkedMoves("G0 X-9 Y104 Z-0.1\nG1 X50\nA30\nX90").operations[0];
        QVERIFY(turned.grade == ProgramGrade::NotChecked && !turned.pStable);
        QVERIFY(checkedMoves("G0 X-9 Y50 Z-1\nG1 X-4.7\nX-9").moves[1].brief);
    }

    void aToolWithoutAJobIsEstimatedAndNeverGood() {
        const ProgramSetup setup{.stock = plainBlock(), .anyMaterial = shopAnswers(10, 3, 40, "6061").job.material};
        const ProgramCheck check =
            checkProgram(parseProgram(programFor(10, 9000, "G0 X-9 Y104 Z-0.2\nG1 X90 F900")), setup);
        QVERIFY(check.tools[0].estimated && check.operations[0].pStable > 0.9 &&
                check.operations[0].grade == ProgramGrade::Doubtful);
        VERIFY_CLOSE(check.tools[0].test.value().engagement.radialDepthMm, 1, 0.03);
        QVERIFY(!mendProgram(check)[0].speedRpm);
    }

    void theShopGivesTheJobOfTheLongestToolThatFits() {
        ProgramSetup setup{.stock = plainBlock()};
        for (const auto& [diameterMm, stickOutMm] : {std::pair(10, 30), {10, 50}, {12, 60}}) {
            Project project = exactMill();
            project.setup = withAnswers({}, shopAnswers(diameterMm, 2, stickOutMm, "6061")).value.setup;
            setup.shop.jobs.push_back({std::to_string(stickOutMm), {}, project});
        }
        setup.load = [](const std::string&) { return exactMill(); };
        Program program = parseProgram(programFor(10, 9000, "G1 X1 F100"));
        Messages warnings;
        QCOMPARE(jobsOfTools(program, setup, warnings)[0].value().file, "50");
        setup.shop.jobs[0].project.job()->material.name = "Steel";
        QVERIFY(!jobsOfTools(program, setup, warnings)[0]);
        setup.jobs[1] = {"other", setup.shop.jobs[2].project};
        VERIFY_HOLDS(errorOf([&] { static_cast<void>(jobsOfTools(program, setup, warnings)); }),
                     "is for a tool of 12 mm");
    }

    void aMendedPocketIsStableAndHasTheSamePath() {
        Project project = exactMill();
        project.machineLimits.feedMmMin = 2000;
        const Program program = parseProgram(pocketProgram(project, {{9500, 1}, {MillingDirection::Down, 4, 0.1}}, 1));
        const ProgramSetup setup = setupWith(project, pocketStock(project));
        const ProgramCheck before = checkProgram(program, setup);
        QCOMPARE(before.operations[0].grade, ProgramGrade::Bad);
        std::vector<OperationMend> mends = mendProgram(before);
        const Program copy = parseProgram(rewritten(program, mends).text);
        const ProgramCheck after = checkProgram(copy, setup);
        QCOMPARE(after.operations[0].grade, ProgramGrade::Stable);
        VERIFY_CLOSE(secondsOf(after), secondsOf(before, mends), 0.01);
        for (std::size_t i = 1; i < program.moves.size(); ++i)
            QVERIFY(copy.moves.at(i).to == program.moves[i].to && copy.moves[i].feedMmMin <= 2000);
        millingOf(project).engagement.radialDepthMm = 10;
        QVERIFY(simulateCut(project, {mends[0].speedRpm.value(), 1}).run.stable);
    }

    void whereNoSpeedWillDoTheStepdownDoes() {
        const auto mendOf = [](double depthMm) {
            return mendProgram(checkedMoves("G0 X-9 Y50 Z-" + std::to_string(depthMm) + "\nG1 X110"))[0];
        };
        const OperationMend deep = mendOf(12);
        QVERIFY(!deep.speedRpm && deep.stepDownMm < 12.0);
        QVERIFY(mendOf(deep.stepDownMm.value()).speedRpm);
    }

    void drillingAndTappingKeepTheirWords() {
        Project project = exactMill();
        millingOf(project).tool.diameterMm = 12;
        const Program program = readProgram(dataPath("samples/bracket.nc"));
        std::vector<OperationMend> mends =
            mendProgram(checkProgram(program, setupWith(project, {{{{0, 60}, {0, 40}, {-20, 0}}}})));
        const RewrittenProgram copy = rewritten(program, mends);
        QVERIFY(!copy.changes.empty() && copy.changes.back().line < 24);
        const QRegularExpression words(" ?[SF][0-9.]+");
        QCOMPARE(QString::fromStdString(copy.text).remove(words), QString::fromStdString(program.text).remove(words));
    }
};

QTEST_GUILESS_MAIN(ProgramCheckTest)
#include "program_check_test.moc"
