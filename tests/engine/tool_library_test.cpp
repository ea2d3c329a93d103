#include <QDir>
#include <QTemporaryDir>

#include "engine/base/text.h"
#include "engine/io/files.h"
#include "engine/io/json_text.h"
#include "engine/milling/io/cam/fusion_presets.h"
#include "engine/milling/io/cam/tools_archive.h"
#include "engine/milling/model/milling_project.h"
#include "tests/support/cases.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

namespace {

std::string sampleLibrary(const std::string& name) {
    return readFile(dataPath("samples/" + name), mostTextBytes);
}

/// From JSON with apostrophes for its quotes.
Parsed<ToolLibrary> libraryFrom(const std::string& json, const std::string& path = {}) {
    return parseToolLibrary(replaced(json, "'", "\""), path);
}

CamTool fusionToolWith(const std::string& geometry, const std::string& type = "flat end mill",
                       const std::string& unit = "millimeters") {
    return libraryFrom("{'data': [{'type': '" + type + "', 'unit': '" + unit + "', 'geometry': {" + geometry + "}}]}")
        .value.tools.at(0);
}

CamTool freeCadToolWith(const std::string& parameters, const std::string& shape = "'shape': 'endmill.fcstd'") {
    return libraryFrom("{" + shape + ", 'parameter': {" + parameters + "}}").value.tools.at(0);
}

QString reasonAgainst(const CamTool& tool) {
    return tool.objection ? QString::fromStdString(tool.objection->text()) : "usable";
}

Project projectWithSizeOf(const CamTool& tool) {
    Project project;
    millingOf(project).tool = {tool.diameterMm.value(), tool.teeth.value_or(2)};
    return project;
}

/// Whether `after` is `before` with something put in at one place.
bool onlyGained(const std::string& before, const std::string& after) {
    return after.size() > before.size() &&
           after.ends_with(before.substr(std::ranges::mismatch(before, after).in1 - before.begin()));
}

}  // namespace

/// Reading the libraries of CAM programs, and writing presets back.
class ToolLibraryTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void fusionHasAUnitForEachToolAndHolder() {
        for (const char* name : {"tools-fusion.json", "tools-fusion.tools"}) {
            const std::vector<CamTool> tools = parseToolLibrary(sampleLibrary(name)).value.tools;
            QCOMPARE(tools.size(), 5U);
            const CamTool& rougher = tools[0];
            QVERIFY(rougher.usable() && rougher.diameterMm == 12.0 && rougher.teeth == 4 && rougher.number == 7);
            QVERIFY(rougher.fluteLengthMm == 26.0 && rougher.stickOutMm == 40.0);
            QCOMPARE(rougher.holder.value().lengthMm, 76.2);
            // A stepped cantilever with its load 40 mm beyond the end.
            const auto cube = [](double mm) { return mm * mm * mm; };
            const double compliance =
                (cube(65.4) - cube(40)) / std::pow(38.1, 4) + (cube(116.2) - cube(65.4)) / std::pow(50.8, 4);
            VERIFY_CLOSE(rougher.holder->diameterMm(40), std::pow((cube(116.2) - cube(40)) / compliance, 0.25), 0.001);
            const CamTool& inch = tools[1];
            QCOMPARE(inch.name, "1/2\" Fräser");
            QVERIFY(inch.usable() && inch.diameterMm == 12.7 && inch.fluteLengthMm == 31.75 &&
                    inch.material == ToolMaterial::Steel);
            QVERIFY(inch.stickOutDoubt().text().find("default") != std::string::npos);
            QVERIFY(rougher.stickOutDoubt().text().find("default") == std::string::npos);
            QCOMPARE(tools[2].name, "6 mm ball end mill");
            QVERIFY(tools[4].usable() && !tools[4].teeth && !tools[4].stickOutMm && !tools[4].fluteLengthMm);
        }
    }

    void whatIsNotModelledIsNeverAnEndMill() {
        for (const char* type :
             {"chamfer mill", "drill", "slot mill", "tapered mill", "thread mill", "turning general", "new kind"})
            VERIFY_HOLDS(reasonAgainst(fusionToolWith("'DC': 6", type)), type);
        VERIFY_HOLDS(reasonAgainst(fusionToolWith("'DC': 50", "face mill")), "lead angle");
        QCOMPARE(fusionToolWith("'DC': 50, 'TA': 30", "face mill").shaped({50}).leadAngleDeg, 60.0);
        QCOMPARE(fusionToolWith("'DC': 6", "ball end mill").shaped({6}).cornerRadiusMm, 3.0);
        QCOMPARE(reasonAgainst(fusionToolWith("'DC': 6, 'RE': 1", " Bull Nose End Mill")), "usable");
        for (const auto& [geometry, reason] : {std::pair("'DC': 6, 'RE': 4", "corner radius of 4 mm"),
                                               {"'DC': 6, 'TA': 3", "Tapered"},
                                               {"'DC': 6, 'HAND': false", "left-handed"},
                                               {"'DC': 0.2", "outside"},
                                               {"'DC': -6", "DC of \"-6\""},
                                               {"'DC': [6]", "DC of"},
                                               {"'DC': 6, 'NOF': 2.5", "NOF"},
                                               {"'DC': null", "no diameter"}})
            VERIFY_HOLDS(reasonAgainst(fusionToolWith(geometry)), reason);
        VERIFY_HOLDS(reasonAgainst(fusionToolWith("'DC': 1", "flat end mill", "")), "millimetres or inches");
        for (const char* shape : {"'shape': 'v-bit.fcstd'", "'shape': 'my_endmill_ball.fcstd'",

                                  "'name': 'Endmill'"})
            VERIFY_HOLDS(reasonAgainst(freeCadToolWith("'Diameter': '6 mm'", shape)), "not modelled");
        QVERIFY(freeCadToolWith("'Diameter': '6 mm'", "'shape': 'C:\\\\Shape\\\\EndMill.FCStd'").usable());
        for (const char* mixed : {"'shape': 'ballend.fcstd', 'shape-type': 'Endmill'",
                                  "'shape': 'endmill.fcstd', 'shape-type': 'Ballend'"}) {
            const CamTool tool = freeCadToolWith("'Diameter': '6 mm'", mixed);
            QVERIFY(!tool.usable() || tool.cornerRadiusMm == 3);
        }
        const char* bullNose = "'shape': 'bullnose.fcstd'";
        QCOMPARE(freeCadToolWith("'Diameter': '10 mm', 'FlatRadius': '4 mm'", bullNose).cornerRadiusMm, 1.0);
        QCOMPARE(freeCadToolWith("'Diameter': '6 mm'", "'shape': 'ballend.fcstd'").cornerRadiusMm, 3.0);
        VERIFY_HOLDS(reasonAgainst(freeCadToolWith("'Diameter': '10 mm'", bullNose)), "how large");
    }

    void freeCadSpellsALengthInManyWays() {
        for (const char* text :
             {"31.75 mm", "31,750 mm", "31.750mm", "3,175 cm", "0.03175 m", "1.25 in", "1,2500 in", "1.250 \\'",
              "1250 thou", "1\\' + 1/4\\'", "1 1/4\\'", "1-1/4 in", "5/4 in", "31750 \\u00b5m", " 31.75 MM ", "31.75"})
            VERIFY_NEAR(freeCadToolWith("'Diameter': '" + std::string(text) + "'").diameterMm.value_or(0), 31.75, 1e-9);
        for (const char* text : {"6 furlongs", "mm", "1/0 in", "1.5/2 in", "1\\u0027", "6 mm 8 mm", "/2"})
            VERIFY_HOLDS(reasonAgainst(freeCadToolWith("'Diameter': '" + std::string(text) + "'")), "no size");
        for (const char* flutes : {"0", "'0'", "''", "null"}) {
            const CamTool tool = freeCadToolWith("'Diameter': 6, 'Flutes': " + std::string(flutes));
            QVERIFY(tool.usable() && !tool.teeth && !tool.stickOutMm);
        }
    }

    void aFreeCadLibraryFindsItsToolsAfterAMove() {
        const QTemporaryDir folder;
        for (const char* name : {"Bit", "Library"}) QDir(folder.path()).mkdir(name);
        const std::string root = folder.path().toStdString();
        writeFileAtomically(root + "/Bit/a.fctb", sampleLibrary("tool-freecad.fctb"));
        writeFileAtomically(root + "/Bit/broken.fctb", "{");
        const auto read = [&](const std::string& list) {
            return libraryFrom("{'tools': [" + list + "]}", root + "/Library/all.fctl");
        };
        const auto [library, warnings] = read(
            "{'nr': 4, 'path': 'a.fctb'}, {'path': 'gone.fctb'}, {'path': 'broken.fctb'}, {'path': "
            "'C:\\\\Users\\\\Bit\\\\a.fctb'}, {'path': '../Bit/a.fctb'}");
        QCOMPARE(library.tools.size(), 3U);
        QVERIFY(library.tools[0].number == 4 && library.tools[2].diameterMm == 3.175 &&
                library.tools[1].fluteLengthMm == 12.0);
        VERIFY_HOLDS(QString::fromStdString(warnings.at(0).text()),
                     QRegularExpression("gone.fctb.*broken.fctb: line 1"));
        VERIFY_HOLDS(errorOf([&] { read("{'path': 'gone.fctb'}, {'path': '.'}"); }), "none of its tools");
    }

    void aToolIsFoundByItsNameOrNotAtAll() {
        std::vector<CamTool> tools = parseToolLibrary(sampleLibrary("tools-fusion.json")).value.tools;
        const auto nameOfFound = [&](const char* name) { return toolNamed(tools, name, "--tool-name").name; };
        for (const char* name : {"Rougher 12", "ROUGHER  12", "r-1204", "#1", "12 mm 4 flutes"})
            QCOMPARE(nameOfFound(name), "Rougher 12");
        QCOMPARE(nameOfFound("FRÄSER"), "1/2\" Fräser");
        QCOMPARE(searchTools(tools, "6 mm"), std::vector<std::size_t>{2});
        QCOMPARE(searchTools(tools, "12,7"), std::vector<std::size_t>{1});
        QCOMPARE(searchTools(tools, "12"), std::vector<std::size_t>{0});
        VERIFY_HOLDS(errorOf([&] { nameOfFound("Drill"); }), "not modelled");
        VERIFY_HOLDS(errorOf([&] { nameOfFound("Reamer"); }), "no tool \"Reamer\"");
        VERIFY_HOLDS(errorOf([&] { nameOfFound(""); }), "5 tools fit");
        tools.push_back(tools[0]);
        VERIFY_HOLDS(errorOf([&] { nameOfFound("Rougher 12"); }), QRegularExpression("2 tools fit.*#1.*#6"));
    }

    void damageIsRefused() {
        const auto refusal = [](const std::string& bytes) {
            return errorOf([&] { static_cast<void>(parseToolLibrary(bytes)); });
        };
        const std::string json = sampleLibrary("tools-fusion.json");
        const std::string zip = sampleLibrary("tools-fusion.tools");
        VERIFY_HOLDS(refusal(json.substr(0, 900)), QRegularExpression("^line \\d+, column \\d+: not valid JSON"));
        VERIFY_HOLDS(refusal(zip.substr(0, 300)), "damaged");
        VERIFY_HOLDS(refusal(zip.substr(0, 200) + "??" + zip.substr(202)), "damaged");
        std::string misnamed = zip;
        misnamed.at(misnamed.rfind("tools.json") + 1) = 0;
        VERIFY_HOLDS(refusal(misnamed), "damaged");
        VERIFY_HOLDS(refusal(sampleLibrary("cuts.xlsx")), "not of one tool library");
        VERIFY_HOLDS(refusal("{\"format\": 1}"), "is not a tool library");
        VERIFY_HOLDS(refusal("12"), "is not a tool library");
        VERIFY_HOLDS(refusal("{\"data\": []}"), "holds no tools");
        VERIFY_HOLDS(refusal("{\"data\": [1]}"), "data.0");
        VERIFY_HOLDS(refusal(std::string(100000, '[')), "nested");
        VERIFY_HOLDS(refusal(""), "is empty");
        // The size of what is packed, as the archive's list gives it.
        std::string bomb = zip;
        bomb.replace(bomb.rfind("PK\1\2") + 24, 4, "\0\0\0\x40", 4);
        VERIFY_HOLDS(refusal(bomb), QRegularExpression("limit of 128 MB|damaged"));
        const QTemporaryDir folder;
        QFile huge(folder.filePath("huge.json"));
        QVERIFY(huge.open(QIODevice::WriteOnly) && huge.resize(129 << 20));
        VERIFY_HOLDS(errorOf([&] { static_cast<void>(readToolLibrary(huge.fileName().toStdString())); }),
                     "huge.json: is larger than the limit of 128 MB");
    }

    void aCatalogueIsPastTheLimitsOfAProject() {
        std::string json = "{'data': [";
        const std::string rest = "', 'note': '" + std::string(32000, 'x') + "', 'curve': [0" +
                                 replaced(std::string(2000, '.'), ".", ",0") + "]},";
        for (int i = 0; i < 1000; ++i)
            json += "{'type': 'flat end mill', 'unit': 'inches', 'geometry': {'DC': 1}, 'product-id': 'P" +
                    std::to_string(i) + rest;
        json.back() = ']';
        QVERIFY(std::ssize(json) > mostTextBytes);
        const std::vector<CamTool> tools = libraryFrom(json + "}").value.tools;
        QCOMPARE(tools.size(), 1000U);
        QCOMPARE(searchTools(tools, "p999"), std::vector<std::size_t>{999});
    }

    void presetsLeaveEveryOtherByteAlone() {
        const std::string source = "\uFEFF" + replaced(sampleLibrary("tools-fusion.json"), "\n", "\r\n");
        const ToolLibrary library = parseToolLibrary(source).value;
        const std::vector<CutPreset> cuts{{"Slot \"A\"", {8000, 5.08}, {MillingDirection::Down, 2.54, 0.0508}, 0.97},
                                          {"Light", {9000, 20}, {MillingDirection::Up, 1, 0.1}, 0.99}};
        std::vector<Json> values;
        for (const std::size_t index : {0, 1, 4}) {
            const CamTool& tool = library.tools[index];
            const Project project = projectWithSizeOf(tool);
            QCOMPARE(toolOfProject(library, project), index);
            const std::string copy = libraryWithPresets(library, tool, project, cuts, "copy.json");
            QVERIFY(onlyGained(source, copy));
            QCOMPARE(libraryWithPresets(parseToolLibrary(copy).value, tool, project, cuts, "again"), copy);
            QCOMPARE(unpackedLibrary(libraryWithPresets(library, tool, project, cuts, "copy.TOOLS"), {}), copy);
            values.push_back(parseJson(copy)["data"][tool.entry]["start-values"]);
        }
        const Json metric = values[0]["presets"][1];
        QVERIFY(values[0]["presets"].size() == 3 && values[2]["presets"].size() == 2 && values[1].size() == 3);
        QVERIFY(metric["n"] == 8000 && metric["v_f"] == 1625.6 && metric["stepdown"] == 5.08 &&
                metric["stepover"] == 2.54);
        QVERIFY(metric["tool-coolant"] == "air" && metric["v_f_plunge"] == 200 &&
                metric["guid"] != values[0]["presets"][2]["guid"]);
        VERIFY_NEAR(metric["v_c"].get<double>(), 301.593, 0.001);
        const Json inch = values[1]["Slot \"A\""];
        QVERIFY(inch["f_z"] == 0.002 && inch["v_f"] == 48 && inch["stepdown"] == 0.2 && inch["stepover"] == 0.1);
        VERIFY_NEAR(inch["v_c"].get<double>(), 1047.198, 0.001);

        VERIFY_HOLDS(errorOf([&] {
                         static_cast<void>(libraryWithPresets(library, library.tools[0],
                                                              projectWithSizeOf(library.tools[1]), cuts, {}));
                     }),
                     "is another tool");
        const ToolLibrary freeCad = parseToolLibrary(sampleLibrary("tool-freecad.fctb")).value;
        VERIFY_HOLDS(errorOf([&] { static_cast<void>(checkPresetTool(freeCad, freeCad.tools[0], {})); }),
                     "Only a library of Fusion");
    }

    void filesThatOthersMade() {
        const std::string folder = dataPath("../../../shared/public/tools/");
        if (!QDir(QString::fromStdString(folder)).exists()) QSKIP("../shared/public is absent");
        const std::vector<CamTool> tools = readToolLibrary(folder + "fusion_non_ferrous.tools").value.tools;
        QCOMPARE(tools.size(), 13U);
        QCOMPARE(std::ranges::count_if(tools, &CamTool::usable), 7);
        const std::string name = "flat 6 mm 3 flutes";
        const std::string place;
        const CamTool& flat = toolNamed(tools, name, place);
        QVERIFY(flat.fluteLengthMm == 12.0 && flat.stickOutMm == 30.0);
        VERIFY_NEAR(flat.holder.value().lengthMm, 62.84, 0.01);
        const auto bit = [&](const char* file) { return readToolLibrary(folder + file).value.tools.at(0); };
        const CamTool mill = bit("freecad_end_mill.fctb");
        QVERIFY(mill.diameterMm == 3.17 && mill.teeth == 1 && mill.fluteLengthMm == 15.0 && mill.stickOutMm == 18.0);
        QVERIFY(!bit("freecad_no_flutes.fctb").teeth && !bit("freecad_slitting_saw.fctb").usable());
    }
};

QTEST_GUILESS_MAIN(ToolLibraryTest)
#include "tool_library_test.moc"
