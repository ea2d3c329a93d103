#include "engine/model/prior_edits.h"
#include "engine/base/random_stream.h"
#include "engine/io/project_file.h"
#include "engine/io/table/force_table.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/correlations.h"
#include "engine/model/cut_record.h"
#include "engine/model/linked_modes.h"
#include "engine/model/quantity_text.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"
#include "engine/service/force_regression.h"
#include "engine/service/job_change.h"
#include "engine/service/lobes.h"
#include "engine/signal/frf.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

QString afterTyping(const char* old, const char* text) {
    return QString::fromStdString(formatQuantity(
        editedQuantity(readQuantity(old), text, [](std::string_view part) { return readTypedNumber(part); })));
}

/// Simulated means for ktc 790, knc 300, kte 20 and kne 25, by summing the force on one tooth over a turn.
std::string meanForceTable(const Project& project, double widthMm, bool withWidth) {
    const Tool& tool = millingOf(project).tool;
    const double entry = std::numbers::pi - std::acos(1 - 2 * widthMm / tool.diameterMm);
    std::string text = withWidth ? "fz (mm),Depth (mm),Fx (N),Fy (N),Radial depth (mm),Direction\n"
                                 : "fz (mm),Depth (mm),Fx (N),Fy (N)\n";
    for (const double feed : {0.04, 0.08, 0.12, 0.16}) {
        constexpr int steps = 4000;
        std::complex<double> sum;
        for (int i = 0; i < steps; ++i) {
            const double angle = std::lerp(entry, std::numbers::pi, (i + 0.5) / steps);
            const double tangential = 790 * feed * std::sin(angle) + 20;
            const double normal = 300 * feed * std::sin(angle) + 25;
            sum += std::complex(-tangential * std::cos(angle) - normal * std::sin(angle),
                                tangential * std::sin(angle) - normal * std::cos(angle));
        }
        sum *= 2 * tool.teeth * (std::numbers::pi - entry) / steps / units::turn;
        text += QString("%1,2,%2,%3").arg(feed).arg(sum.real()).arg(sum.imag()).toStdString() +
                (withWidth ? "," + std::to_string(widthMm) + ",climb\n" : "\n");
    }
    return text;
}

ForceFit fitOfTable(const Project& project, const std::string& text, std::optional<double> widthMm = {}) {
    const ForceTableContext context{.edges = millingOf(project).tool.teeth,
                                    .diameterMm = millingOf(project).tool.diameterMm,
                                    .radialDepthMm = widthMm};
    return fitForces(project, meanForcesOf({splitTable(text, forceColumns())}, context, {}).value);
}

}  // namespace

/// What an engineer does to priors, and the measurements that a project keeps.
class PriorEditsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void typingOverAPriorKeepsItsSpread() {
        QCOMPARE(afterTyping("1200 +- 120", "1300"), "1300 ± 120");
        QCOMPARE(afterTyping("8 +- 2 lognormal", "16"), "16 ± 4 lognormal");
        QCOMPARE(afterTyping("600 .. 900", "1000"), "850 .. 1150");
        QCOMPARE(afterTyping("700 +- 50 min 600", "300"), "300 ± 50 min 200");
        QCOMPARE(afterTyping("1200", "1300"), "1300");
        for (const char* exact : {"= 1300", "1300 +- 0"}) QCOMPARE(afterTyping("1200 +- 120", exact), "1300");
        QCOMPARE(afterTyping("1200 +- 120", "="), "1200");
        QCOMPARE(afterTyping("1200", "+- 3%"), "1200 ± 36");
        QCOMPARE(afterTyping("8 +- 2 lognormal", "± 1"), "8 ± 1 lognormal");
        QCOMPARE(afterTyping("1200 +- 120", "* 1.1"), "1320 ± 132");
        QCOMPARE(afterTyping("1200 +- 120", "5 .. 6"), "5 .. 6");
    }

    void draggedEndsAreThoseOfThePrior() {
        RandomStream random(29);
        for (const char* text : {"8 +- 2", "8 +- 2 lognormal", "5 .. 9", "8 +- 2 min 3"}) {
            for (int round = 0; round < 20; ++round) {
                const Interval wanted{random.uniform(4.5, 7), random.uniform(9, 12)};
                const Quantity prior = withEnds(readQuantity(text), Field::Stiffness, wanted);
                // By summing its density.
                const std::vector<double> places = evenlySpaced({0, 40}, 4001);
                const std::vector<double> density = densityOf(prior, Field::Stiffness, places);
                const auto below = [&](double value) {
                    return std::reduce(density.begin(), density.begin() + std::lround(100 * value)) / 100;
                };
                VERIFY_NEAR(below(wanted.low), 0.05, 0.005);
                VERIFY_NEAR(below(wanted.high), 0.95, 0.005);
            }
        }
    }

    void aCorrelationThatCannotHoldNamesItsPair() {
        Project project = loadCase("flexure-prior");
        const ParameterId force{.field = Field::Ktc};
        const ParameterId mass{0, Field::Mass};
        const ParameterId stiffness{0, Field::Stiffness};
        setCorrelation(project, force, mass, 0.8);
        setCorrelation(project, force, stiffness, 0.8);
        setCorrelation(project, stiffness, mass, 0.64);
        // Two angles of acos(0.8) are at most their sum apart, whose cosine is 0.28.
        QVERIFY(allowedCorrelation(project, mass, stiffness) == Interval({0.2801, 0.9999}));
        setCorrelation(project, stiffness, mass, 0.2801);
        QCOMPARE(errorOf([&] { validate(project); }), "no error");
        project.correlations.back().value = -0.9;
        VERIFY_HOLDS(errorOf([&] { validate(project); }), "-0.9 between modes.0.stiffness_n_um and modes.0.mass_kg");
    }

    void linkedModesStayAlikeAndValid() {
        Project project = loadCase("aluminium-job");
        project.modes.front().quantities[Field::Frequency] = Quantity::normal(777, 30);
        QVERIFY(!hasLinkedModes(project));
        linkModes(project, 0);
        project = parseProject(formatProject(project)).value;
        QVERIFY(hasLinkedModes(project));
        const std::size_t twin = project.modes.size() / 2;
        QCOMPARE(millingOf(project.modes[twin]).axis, Axis::Y);
        QCOMPARE(project.modes[twin].nominal()[Field::Frequency], 777.0);
        project.modes[twin].quantities[Field::Stiffness] = Quantity::normal(33, 3);
        passToTwin(project, static_cast<int>(twin));
        QCOMPARE(project.modes[0].nominal()[Field::Stiffness], 33.0);
        QCOMPARE(millingOf(project.modes[0]).axis, Axis::X);
        unlinkModes(project);
        QVERIFY(!hasLinkedModes(project));
        QCOMPARE(errorOf([&] { validate(project); }), "no error");
    }

    void aModeThatIsOffIsAsGoodAsGone() {
        Project off = loadCase("steel-measured", {"modes.0.enabled=false"});
        Project gone = off;
        removeMode(gone, 0);
        const auto limitOf = [](const Project& project) {
            return limitMm(findLobes(project, SolverKind::Floquet, {9000}).profiles.front());
        };
        QCOMPARE(limitOf(off), limitOf(gone));
        QVERIFY(limitOf(off) != limitOf(loadCase("steel-measured")));
        QVERIFY(parseProject(formatProject(off)).value == off);
        off.modes[1].enabled = false;
        VERIFY_HOLDS(errorOf([&] { validate(off); }), "needs at least one mode");
    }

    void aWiderRangeKeepsItsSteps() {
        const Range before{{5400, 12000}, {0, 8}, 34};
        Range range = before;
        range.speedRpm.high = 24000;
        range.keepResolutionOf(before);
        QCOMPARE(range.speedsRpm()[1], 5600.0);
        QVERIFY(!range.depthPoints);
    }

    void aStatedChanceBelongsToItsCut() {
        Project before = loadCase("flexure-prior");
        Project project = before;
        project.cuts = {makeCut({4000, 3}, CutResult::Stable)};
        noteStatedChances(project, before, [](const Cut&) { return 0.7; });
        QCOMPARE(project.cuts[0].statedChance, 0.7);
        before = project;
        project.cuts[0].result = CutResult::Unstable;
        noteStatedChances(project, before, [](const Cut&) { return 0.1; });
        QCOMPARE(project.cuts[0].statedChance, 0.7);
        project.cuts[0].depthMm = 6;
        noteStatedChances(project, before, [](const Cut&) { return 0.1; });
        QVERIFY(!project.cuts[0].statedChance);
    }

    void forcesAreFittedAtTheirOwnWidth() {
        for (const double share : {0.1, 0.25, 0.5}) {
            Project job = loadCase("aluminium-job");
            const double slotMm = millingOf(job).tool.diameterMm;
            millingOf(job).engagement = {MillingDirection::Down, share * slotMm, 0.1};
            for (const ForceFit& fit : {fitOfTable(job, meanForceTable(job, slotMm, true)),
                                        fitOfTable(job, meanForceTable(job, 0.7 * slotMm, true)),
                                        fitOfTable(job, meanForceTable(job, slotMm, false), slotMm),
                                        fitOfTable(job, meanForceTable(job, share * slotMm, false))}) {
                VERIFY_CLOSE(fit.force.nominal()[Field::Ktc], 790, 0.002);
                VERIFY_CLOSE(fit.force.nominal()[Field::Kne], 25, 0.002);
            }
            VERIFY_HOLDS(errorOf([&] { fitOfTable(job, meanForceTable(job, slotMm, false)); }), "they look like slots");
            VERIFY_HOLDS(errorOf([&] { fitOfTable(job, meanForceTable(job, slotMm, false), 2 * slotMm); }), "width");
        }
    }

    void measurementsStayUntilTheirValuesAreReplaced() {
        Project project = loadCase("aluminium-job");
        const std::vector<FittedMode> modes{{900, 5e6, 0.03}};
        Frf frf{.frequenciesHz = evenlySpaced({1, 4000}, 50000)};
        for (const double hz : frf.frequenciesHz) frf.values.push_back(receptanceOf(modes, hz));
        for (const Axis axis : {Axis::X, Axis::Y}) {
            takeTapTest(project, priorOfFit(modes, Body::Tool, MillingMode{Body::Tool, axis}), "tap");
            keepTap(project, {"tap", Body::Tool, axis, {}, pointsOf(frf)});
        }
        applyForceFit(project, fitOfTable(project, meanForceTable(project, 3, true)), "forces");
        project.pinned = {{"short", {1000, 2000}, {1, 1}, {2, 2}, {3, 3}}};
        project.figures = {
            {.kind = "lobes", .xFrom = 5, .title = "", .legend = LegendPlace::TopLeft, .hidden = {{"a, b"}}}};
        const Parsed<Project> read = parseProject(formatProject(project));
        QVERIFY(read.value == project && read.warnings.empty());
        VERIFY_CLOSE(std::ranges::min(project.taps[0].points->imaginaryUmN), -1 / (2 * 0.03 * 5), 0.002);
        VERIFY_HOLDS(
            errorOf([&] { static_cast<void>(parseProject(formatProject(project), {"fitted_taps.0.real_um_n=1,2"})); }),
            "fitted_taps.0.real_um_n: has 2 values");

        replaceModes(project, priorOfFit(modes, Body::Tool, MillingMode{Body::Tool, Axis::X}));
        QVERIFY(project.taps.size() == 1 && project.taps[0].axis == Axis::Y);
        takeMaterial(project, project.job()->material);
        QVERIFY(!project.meanForces);
    }
};

QTEST_GUILESS_MAIN(PriorEditsTest)
#include "prior_edits_test.moc"
