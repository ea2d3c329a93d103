#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include "engine/io/file_kind.h"
#include "engine/io/table/cut_table.h"
#include "engine/io/table/force_table.h"
#include "engine/io/table/workbook.h"
#include "engine/model/units.h"
#include "engine/service/force_regression.h"
#include "engine/service/job_rules.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/scratch_files.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

using Numbers = std::vector<double>;

Numbers forceFeedsMm() {
    return {0.04, 0.08, 0.12, 0.16};
}

/// The cells have the one format if their style is 1.
void writeWorkbook(const std::string& path, const QString& sheet, const QString& format) {
    QuaZip zip(QString::fromStdString(path));
    zip.open(QuaZip::mdCreate);
    for (const auto& [name, text] : std::vector<std::pair<QString, QString>>{
             {"xl/workbook.xml", R"(<workbook xmlns:r="r"><sheet name="Log" r:id="a"/></workbook>)"},
             {"xl/_rels/workbook.xml.rels", R"(<r><Relationship Id="a" Target="one.xml"/></r>)"},
             {"xl/styles.xml", R"(<s><numFmt numFmtId="164" formatCode=")" + format.toHtmlEscaped() +
                                   R"("/><cellXfs><xf/><xf numFmtId="164"/></cellXfs></s>)"},
             {"xl/one.xml", "<worksheet>" + sheet + "</worksheet>"}}) {
        QuaZipFile file(&zip);
        file.open(QIODevice::WriteOnly, QuaZipNewInfo(name));
        file.write(text.toUtf8());
    }
}

/// Simulated: a dynamometer's time, feed, x and y through down-milled cuts of 2 mm with two teeth and a 12 mm tool.
/// ktc is 900 and knc 300 N/mm², kte 20 and kne 25 N/mm.
std::vector<Numbers> simulatedForces(double widthMm, double entryShare, int inAir, double driftN) {
    constexpr int inCut = 3000;
    RandomStream random(1);
    std::vector<Numbers> columns(4);
    for (const double feed : forceFeedsMm()) {
        for (int i = -inAir; i < inCut + inAir; ++i) {
            const double angle = std::fmod(0.0817 * std::abs(i), units::turn / 2);
            const bool cutting = angle >= units::turn / 2 - std::acos(1 - widthMm / 6);
            const double depth =
                cutting ? 2 * std::clamp(std::min(i + 1, inCut - i) / (entryShare * inCut + 1), 0.0, 1.0) : 0;
            const double tangential = depth * (900 * feed * std::sin(angle) + 20);
            const double normal = depth * (300 * feed * std::sin(angle) + 25);
            const double time = static_cast<double>(columns[0].size()) / 4000;
            columns[0].push_back(time);
            columns[1].push_back(feed);
            columns[2].push_back(-tangential * std::cos(angle) - normal * std::sin(angle) + 0.5 * random.normal() -
                                 driftN * time);
            columns[3].push_back(tangential * std::sin(angle) - normal * std::cos(angle) + 0.5 * random.normal() +
                                 driftN * (3 + time));
        }
    }
    return columns;
}

Numbers overFeeds(double slope, double offset) {
    Numbers values = scaled(forceFeedsMm(), slope);
    for (double& value : values) value += offset;
    return values;
}

}  // namespace

/// Tables in the words of shops, CAM programs and dynamometers.
class ShopTablesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void fractionsAndSharesOfTheDiameter() {
        const CutTableContext context{.diameterMm = 12};
        for (const auto& [header, cells, depthMm, widthMm] :
             std::vector<std::tuple<std::string, std::string, double, double>>{
                 {"DOC;WOC", "3/16\";1/8 in", 4.7625, 3.175},
                 {"Step down [inch];Step-over (% of D)", "1-1/4;25", 31.75, 3},
                 {"Max stepdown (in);ae", "1½;40 %", 38.1, 4.8},
                 {"ap (×D);ae/D", "1,5;0,25", 18, 3},
                 {"Depth (mm);Stepover %", "1/2;10", 0.5, 1.2}}) {
            const Cut cut =
                parseCutTable(("RPM;Result;" + header).append("\n6000;ok;").append(cells), context).value.at(0);
            QCOMPARE(cut.depthMm, depthMm);
            QCOMPARE(cut.radialDepthMm, widthMm);
        }
        const auto refusalOf = [](const char* table) {
            return errorOf([&] { static_cast<void>(parseCutTable(table)); });
        };
        VERIFY_HOLDS(refusalOf("RPM,DOC,Result\n6000,3/8,ok"), "\"3/8\" needs a unit");
        VERIFY_HOLDS(refusalOf("RPM,DOC (in),Result\n6000,3/8/2026,ok"), "line 2, depth_mm");
        VERIFY_HOLDS(refusalOf("RPM,DOC (mm),Stepover (%),Result\n6000,1,30,ok"), "share of the tool's diameter");
    }

    void aNamedColumnKeepsTheUnitOfItsHeader() {
        for (const auto& [header, depthMm] : {std::pair("Z [thou]", 0.0508),
                                              {"z_pass_inch", 50.8},
                                              {"Z (in) per pass", 50.8},
                                              {"Z\"", 50.8},
                                              {"Pass d", 2.0}}) {
            const std::string path = m_files.written(std::string("RPM,Depth,") + header + ",Result\n6000,9,2,ok\n");
            QCOMPARE(readCutTable(path, {}, {.columns = {{2, {"depth_mm"}}}}).value.at(0).depthMm, depthMm);
        }
    }

    void aCellIsWhatItsFormatShows() {
        for (const auto& [format, value, shown] :
             std::vector<std::tuple<QString, QString, std::string>>{{"0.0 %", "0.032", "3.2%"},
                                                                    {"0.00%;[Red]-0.00%", "0.032", "3.2%"},
                                                                    {"#,##0.0\\ %", "0.032", "3.2%"},
                                                                    {"%0.0", "0.032", "3.2%"},
                                                                    {"0.0%_)", "0.032", "3.2%"},
                                                                    {"0.0\"%\"", "3.2", "3.2%"},
                                                                    {"0.0\\%", "3.2", "3.2%"},
                                                                    {"0.0_%", "3.2", "3.2"},
                                                                    {"0.000\" in\"", "0.25", "0.25 in"},
                                                                    {"# ?/?", "0.25", "0.25"}}) {
            const std::string path = m_files.fresh();
            writeWorkbook(path, R"(<row><c s="1"><v>)" + value + "</v></c></row>", format);
            QCOMPARE(parseWorkbook(readFile(path, mostTextBytes)).at(0).rows.at(0).cells.at(0), shown);
        }
    }

    void aMergedCellHoldsForEachOfItsRows() {
        QString sheet;
        for (const QString row :
             {"Trial log", "Result,Speed,Depth", ",rpm,in", "stable,6000,0.1", ",,0.2", "chatter,7000,"})
            sheet += "<row><c t='str'><v>" + row.split(',').join("</v></c><c t='str'><v>") + "</v></c></row>";
        for (const QString range : {"A1:C1", "A2:A3", "A4:A5", "B4:B5", "C5:C9"})
            sheet += "<mergeCell ref='" + range + "'/>";
        const std::string path = m_files.fresh();
        writeWorkbook(path, sheet, "0");
        QVERIFY(readCutTable(path).value ==
                (std::vector{makeCut({6000, 2.54}, CutResult::Stable), makeCut({6000, 5.08}, CutResult::Stable),
                             makeCut({7000, 5.08}, CutResult::Unstable)}));
    }

    void meanForcesUnderEverydayHeaders() {
        // In a slot, the mean is N a (k f / 4 + edge / π).
        const Numbers x = overFeeds(-300, -200 / units::turn);
        const Numbers y = overFeeds(900, 160 / units::turn);
        const Numbers depths = overFeeds(0, 2);
        const double pounds = 1 / units::poundForce;
        for (const auto& [header, columns] : std::vector<std::pair<std::string, std::vector<Numbers>>>{
                 {"Chip load (in),DOC (in),Avg Fx (lbf),Avg Fy (lbs),Avg Fz (lbf)",
                  {scaled(forceFeedsMm(), 1 / 25.4), scaled(depths, 1 / 25.4), scaled(x, pounds), scaled(y, pounds),
                   y}},
                 {"Fz,fz,ap,Fx,Fy", {y, forceFeedsMm(), depths, x, y}},
                 {"feed,ap,fx,fy,fz", {forceFeedsMm(), depths, x, y, y}},
                 {"Speed (rpm),Feed rate (mm/min),Depth of cut (mm),Average force X (N),Average force Y (N)",
                  {overFeeds(0, 5000), scaled(forceFeedsMm(), 1e4), depths, x, y}},
                 {"f (mm/rev),axial_depth_mm,Fx_mean_N,Mean Y force [N]", {scaled(forceFeedsMm(), 2), depths, x, y}}}) {
            const std::string text = columnsText(header, columns);
            QVERIFY2(kindOfFile(m_files.written(text)) == FileKind::Forces, header.c_str());
            verifyMilling(fitOf(m_slot, text), 1e-3);
        }
        VERIFY_HOLDS(textOf(fitOf(loadCase("aluminium-job"),
                                  columnsText("fz,ap,Fx,Fy", {forceFeedsMm(), depths, scaled(x, 9), scaled(y, 9)}))
                                .warnings),
                     "is implausible");
    }

    void theCutsOfARecordAreFoundAndAveraged() {
        const std::string header = "Time (s),Feed per tooth (mm),Fx (N),Fy (N)";
        verifyMilling(fitOf(m_slot, columnsText(header, simulatedForces(12, 0.2, 800, 8)), {2}), 0.02);
        verifyMilling(fitOf(m_slot, columnsText(header, simulatedForces(12, 0, 0, 0)), {2}), 0.02);
        verifyMilling(fitOf(loadCase("faults/slot", {"cut.radial_depth_mm=3"}),
                            columnsText(header, simulatedForces(3, 0.05, 800, 0)), {2}),
                      0.02);
        std::vector<Numbers> columns = simulatedForces(12, 0.1, 800, 0);
        columns[1] = columns[3];
        const std::string bare = columnsText("Time,Fz,Fx,Fy\ns,N,N,N", columns);
        QVERIFY(kindOfFile(m_files.written(bare)) == FileKind::Recording);
        verifyMilling(fitOf(m_slot, bare, {2, forceFeedsMm()}), 0.02);
        VERIFY_HOLDS(errorOf([&] { fitOf(m_slot, bare, {2}); }), "options.feeds: the record has no column of feeds");
        VERIFY_HOLDS(errorOf([&] { fitOf(m_slot, bare, {2, {0.1, 0.2, 0.3}}); }), "has 3 feeds, for 4 cuts");
    }

    void forcesInTurning() {
        const Project lathe = loadCase("turning-prior");
        const Numbers cutting = overFeeds(3000, 60);
        const Numbers feed = overFeeds(1200, 75);
        for (const auto& [header, columns] : std::vector<std::pair<std::string, std::vector<Numbers>>>{
                 {"Feed (mm/rev),Fc (N),Ff (N),Fp (N)", {forceFeedsMm(), cutting, feed, cutting}},
                 {"f (mm),Feed force (N),Cutting force (N)", {forceFeedsMm(), feed, scaled(cutting, -1)}},
                 {"Feed (ipr),Fx (N),Fz (N)", {scaled(forceFeedsMm(), 1 / 25.4), cutting, feed}}}) {
            const ForceFit fit = fitOf(lathe, columnsText(header, columns), {1.5});
            QCOMPARE(fit.force.quantities.size(), 3);
            VERIFY_CLOSE(fit.force.nominal()[Field::Ktc], 2000, 1e-3);
            VERIFY_CLOSE(fit.force.nominal()[Field::Kfc], 800, 1e-3);
            VERIFY_CLOSE(fit.force.nominal()[Field::Kte], 40, 1e-3);
            Project changed = lathe;
            applyForceFit(changed, fit);
            QCOMPARE(errorOf([&] { validate(changed); }), "no error");
        }
        VERIFY_HOLDS(errorOf([&] {
                         fitOf(lathe, columnsText("Feed,Fx (N),Fy (N),Fz (N)", {forceFeedsMm(), feed, cutting, feed}),
                               {1.5});
                     }),
                     "options.column: say which forces");
    }

private:
    static ForceFit fitOf(const Project& project, const std::string& text, ForceTableContext context = {}) {
        context.edges = project.process().edges(project);
        context.axes = jobRulesOf(project).forceAxes();
        return fitForces(project, meanForcesOf({splitTable(text, forceColumns())}, context, {}).value);
    }

    static void verifyMilling(const ForceFit& fit, double share) {
        VERIFY_CLOSE(fit.force.nominal()[Field::Ktc], 900, share);
        VERIFY_CLOSE(fit.force.nominal()[Field::Knc], 300, share);
        VERIFY_CLOSE(fit.force.nominal()[Field::Kte], 20, 4 * share);
        VERIFY_CLOSE(fit.force.nominal()[Field::Kne], 25, 4 * share);
    }

    Project m_slot = loadCase("faults/slot");
    ScratchFiles m_files;
};

QTEST_GUILESS_MAIN(ShopTablesTest)
#include "shop_tables_test.moc"
