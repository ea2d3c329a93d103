#include "tests/support/checks.h"
#include "widgets/wording.h"

using namespace lobewise;

class TypedAmountTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup() { Wording::setStyle({}); }

    void fieldsTakeWhatPeopleType() {
        using enum Measure;
        struct Case {
            const char* text;
            Measure measure;
            double value;
            NumberStyle style = {};
        };
        constexpr NumberStyle inch{'.', true};
        constexpr NumberStyle german{',', false};
        for (const Case& typed : std::initializer_list<Case>{{"20 hp", Power, 14.914},
                                                             {"20", Power, 14.914, inch},
                                                             {"7 1/2 HP", Power, 5.5927},
                                                             {"15kW", Power, 15, inch},
                                                             {"7,5 kW", Power, 7.5},
                                                             {"2 hp", Watts, 1491.4},
                                                             {"12,000", Speed, 12000},
                                                             {"12 000 rpm", Speed, 12000},
                                                             {"12.000", Speed, 12000, german},
                                                             {"8000 1/min", Speed, 8000, german},
                                                             {"12k", Speed, 12000},
                                                             {"400 sfm", Speed, 3055.8},
                                                             {"3.5%", Ratio, 0.035},
                                                             {"3,5 %", Ratio, 0.035, german},
                                                             {"0.035", Ratio, 0.035},
                                                             {"1/2\"", Length, 12.7},
                                                             {"½”", Length, 12.7},
                                                             {"1½ in.", Length, 38.1},
                                                             {"1-1/4", Length, 31.75, inch},
                                                             {".375", Length, 9.525, inch},
                                                             {"1.250", Length, 31.75, inch},
                                                             {"1,250", Length, 1.25, german},
                                                             {"12mm", Length, 12, inch},
                                                             {"0.002 ipt", Length, 0.0508},
                                                             {"40%", Length, 5.08},
                                                             {"3xD", Length, 38.1},
                                                             {"1e-1", Length, 0.1},
                                                             {"400 SFM", SurfaceSpeed, 121.92},
                                                             {"1,200", SurfaceSpeed, 365.76, inch},
                                                             {"120 m/min", SurfaceSpeed, 120, inch},
                                                             {"40 ft-lb", Torque, 54.233},
                                                             {"40 lb·ft", Torque, 54.233},
                                                             {"70 N·m", Torque, 70, inch},
                                                             {"480 in-lbs", Torque, 54.233},
                                                             {"1,200", FeedRate, 1200},
                                                             {"40 ipm", FeedRate, 1016},
                                                             {"2 thou", Deflection, 50.8},
                                                             {"0.001\"", Deflection, 25.4},
                                                             {"30 µm", Deflection, 30, inch}}) {
            Wording::setStyle(typed.style);
            const double value = ShownUnits::read(typed.text, typed.measure, 12.7);
            QVERIFY2(std::abs(value / typed.value - 1) < 1e-4,
                     qPrintable(QString("%1 gave %2").arg(typed.text).arg(value)));
        }
    }

    void whatIsAmbiguousOffersTwoTextsThatAreNot() {
        for (const auto& [text, measure] : {std::pair("1,250", Measure::Length),
                                            {"3/8", Measure::Length},
                                            {"12.000", Measure::Speed},
                                            {"1,500 kW", Measure::Power},
                                            {"2,473", Measure::Plain}}) {
            QVERIFY_THROWS_EXCEPTION(InputError, ShownUnits::read(text, measure));
            const QStringList both = ShownUnits::readings(text, measure);
            QCOMPARE(both.size(), 2);
            QVERIFY(ShownUnits::read(both[0], measure) != ShownUnits::read(both[1], measure));
        }
    }

    void anotherQuantityIsRefused() {
        for (const auto& [text, measure] : {std::pair("20 hp", Measure::Torque),
                                            {"400 sfm", Measure::Speed},
                                            {"40%", Measure::Length},
                                            {"12 mm", Measure::Plain},
                                            {"1/0", Measure::Length},
                                            {"mm", Measure::Length},
                                            {"1.2.3", Measure::Length},
                                            {" ", Measure::Speed}})
            QVERIFY_THROWS_EXCEPTION(InputError, ShownUnits::read(text, measure));
    }

    void settingsHaveTheDigitsOfAControl() {
        const auto settings = [] {
            return QStringList{
                ShownUnits::setting(4222.4, Measure::Speed), ShownUnits::setting(12345.6, Measure::FeedRate),
                ShownUnits::setting(3.90049, Measure::Length), ShownUnits::setting(31.7537, Measure::Length)}
                .join(' ');
        };
        QCOMPARE(settings(), "4222 12346 3.9 31.754");
        Wording::setStyle({'.', true});
        QCOMPARE(settings(), "4222 486 0.1536 1.2501");
    }
};

QTEST_MAIN(TypedAmountTest)
#include "typed_amount_test.moc"
