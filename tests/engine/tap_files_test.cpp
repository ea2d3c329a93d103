#include <matio.h>

#include <QFile>
#include "engine/base/statistics.h"
#include "engine/base/text.h"
#include "engine/io/file_kind.h"
#include "engine/io/measurement/measurement.h"
#include "engine/milling/service/measured_lobes.h"
#include "engine/model/units.h"
#include "engine/service/import_checks.h"
#include "engine/service/job_change.h"
#include "engine/service/learn.h"
#include "engine/signal/curve_choice.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"
#include "tests/support/scratch_files.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

using Values = std::vector<double>;

constexpr FittedMode tappedMode{920, 12e6, 0.03};
constexpr double tapRateHz = 12800;
constexpr double perG = 1 / units::gravity;
constexpr double perPound = 1 / units::poundForce;

/// Simulated: one mode under a bell of force, stepped through time.
struct SimulatedTap {
    explicit SimulatedTap(double peakN = 200, std::uint64_t seed = 1) {
        constexpr int substeps = 100;
        constexpr double step = 1 / (tapRateHz * substeps);
        const double omega = units::turn * tappedMode.frequencyHz;
        RandomStream random(seed);
        double place = 0;
        double speed = 0;
        for (int i = 0; i < 1024 * substeps; ++i) {
            const double pushN = peakN * std::exp(-std::pow((i * step - 0.005) / 2.5e-4, 2));
            const double now =
                omega * (omega * (pushN / tappedMode.stiffness - place) - 2 * tappedMode.dampingRatio * speed);
            if (i % substeps == 0) {
                rows.push_back(static_cast<double>(rows.size()));
                times.push_back(i * step);
                force.push_back(pushN + 0.01 * random.normal());
                acceleration.push_back(now + 0.05 * random.normal());
            }
            speed += step * now;
            place += step * speed;
        }
    }

    Values rows;
    Values times;
    Values force;
    Values acceleration;
};

struct SimulatedCurve {
    SimulatedCurve() {
        for (const double each : hz) {
            rows.push_back(static_cast<double>(rows.size()));
            real.push_back(tappedMode.receptance(each).real());
            imaginary.push_back(tappedMode.receptance(each).imag());
            size.push_back(std::abs(tappedMode.receptance(each)));
            phase.push_back(std::arg(tappedMode.receptance(each)));
        }
    }

    /// `places` are record 6's nodes and directions, of the response and of the hit.
    [[nodiscard]] std::string uff(const std::array<int, 4>& places, double factor, const char* unit = "m") const {
        QString text = "    -1\n    58\n" + QString("NONE\n").repeated(5) +
                       QString::asprintf("    4         0    0         0 tool tip  %10d%4d tool tip  %10d%4d\n",
                                         places[0], places[1], places[2], places[3]) +
                       "         5       320         1  8.00000E+00  8.00000E+00  0.00000E+00\n";
        for (const auto& [type, word] : {std::pair(18, "Hz"), {8, unit}, {13, "N"}, {0, "NONE"}})
            text += QString::asprintf("%10d    0    0    0 NONE                 %s\n", type, word);
        for (std::size_t i = 0; i < hz.size(); ++i)
            text += QString::asprintf("%13.5E%13.5E\n", factor * real[i], factor * imaginary[i]);
        return text.toStdString() + "    -1\n";
    }

    Values hz = evenlySpaced({8, 2560}, 320);
    Values rows;
    Values real;
    Values imaginary;
    Values size;
    Values phase;
};

Values joined(const std::vector<Values>& parts) {
    Values all;
    for (const Values& part : parts) all.insert(all.end(), part.begin(), part.end());
    return all;
}

Values clamped(Values values, double most) {
    for (double& value : values) value = std::clamp(value, -most, most);
    return values;
}

matvar_t* matNumbers(const char* name, const std::vector<Values>& columns) {
    Values all = joined(columns);
    std::array size{columns.front().size(), columns.size()};
    return Mat_VarCreate(name, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, size.data(), all.data(), 0);
}

matvar_t* matText(const char* name, std::string text) {
    std::array size{std::size_t{1}, text.size()};
    return Mat_VarCreate(name, MAT_C_CHAR, MAT_T_UINT8, 2, size.data(), text.data(), 0);
}

matvar_t* matChannels(const std::vector<std::tuple<std::string, std::string, Values>>& channels) {
    std::array fields{"Name", "Units", "SampleRate", "Values"};
    std::array size{std::size_t{1}, channels.size()};
    matvar_t* all = Mat_VarCreateStruct("ch", 2, size.data(), fields.data(), fields.size());
    for (std::size_t i = 0; i < channels.size(); ++i) {
        const auto& [name, unit, values] = channels[i];
        const std::array parts{matText(nullptr, name), matText(nullptr, unit), matNumbers(nullptr, {{tapRateHz}}),
                               matNumbers(nullptr, {values})};
        for (std::size_t field = 0; field < parts.size(); ++field)
            Mat_VarSetStructFieldByIndex(all, field, i, parts.at(field));
    }
    return all;
}

/// A sensor that lags turns the curve, which real modes cannot follow.
Frf laggingCurve(const std::vector<FittedMode>& modes, double lagS) {
    Frf frf{.frequenciesHz = evenlySpaced({2, 3000}, 1500), .unit = {FrfKind::Receptance, 1}};
    for (const double hz : frf.frequenciesHz)
        frf.values.push_back(receptanceOf(modes, hz) * std::polar(1.0, -units::turn * hz * lagS));
    return frf;
}

/// The highest ratio of the zero-order limits of the fitted modes to those of the curve, over three kinds of cut.
double lobeRatio(const Frf& receptance, const ModalFit& fit, double share) {
    Values ratios;
    for (const char* width : {"20", "10", "4"}) {
        Project project =
            loadCase("peer-textbook", {"tool.diameter_mm=20", "tool.teeth=3",
                                       std::string("cut.radial_depth_mm=") + width, "range.depth_mm=0,900"});
        project.modes.clear();
        for (const Axis axis : {Axis::X, Axis::Y})
            takeTapTest(project, priorOfFit(fit.modes, Body::Tool, MillingMode{Body::Tool, axis}), {});
        const Values speeds = evenlySpaced({3000, 20000}, 120);
        const Lobes measured = findMeasuredLobes(project, {receptance, receptance}, speeds);
        const Lobes modal = findLobes(project, SolverKind::ZeroOrder, speeds);
        for (std::size_t i = 0; i < speeds.size(); ++i)
            ratios.push_back(limitMm(modal.profiles[i]) / limitMm(measured.profiles[i]));
    }
    return percentile(ratios, share);
}

}  // namespace

/// One simulated mode, in the forms in which tap tests come.
class TapFilesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void hammerRecordsInAnyOrderAndUnit() {
        const auto& [rows, t, f, a] = m_tap;
        const Values g = scaled(a, perG);
        const Values pounds = scaled(f, perPound);
        for (const auto& [header, columns] : std::vector<std::pair<std::string, std::vector<Values>>>{
                 {"Time (s),Accel Z (g),Accel X (g),Accel Y (g),Force X (N)",
                  {t, scaled(g, 0.05), g, scaled(g, 0.6), f}},
                 {"t [ms],A1 [g],A2 [g],Hammer [lbf]", {scaled(t, 1e3), scaled(g, 0.1), g, pounds}},
                 {"Sample,Time (sec),Hammer (pounds),Response (Gs)", {rows, t, pounds, g}},
                 {",time,force_N,accel_g", {rows, t, f, g}},
                 {"Time (s),Acceleration (in/sec^2),Force (LBF)", {t, scaled(a, 1 / units::inch), pounds}},
                 {"Time (us),Force (kN),Accel (m s-2)", {scaled(t, 1e6), scaled(f, 1e-3), a}},
                 {"Time/s,Force/N,Accel/g", {t, f, g}},
                 {"Time (s),Force (lbs.),Time (s),Accel (g's)", {t, pounds, t, g}},
                 {"Sample rate: 12.8 kHz\nIndex,Force (N),Accel (G)", {rows, f, g}},
                 {"Time,Force,Accel\nseconds,pounds-force,g", {t, pounds, g}},
                 {"Time (s),Force -Y (N),Accel +Y (g)", {t, f, scaled(g, -1)}}}) {
            const std::string path = m_files.written(columnsText(header, columns));
            QVERIFY2(kindOfFile(path) == FileKind::Frf, header.c_str());
            QVERIFY2(givesTheMode(path), header.c_str());
            QVERIFY2(!textOf(readFittedModes(path, {}).warnings).contains(QRegularExpression("unit|sign|clip")),
                     header.c_str());
        }
    }

    void anOpenChoiceOfChannelIsAskedFor() {
        const auto& [rows, t, f, a] = m_tap;
        const std::string alike =
            m_files.written(columnsText("Time (s),F (N),A1 (m/s2),A2 (m/s2)", {t, f, scaled(a, 0.7), a}));
        VERIFY_HOLDS(refusalOf(alike),
                     "options.channel: choose the channel whose response is in the direction of the hit: 1 \"F (N)\"");
        QVERIFY(givesTheMode(alike, {.channel = "a2"}) && givesTheMode(alike, {.channel = "3"}));
        VERIFY_HOLDS(refusalOf(alike, {.channel = "A3"}), "options.channel: must be one of");

        const std::string axes =
            m_files.written(columnsText("Time (s),F (N),ax (m/s2),ay (m/s2)", {t, f, scaled(a, 0.7), a}));
        QVERIFY(givesTheMode(axes, {.direction = Axis::Y}));
        // The sensor's y is not the hammer's.
        const std::string turned = m_files.written(
            columnsText("Time (s),Force Y (N),Accel X (m/s2),Accel Y (m/s2)", {t, f, a, scaled(a, 0.05)}));
        VERIFY_HOLDS(refusalOf(turned), "options.channel");
        QVERIFY(givesTheMode(turned, {.channel = "x"}));
        VERIFY_HOLDS(refusalOf(m_files.written(columnsText("Time (s),Force X (N),Accel Y (g)", {t, f, a}))),
                     "cross FRF");

        const std::string triggered = m_files.written(columnsText("Time (s),C1,C2,C3", {t, scaled(f, 0.02), f, a}));
        VERIFY_HOLDS(refusalOf(triggered), "options.force_channel");
        QVERIFY(givesTheMode(triggered, {.forceChannel = "C2"}));
    }

    void voltsNeedTheirSensitivities() {
        const auto& [rows, t, f, a] = m_tap;
        const std::string path =
            m_files.written(columnsText("Time (s),Ch1 (V),Ch2 (mV)", {t, scaled(f, 0.00225), scaled(a, 10 * perG)}));
        VERIFY_HOLDS(refusalOf(path), "options.sensitivity: the force is in volts");
        VERIFY_HOLDS(refusalOf(path, {.sensitivities = {readSensitivity("2.25mV/N")}}), "the response is in volts");
        QVERIFY(givesTheMode(path, {.sensitivities = {readSensitivity("100 g/V"), readSensitivity("2,25 mV/N")}}));
        QVERIFY(givesTheMode(
            path, {.sensitivities = {readSensitivity("10.008mV/lbf"), readSensitivity("1.0197 mV/(m/s^2)")}}));
        VERIFY_HOLDS(refusalOf(m_files.written(columnsText("Time,Voltage_0,Voltage_1", {t, f, a}))), "volts");
        VERIFY_HOLDS(refusalOf(m_files.written(columnsText("Time (s),Force (N),Accel (counts)", {t, f, a}))),
                     "\"counts/N\" is no unit");
        VERIFY_HOLDS(refusalOf(m_files.written(m_curve.uff({1, 1, 1, 1}, 1, "V"))), "volts");
        for (const char* wrong : {"10", "10 mV", "mV/g", "0mV/g", "10 mV/Hz"})
            VERIFY_HOLDS(errorOf([&] { static_cast<void>(readSensitivity(wrong)); }), "must be like");
        // What is known of the units is used, and the rest is named.
        const std::string half = m_files.written(columnsText("Time (s),Force (lb),Accel", {t, scaled(f, perPound), a}));
        QVERIFY(givesTheMode(half));
        VERIFY_HOLDS(textOf(readFrfs({half}).warnings), "does not say its unit, so it is read as m/s^2");
        VERIFY_HOLDS(textOf(readFrfs({half}, {.units = "g/N"}).warnings), "another unit");
    }

    void aClippedHitIsNamedAndLeftOut() {
        const auto& [rows, t, f, a] = m_tap;
        const std::string header = "Time (s),Force (N),Accel (m/s2)";
        const auto warningsOf = [&](const std::vector<Values>& columns) {
            return textOf(readFrfs({m_files.written(columnsText(header, columns))}).warnings);
        };
        VERIFY_HOLDS(warningsOf({t, clamped(f, 170), a}), "The force of hit 1 is clipped");
        VERIFY_HOLDS(warningsOf({t, scaled(clamped(f, 120), -1), a}), "The force of hit 1 is clipped");
        VERIFY_HOLDS(warningsOf({t, f, clamped(a, 0.6 * std::ranges::max(a))}), "The response to hit 1 is clipped");
        const SimulatedTap light(100, 2);
        const std::vector<Values> both{joined({t, t}), clamped(joined({f, light.force}), 120),
                                       joined({a, light.acceleration})};
        VERIFY_HOLDS(warningsOf(both), "Hit 1 is clipped by the range of the input, and is left out");
        QVERIFY(givesTheMode(m_files.written(columnsText(header, both))));
    }

    void triggeredHitsAreAveragedHoweverTheyAreJoined() {
        const std::array taps{m_tap, SimulatedTap(120, 2), SimulatedTap(260, 3)};
        const auto lvm = [&](bool times, const char* step, bool headings, double apartS) {
            QString text = "LabVIEW Measurement\t\nSeparator\tTab\n***End_of_Header***\t\n";
            for (std::size_t n = 0; n < taps.size(); ++n) {
                if (headings || n == 0)
                    text += QString(
                                "\t\nChannels\t2\nY_Unit_Label\tg\tPounds\nDelta_X\t%1\t%1\n***End_of_Header***\nX_"
                                "Value\tTip\tForce\tComment\n")
                                .arg(step);
                for (std::size_t i = 0; i < taps.at(n).times.size(); ++i)
                    text +=
                        (times ? QString::number(taps.at(n).times[i] + static_cast<double>(n) * apartS, 'f', 6) : "") +
                        QString::asprintf("\t%f\t%f\n", taps.at(n).acceleration[i] * perG,
                                          taps.at(n).force[i] * perPound);
            }
            return text.toStdString();
        };
        for (const std::string& text : {lvm(false, "7.8125E-5", true, 0), lvm(false, "0.000078", false, 0),
                                        replaced(lvm(true, "0.000078", false, 0), ".", ","),
                                        lvm(true, "0.000078", true, 3.7), lvm(true, "0.000078", true, 0.08)}) {
            const std::string path = m_files.written(text);
            const Parsed<std::vector<Frf>> curves = readFrfs({path});
            QVERIFY2(!textOf(curves.warnings).contains("hit", Qt::CaseInsensitive),
                     qPrintable(textOf(curves.warnings)));
            QVERIFY(curves.value.at(0).coherence.at(74) > 0.999);
            QVERIFY(givesTheMode(path));
        }
    }

    void hitsInTwoDirectionsAreNotAveraged() {
        const auto& [rows, t, f, a] = m_tap;
        const std::vector<Frf> curves =
            readFrfs({m_files.written(columnsText("Time (s),Force Y (N),Accel Y (g)", {t, f, a})),
                      m_files.written(columnsText("Time (s),Force X (N),Accel X (g)", {t, f, scaled(a, 2)}))})
                .value;
        QVERIFY(curvesAcross(curves, directCurves(curves, {}).value) ==
                (std::map<Axis, std::size_t>{{Axis::X, 1}, {Axis::Y, 0}}));
        const std::string header = "Time (s),Force (N),Accel (g)";
        VERIFY_HOLDS(textOf(readFrfs({m_files.written(columnsText(header, {t, f, a})),
                                      m_files.written(columnsText(header, {t, f, scaled(a, -0.5)}))})
                                .warnings),
                     "The hits do not agree");
    }

    void curvesInAnyOrderAndUnit() {
        const auto& [hz, rows, re, im, size, phase] = m_curve;
        const Values radians = scaled(hz, units::turn);
        for (const auto& [header, columns] : std::vector<std::pair<std::string, std::vector<Values>>>{
                 {"omega,Re (m/N),Im (m/N)", {radians, re, im}},
                 {"Angular frequency [radians/second],Real [mm/N],Imag [mm/N]",
                  {radians, scaled(re, 1e3), scaled(im, 1e3)}},
                 {"freq_rad_s,real_m_per_N,imag_m_per_N", {radians, re, im}},
                 {"Frequency,Real,Imag\nrad/sec,m/N,m/N", {radians, re, im}},
                 {"Line,Hz,Real (m/N),Imag (m/N)", {rows, hz, re, im}},
                 {"", {rows, hz, re, im}},
                 {R"("freq","re","im")", {rows, hz, re, im}},
                 {"#,Freq (kHz),Magnitude (m/N),Real (m/N),Imag (m/N)", {rows, scaled(hz, 1e-3), size, re, im}},
                 {"Frequency (Hz),Real (1e-6 m/N),Imag (1e-6 m/N)", {hz, scaled(re, 1e6), scaled(im, 1e6)}},
                 {"Frequency (cpm),Mag (in/lbs),Phase (radians)",
                  {scaled(hz, 60), scaled(size, units::poundForce / units::inch), phase}},
                 {"f,Re Hxy (m/N),Re Hxx (m/N),Im Hxy (m/N),Im Hxx (m/N)", {hz, scaled(re, 9), re, scaled(im, 9), im}}})
            QVERIFY2(givesTheMode(m_files.written(columnsText(header, columns))), header.c_str());
        QVERIFY(givesTheMode(m_files.written(",f,re (m/N),im (m/N),note\n" +
                                             replaced(columnsText("", {rows, hz, re, im}), "\n", ",ok\n"))));
        VERIFY_HOLDS(refusalOf(m_files.written(columnsText("Index,Real (m/N),Imag (m/N)", {rows, re, im}))),
                     "numbers of rows will not do");
        VERIFY_HOLDS(refusalOf(m_files.written(columnsText("Frequency (orders),Real,Imag", {hz, re, im}))),
                     "\"orders\" is not one of");
    }

    void mixedDecimalMarksAreRefusedByName() {
        const auto refusalWith = [&](const std::function<bool(int, int)>& comma) {
            std::string text = "Frequency (Hz);Real (um/N);Imaginary (um/N)\n";
            for (int row = 0; row < 40; ++row)
                text += std::to_string(10 * row) + (comma(row, 1) ? ";0,15" : ";0.15") +
                        (comma(row, 2) ? ";-0,01\n" : ";-0.01\n");
            return errorOf([&] { static_cast<void>(readFrfs({m_files.written(text)})); });
        };
        QCOMPARE(refusalWith([](int, int) { return true; }), "no error");
        VERIFY_HOLDS(refusalWith([](int row, int) { return row >= 30; }),
                     "line 32, column 2: \"0,15\" has another decimal mark");
        VERIFY_HOLDS(refusalWith([](int row, int) { return row % 2 == 0; }), "another decimal mark");
        VERIFY_HOLDS(refusalWith([](int, int column) { return column == 2; }),
                     "line 2, column 3: \"-0,01\" has another decimal mark");
    }

    void oddlyWrittenNumbersAreRefusedByName() {
        const auto refusalWith = [&](const std::string& separator, int firstRow, const std::string& real,
                                     const std::string& imaginary = "-1") {
            std::string text = "Frequency (Hz)" + separator + "Real (um/N)" + separator + "Imaginary (um/N)\n";
            for (int row = 0; row < 40; ++row)
                text += join({std::to_string(10 * row), row < firstRow ? "2" : real, imaginary + "\n"}, separator);
            return errorOf([&] { static_cast<void>(readFrfs({m_files.written(text)})); });
        };
        for (const char* separator : {",", ";", "\t"}) {
            // A real part is negative from its resonance to the end, which must not be left out as a footer.
            for (const int row : {0, 30}) {
                const QString place = QString("line %1, column 2: ").arg(row + 2);
                QCOMPARE(refusalWith(separator, row, "-0.15"), "no error");
                VERIFY_HOLDS(refusalWith(separator, row, "(0.15)"), place + "\"(0.15)\" is not read as a negative");
                VERIFY_HOLDS(refusalWith(separator, row, "0.15-"), place + "\"0.15-\" is not read as a negative");
                VERIFY_HOLDS(refusalWith(separator, row, "0.15 um/N"), place + "\"0.15 um/N\" has a unit");
            }
            // The last column is no remark.
            VERIFY_HOLDS(refusalWith(separator, 0, "2", "(0.15)"),
                         "line 2, column 3: \"(0.15)\" is not read as a negative");
        }
        VERIFY_HOLDS(refusalWith(";", 0, "(0,15)"), "line 2, column 2: \"(0,15)\" is not read as a negative");
    }

    void aLastRowThatWasCutShortIsLeftOut() {
        for (const char* last : {"400,2,-1.5e", "400,2,-1.5e-", "400,2,-", "400,2"}) {
            std::string text = "Frequency (Hz),Real (um/N),Imaginary (um/N)\n";
            for (int row = 0; row < 40; ++row) text += std::to_string(10 * row) + ",2,-1.5e-2\n";
            const Parsed<std::vector<Frf>> read = readFrfs({m_files.written(text + last)});
            QCOMPARE(read.value.at(0).values.size(), 40);
            QCOMPARE(read.warnings.size(), 1);
        }
    }

    void uffSaysWhichCurvesAreDirect() {
        const std::string path = m_files.written(m_curve.uff({1, 3, 1, 1}, 5) + m_curve.uff({1, 2, 1, 2}, 0.5) +
                                                 m_curve.uff({2, 1, 1, 1}, 3) + m_curve.uff({1, -1, 1, 1}, -1));
        const std::vector<Frf> curves = readFrfs({path}).value;
        QVERIFY(directCurves(curves, {}).value == (std::vector<std::size_t>{1, 3}));
        QVERIFY(directCurves(curves, Axis::Y).value == std::vector<std::size_t>{1});
        QCOMPARE(curvesAcross(curves, {1, 3}).at(Axis::X), 3);
        QVERIFY(givesTheMode(path, {.direction = Axis::X}));
        QVERIFY(receptanceOf(curves[3]).warnings.empty());
        VERIFY_HOLDS(errorOf([&] { static_cast<void>(receptanceOf(curves[0])); }), "is a cross FRF");
        VERIFY_HOLDS(textOf(receptanceOf(curves[2]).warnings), "transfer FRF, from point 1 to point 2");
        VERIFY_HOLDS(refusalOf(m_files.written(m_curve.uff({1, 5, 1, 5}, 1))), "cross");
        VERIFY_HOLDS(textOf(readFittedModes(m_files.written(m_curve.uff({1, 1, 1, 1}, -1)), {}).warnings),
                     "sign of the FRF was turned");
    }

    void matFilesOfManyShapes() {
        const auto& [rows, t, f, a] = m_tap;
        const Values g = scaled(a, perG);
        const std::vector<std::vector<matvar_t*>> files{
            {matNumbers("data", {a, f, t})},
            {matChannels(
                {{"Tip X", "g", scaled(g, 0.05)}, {"Tip Y", "G's", g}, {"Hammer Y", "lbs", scaled(f, perPound)}})},
            {matNumbers("accel_g", {g}), matNumbers("force_lbf", {scaled(f, perPound)}),
             matNumbers("time_ms", {scaled(t, 1e3)})},
            {matNumbers("x", {f}), matNumbers("y", {g}), matText("y_unit", "g"), matNumbers("dt", {{1 / tapRateHz}}),
             matNumbers("n", {rows})},
            {matNumbers("FRF", {m_curve.hz, m_curve.real, m_curve.imaginary})}};
        for (const std::vector<matvar_t*>& variables : files) {
            const std::string path = m_files.fresh(".mat");
            mat_t* file = Mat_CreateVer(path.c_str(), nullptr, MAT_FT_MAT5);
            const std::string first = variables.front()->name;
            for (matvar_t* variable : variables) {
                Mat_VarWrite(file, variable, MAT_COMPRESSION_NONE);
                Mat_VarFree(variable);
            }
            Mat_Close(file);
            QVERIFY2(givesTheMode(path), first.c_str());
        }
    }

    void otherFormatsAreNamedWithTheirExport() {
        const std::string zeros(64, '\0');
        VERIFY_HOLDS(refusalOf(m_files.written("TDSm" + zeros)),
                     "NI TDMS, which cannot be read. Export its numbers from the program that made it, as one of: LVM");
        VERIFY_HOLDS(refusalOf(m_files.written("\x93NUMPY" + zeros)), "savemat");
        VERIFY_HOLDS(refusalOf(m_files.written("x" + zeros, ".DXD")), "Dewesoft");
        VERIFY_HOLDS(refusalOf(m_files.written("\x1F\x8B" + zeros)), "unpack it first");
        QVERIFY(givesTheMode(m_files.written(m_curve.uff({1, 1, 1, 1}, 1), ".tdms")));
    }

    void anImplausibleStiffnessOrSignIsWarnedOf() {
        Project job = loadCase("aluminium-job");
        const auto warningsFor = [&](double nUm) {
            return textOf(checkToolModes(job, {FittedMode{900, nUm * 1e6, 0.03}}));
        };
        // A solid carbide cantilever of 12 by 60 mm has 8.3 N/µm, and flutes and a holder make it softer.
        QCOMPARE(warningsFor(4), "");
        VERIFY_HOLDS(warningsFor(40), "Too stiff a tool");
        VERIFY_HOLDS(warningsFor(0.4), "the tool is tight");
        job = loadCase("peer-textbook");
        QCOMPARE(warningsFor(40), "");
        VERIFY_HOLDS(textOf(fitModes(laggingCurve({{900, 9e9, 0.03}}, 0), {}).warnings), "implausible");
        VERIFY_HOLDS(textOf(receptanceOf(laggingCurve({{700, 9e6, 0.03}, {1500, -12e6, 0.03}}, 0)).warnings),
                     "wrong over a part");
    }

    void aFitIsFaithfulAndItsPriorsCoverItsMisses() {
        const std::vector<FittedMode> truth{{800, 15e6, 0.03}, {1150, 300e6, 0.025}, {1900, 40e6, 0.04}};
        const ModalFit exact = fitModes(laggingCurve(truth, 0), {});
        QCOMPARE(exact.modes.size(), truth.size());
        for (std::size_t i = 0; i < truth.size(); ++i) {
            VERIFY_CLOSE(exact.modes[i].stiffness, truth[i].stiffness, 0.01);
            VERIFY_CLOSE(exact.modes[i].dampingRatio, truth[i].dampingRatio, 0.01);
        }
        QCOMPARE(textOf(exact.warnings), "");
        // A sensor that lags gives a curve that no modes have.
        const Frf lagging = laggingCurve(truth, 6e-5);
        const ModalFit fit = fitModes(lagging, {});
        VERIFY_HOLDS(textOf(fit.warnings), "% deeper than those of the curve");
        QVERIFY(lobeRatio(lagging, fit, 0.95) > 1.1);
        QVERIFY(fit.modes.front().errors[1] > std::log(1.1));
    }

    void aRealToolTipKeepsItsModesAndIsSafe() {
        const std::string path = dataPath("../../../shared/public/frf/ubc_tooltip_H11.txt");
        if (!QFile::exists(QString::fromStdString(path))) QSKIP("../shared/public is absent");
        const Frf receptance = receptanceOf(readFrfs({path}).value.front()).value;
        const ModalFit fit = fitModes(receptance, {});
        const auto nearest = [&](double hz) {
            return std::ranges::min(fit.modes, {},
                                    [hz](const FittedMode& mode) { return std::abs(mode.frequencyHz - hz); });
        };
        VERIFY_NEAR(nearest(3890).frequencyHz, 3890, 15);
        VERIFY_NEAR(nearest(1985).dampingRatio, 0.048, 0.003);
        VERIFY_CLOSE(lobeRatio(receptance, fit, 0.5), 1, 0.1);
        // What the priors call 95 % stable lies below the curve's own lobes.
        Project project =
            loadCase("peer-textbook", {"tool.diameter_mm=20", "tool.teeth=3", "cut.radial_depth_mm=10",
                                       "range.depth_mm=0,200", "range.speed_rpm=3000,20000", "range.speed_points=60"});
        project.modes.clear();
        for (const Axis axis : {Axis::X, Axis::Y})
            takeTapTest(project, priorOfFit(fit.modes, Body::Tool, MillingMode{Body::Tool, axis}), {});
        const LimitCurves band =
            learnedLobes(learn(project, {.solver = SolverKind::ZeroOrder, .samples = 128})).band.value();
        const Lobes measured = findMeasuredLobes(project, {receptance, receptance}, band.speedsRpm);
        for (std::size_t i = 0; i < band.speedsRpm.size(); ++i) QVERIFY(band.lowMm[i] < limitMm(measured.profiles[i]));
    }

private:
    static bool givesTheMode(const std::string& path, const MeasurementChoices& choices = {}) {
        const std::vector<FittedMode> modes = readFittedModes(path, choices).value;
        return modes.size() == 1 && near(modes[0].frequencyHz / tappedMode.frequencyHz, 1, 5e-4) &&
               near(modes[0].stiffness / tappedMode.stiffness, 1, 0.01) &&
               near(modes[0].dampingRatio / tappedMode.dampingRatio, 1, 0.01);
    }

    static QString refusalOf(const std::string& path, const MeasurementChoices& choices = {}) {
        return errorOf([&] { static_cast<void>(readFittedModes(path, choices)); });
    }

    SimulatedTap m_tap;
    SimulatedCurve m_curve;
    ScratchFiles m_files;
};

QTEST_GUILESS_MAIN(TapFilesTest)
#include "tap_files_test.moc"
