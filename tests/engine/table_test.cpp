#include "engine/io/table/cut_table.h"
#include "engine/io/table/mode_table.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/quantity_text.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

class TableTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cutsAsPeopleSaveThem_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("clean") << "speed_rpm,depth_mm,result\n4500,2.54,stable\n12000,1.27,unstable\n";
        QTest::newRow("German") << "speed_rpm;depth_mm;result\r\n4.500;2,54;stable\r\n12.000;1,270;unstable\r\n;;\r\n";
        QTest::newRow("thousands") << "RPM,Depth (mm),Result\n\"4,500\",2.54,Stable\n\"12,000\",1.270,CHATTER";
        QTest::newRow("titles") << "Tests, line 3\n\n# by the night shift\nResult\tSpindle speed [1/min]\tAxial depth "
                                   "ap (mm)\t\nok\t4 500\t2.54\nbad\t12000\t1.27\n";
        QTest::newRow("inches") << "speed,DOC (in),stable?\n4500,.1,1\n12000,0.05,0\n";
        QTest::newRow("units in cells") << "speed,depth,chatter\n4500 rpm,2.54mm,no\n12 krpm,0.05\",yes\n";
        QTest::newRow("row of units") << "speed,depth,result\nrpm,inch,\n4500,0.1,s\n12000,0.05,u\n";
        QTest::newRow("two logs joined")
            << "speed_rpm depth_mm result\r4500   2.54 stable\rspeed_rpm depth_mm result\r1.2E+04 1.27 unstable\r";
        QTest::newRow("markdown")
            << "| speed | depth | result |\n|---|---|---|\n| 4500 | 2.54 | stable |\n| 12000 | 1.27 | unstable |\n";
        QTest::newRow("index column")
            << ",speed_rpm,depth_mm,result,chatter_hz\n#0,4500.0,2.54,stable,NaN\n#1,12000.0,1.27,unstable,\n";
    }

    void cutsAsPeopleSaveThem() {
        QFETCH(const QString, text);
        const std::vector expected{makeCut({4500, 2.54}, CutResult::Stable),
                                   makeCut({12000, 1.27}, CutResult::Unstable)};
        QVERIFY(parseCutTable(text.toStdString()).value == expected);
    }

    void doubtsAreRefused_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* text, const char* message) { QTest::newRow(message) << text << message; };
        row("4500,2,stable\n", "no header found");
        row("speed_rpm,result\n4500,stable\n", "has no column for depth_mm");
        row("speed_rpm,depth_mm,result\n4500,2,5,stable\n", "line 2: has 4 cells");
        row("speed_rpm,depth_mm,result\n4500,2,1\n", "line 2, result: must be one of stable, marginal, unstable");
        row("speed_rpm,depth_mm,result\n\n4500,-2,stable\n", "line 3, depth_mm: must be between");
        row("speed_rpm,depth_mm,result\n4500,,stable\n", "line 2, depth_mm: is empty");
        row("speed_rpm,depth_mm,result\n#REF!,2,stable\n", "line 2, speed_rpm: \"#REF!\" is not a number");
        row("speed_rpm,depth_mm,result\n4.500,2.5,stable\n", "can mean 4.5 or 4500");
        row("speed_rpm;depth_mm;result;metric_um\n4500;2;stable;1,250\n", "can mean 1250 or 1.25");
        row("speed (m/min),depth_mm,result\n200,2,stable\n", "line 1, column 1: the unit of");
        row("speed,rpm,depth_mm,result\n200,4000,2,stable\n", "both stand for speed_rpm");
    }

    void doubtsAreRefused() {
        QFETCH(const QString, text);
        QFETCH(const QString, message);
        VERIFY_HOLDS(errorOf([&] { static_cast<void>(parseCutTable(text.toStdString())); }), message);
    }

    void assumptionsAreTold() {
        const Messages warnings = parseCutTable("speed,depth,result,operator\n4500,2,stable,A\n").warnings;
        QCOMPARE(warnings.size(), 2);
        VERIFY_HOLDS(warnings[0].text().c_str(), "operator");
        VERIFY_HOLDS(warnings[1].text().c_str(), "read as depth_mm");
    }

    void notesStayTextAndComeBack() {
        std::vector<Cut> cuts;
        for (const char* note : {"=SUM(A1)", "-2 dB", "'=x", "a,b;\"c\"\nd", "1/2\" tool", "@µ"}) {
            Cut& cut = cuts.emplace_back(makeCut({4500, 1.25}, CutResult::Marginal));
            cut.note = note;
        }
        cuts[1].enabled = false;
        cuts[2].direction = MillingDirection::Up;
        cuts[3].chatterHz = 802.625;
        const std::string text = formatDelimited(cutSheet(cuts));
        VERIFY_HOLDS(text.c_str(), ",'=SUM(A1)\n");
        QVERIFY(parseCutTable(text).value == cuts);
    }

    void aStrayQuoteSwallowsNoRows() {
        QCOMPARE(
            parseCutTable("speed,depth,result,note\n4500,2,s,\"loud\n5500,2,u,\n6500,2,u,\"very loud\n").value.size(),
            3);
    }

    void oneModeInAnyUnits_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("keys") << "direction\tfrequency_hz\tstiffness_n_um\tdamping_ratio\ny\t1070 +- 10%\t8.5\t0.03\n";
        QTest::newRow("SI") << "Dir\tfn [kHz]\tk [N/m]\tζ [%]\tm [kg]\nY\t1,07 ± 0,107\t8,5E+06\t3\t0,188\n";
        QTest::newRow("cells") << "Axis,Frequency,Stiffness,Damping\ny,1.07 ± 0.107 kHz,8500 N/mm,3%\n";
    }

    void oneModeInAnyUnits() {
        QFETCH(const QString, text);
        const Mode mode = parseModeTable(text.toStdString()).value.at(0);
        const std::map<Field, Quantity> expected{{Field::Frequency, Quantity::normal(1070, 107)},
                                                 {Field::Stiffness, Quantity::fixed(8.5)},
                                                 {Field::DampingRatio, Quantity::fixed(0.03)}};
        QVERIFY(millingOf(mode).axis == Axis::Y && mode.quantities == expected);
    }

    void aStiffnessInAnUnnamedUnitIsRefused() {
        VERIFY_HOLDS(errorOf([] { static_cast<void>(parseModeTable("dir,f,k,zeta\nx,900,850000,0.03\n")); }),
                     "line 2, stiffness_n_um: \"850000\" needs a unit");
    }

    void priorsReadBackAsTheyShow() {
        using enum Distribution;
        for (const Quantity& quantity : {Quantity::fixed(1e-5), Quantity::normal(734, 83.4),
                                         Quantity{Lognormal, 8, 3, 2}, Quantity{Normal, 8, 3, 2, 9.5},
                                         Quantity{Exponential, 75000, 0, {}, 1e6}, Quantity{Uniform, 0, 0, 0.5, 2}})
            QVERIFY2(readQuantity(formatQuantity(quantity)) == quantity, formatQuantity(quantity).c_str());
        for (const char* text :
             {"", "abc", "5 +-", "5 lognormal", "5 min 2", "5 +- 1 exponential", "1,250", "5 mm", "nan", "1e999"})
            QVERIFY2(errorOf([&] { static_cast<void>(readQuantity(text)); }) != "no error", text);
        QCOMPARE(readTypedNumber("0,05"), 0.05);
        QCOMPARE(readTypedList("0,1,9"), (std::vector{0.0, 1.0, 9.0}));
        QCOMPARE(readTypedList("70,5; 109.5"), (std::vector{70.5, 109.5}));
    }
};

QTEST_GUILESS_MAIN(TableTest)
#include "table_test.moc"
