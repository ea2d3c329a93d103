#include "app/cli/milling/check_command.h"

#include "app/cli/console.h"
#include "app/cli/figure_commands.h"
#include "app/cli/job_options.h"
#include "app/cli/json_output.h"
#include "app/cli/measurement_output.h"
#include "app/cli/option_makers.h"
#include "app/cli/plot_file.h"
#include "app/cli/text_output.h"
#include "engine/base/text.h"
#include "engine/io/files.h"
#include "engine/io/moments.h"
#include "engine/io/project_file.h"
#include "engine/io/table/material_table.h"
#include "engine/milling/io/program/program_file.h"
#include "engine/milling/io/program/program_rewriting.h"
#include "engine/milling/service/program/check_program.h"
#include "engine/milling/service/program/mend_program.h"
#include "widgets/milling/program/program_text.h"
#include "widgets/wording.h"

#include <filesystem>

namespace lobewise {
namespace {

bool namesStockBox(const std::string& text) {
    return std::ranges::count(text, ':') > 0 && !lowerAscii(text).ends_with(".stl");
}

Parsed<ProgramSetup> askedSetup(const Request& request, const Program& program) {
    const ProgramRequest& asked = request.cam.program;
    ProgramSetup setup{.now = momentNow(),
                       .anyMaterial = parseMaterials(builtInMaterials()).value.back(),
                       .speedRpm = request.speedRpm,
                       .wearOffsets = asked.wear,
                       .options = request.learn};
    Messages warnings;
    const auto take = [&](auto parsed) {
        append(warnings, parsed.warnings);
        return std::move(parsed.value);
    };
    if (namesStockBox(asked.stock)) {
        const std::vector<std::string> spans = split(asked.stock, ',');
        if (spans.size() != 3)
            throw InputError(
                "--stock",
                translate("Engine", "must be like %1, not %2").arg("0:100,0:50,-20:0").arg(excerpt(asked.stock)));
        std::ranges::transform(spans, setup.stock.emplace().boxMm.begin(),
                               [](const std::string& span) { return intervalOption("--stock", span, "MM"); });
    } else if (!asked.stock.empty()) {
        setup.stock = take(readStock(asked.stock, program));
    }
    for (const auto& [number, path] : asked.jobs) {
        Request own = request;
        own.inputs = {path};
        setup.jobs[number] = {path, take(loadProject(own))};
    }
    if (!request.measurement.material.empty()) setup.material = take(askedMaterial(request, "--material"));
    if (request.shop.empty()) return {setup, warnings};
    setup.shop = take(shopAt(request.shop).read());
    setup.load = [folder = shopAt(request.shop)](const std::string& file) {
        return readProject(folder.pathOf(file)).value;
    };
    return {setup, warnings};
}

Json checkedOperationsJson(const ProgramCheck& check, std::span<const OperationMend> mends) {
    Json list = Json::array();
    for (std::size_t i = 0; i < check.operations.size(); ++i) {
        const ProgramOperation& given = check.program.operations[i];
        const ProgramTool& tool = check.program.tools[given.tool];
        const OperationCheck& own = check.operations[i];
        list.push_back({{"name", given.name},
                        {"tool", tool.number > 0 ? Json(tool.number) : Json()},
                        {"diameter_mm", rounded(tool.diameterMm)},
                        {"first_line", given.firstLine},
                        {"last_line", given.lastLine},
                        {"feed_length_mm", rounded(own.feedLengthMm)},
                        {"speed_rpm", rounded(own.speedRpm)},
                        {"seconds", rounded(own.seconds)},
                        {"p_stable", rounded(own.pStable)},
                        {"worst_line", own.worstMove ? Json(check.program.moves[*own.worstMove].line) : Json()},
                        {"grade", nameOf(own.grade)},
                        {"reason", own.reason.text()},
                        {"estimated", check.tools[given.tool].estimated}});
        if (mends.empty()) continue;
        const OperationMend& mend = mends[i];
        list.back()["mend"] = {{"speed_rpm", rounded(mend.speedRpm)},
                               {"seconds", rounded(mend.speedRpm ? mend.seconds : own.seconds)},
                               {"p_stable", rounded(mend.speedRpm ? mend.pStable : own.pStable)},
                               {"stepdown_mm", rounded(mend.stepDownMm)},
                               {"stepover_mm", rounded(mend.stepOverMm)},
                               {"advice", mend.advice.text()}};
    }
    return list;
}

Json checkedMoveJson(const ProgramCheck& check, std::size_t index) {
    const MoveCheck& move = check.moves[index];
    const bool cuts = move.engagement.radialDepthMm > 0;
    const auto ifCutting = [&](double value) { return cuts ? rounded(value) : Json(); };
    return {{"line", check.program.moves[index].line},
            {"kind", nameOf(check.program.moves[index].kind)},
            {"depth_mm", rounded(move.depthMm)},
            {"radial_depth_mm", move.depthMm ? rounded(move.engagement.radialDepthMm) : Json()},
            {"direction", cuts ? Json(nameOf(move.engagement.direction)) : Json()},
            {"entry_deg", ifCutting(move.entryDeg)},
            {"exit_deg", ifCutting(move.exitDeg)},
            {"chip_mm", move.pStable ? ifCutting(move.chipMm) : Json()},
            {"p_stable", rounded(move.pStable)},
            {"load", move.load > 0 ? rounded(move.load) : Json()},
            {"brief", move.brief},
            {"grade", nameOf(move.grade)}};
}

Json checkedToolsJson(const ProgramCheck& check) {
    Json list = Json::array();
    for (std::size_t i = 0; i < check.tools.size(); ++i) {
        const auto& [file, estimated, known, test] = check.tools[i];
        list.push_back({{"tool", check.program.tools[i].number},
                        {"description", check.program.tools[i].description},
                        {"job", file.empty() ? Json() : Json(file)},
                        {"estimated", estimated},
                        {"test", nullptr}});
        if (test)
            list.back()["test"] = {{"speed_rpm", test->speedRpm},
                                   {"depth_mm", test->depthMm},
                                   {"radial_depth_mm", test->engagement.radialDepthMm},
                                   {"direction", nameOf(test->engagement.direction)},
                                   {"feed_per_tooth_mm", test->engagement.feedPerToothMm}};
    }
    return list;
}

std::string checkText(const Request& request, const ProgramCheck& check, std::span<const OperationMend> mends,
                      const RewrittenProgram& copy) {
    TextRows facts{{"Stock:", ProgramText::of(check.stock).toStdString()}};
    for (std::size_t i = 0; i < check.tools.size(); ++i) {
        const std::optional<CutConditions>& test = check.tools[i].test;
        facts.push_back({"T" + std::to_string(check.program.tools[i].number) + ":",
                         ProgramText::of(check.tools[i]).toStdString() +
                             (test ? ". Test " + pointText(*test) + ", " +
                                         formatNumber(test->engagement.radialDepthMm) + " mm wide."
                                   : "")});
    }

    std::string text = aligned(facts) + "\n" + aligned(ProgramText::operations(check, mends)) + "\n" +
                       ProgramText::times(check, mends).toStdString() + "\n";
    for (std::size_t i = 0; request.cam.program.moves && i < check.moves.size(); ++i) {
        if (check.moves[i].grade != ProgramGrade::Air)
            text += "\n" + ProgramText::ofMove(check, i).toStdString() + "\n";
    }
    constexpr std::size_t mostShown = 20;
    for (const auto& [line, before, after] : std::span(copy.changes).first(std::min(copy.changes.size(), mostShown)))
        text += QString("Line %1: %2  ->  %3\n")
                    .arg(QString::number(line), Wording::line(before), Wording::line(after))
                    .toStdString();
    return text + (request.output.empty()
                       ? ""
                       : "Wrote " + request.output + "; lines changed: " + std::to_string(copy.changes.size()) + "\n");
}

std::string runCheck(const Request& request) {
    const ProgramRequest& asked = request.cam.program;
    Request reading = request;
    reading.inputs.push_back(asked.stock);
    for (const auto& [number, path] : asked.jobs) reading.inputs.push_back(path);
    if (!asked.report.empty() && !lowerAscii(asked.report).ends_with(".pdf"))
        throw InputError({}, translate("Engine", "must end in .pdf"), asked.report);
    for (const std::string& path : {request.output, asked.report}) {
        if (!path.empty()) requireOutput(reading, path);
    }
    const bool mending = asked.mend || !request.output.empty();
    ProgressLine progress;
    Program program = readProgram(request.input());
    auto [setup, warnings] = askedSetup(request, program);
    const Program original = mending ? program : Program();
    const auto check = std::make_shared<ProgramCheck>(
        checkProgram(std::move(program), setup, progress.control().part(0, mending ? 0.5 : 1)));
    append(warnings, check->warnings);
    std::vector<OperationMend> mends =
        mending ? mendProgram(*check, progress.control().part(0.5, 1)) : std::vector<OperationMend>();
    const RewrittenProgram copy = mending ? rewritten(original, mends) : RewrittenProgram();
    if (!request.output.empty()) writeFileAtomically(request.output, copy.text);
    if (!asked.report.empty())
        writePrintout(request.figure, asked.report, [&] {
            return ProgramText::printout(Wording::line(std::filesystem::path(request.input()).filename()), check,
                                         mends);
        });
    if (!request.json) return resultOutput(request, {}, checkText(request, *check, mends, copy), warnings);

    Json json{{"operations", checkedOperationsJson(*check, mends)},
              {"tools", checkedToolsJson(*check)},
              {"seconds", rounded(secondsOf(*check))}};
    for (const Interval& span : check->stock.boxMm) json["stock_mm"].push_back({span.low, span.high});
    for (std::size_t i = 0; asked.moves && i < check->moves.size(); ++i)
        json["moves"].push_back(checkedMoveJson(*check, i));
    if (mending) json.update({{"mended_seconds", rounded(secondsOf(*check, mends))}, {"changes", Json::array()}});
    for (const auto& [line, before, after] : copy.changes)
        json["changes"].push_back({{"line", line}, {"before", before}, {"after", after}});
    if (!request.output.empty()) json["file"] = request.output;
    return resultOutput(request, std::move(json), {}, warnings);
}

void readToolJob(Request& request, const std::string& option, const std::string& given) {
    const std::size_t sign = given.find('=');
    if (sign == std::string::npos || sign + 1 == given.size())
        throw InputError(option,
                         translate("Engine", "must be like %1, not %2").arg("1=rougher.lobewise").arg(excerpt(given)));
    const std::size_t first = lowerAscii(given).starts_with('t') ? 1 : 0;
    request.cam.program.jobs[static_cast<int>(countOption(option, given.substr(first, sign - first), 0, 999999))] =
        given.substr(sign + 1);
}

}  // namespace

CommandSpec checkCommand() {
    const auto of = [](auto member) { return [member](Request& r) -> auto& { return r.cam.program.*member; }; };
    return {
        {},
        "check",
        "PROGRAM",
        "Find the moves of a part program that will chatter, and mend its speeds",
        runCheck,
        OptionSpecs{
            text("--stock", "X0:X1,Y0:Y1,Z0:Z1", "A box in mm, or an STL file (proposed from the path)",
                 of(&ProgramRequest::stock)),
            {"--job", "TOOL=PROJECT", "The job of the tool with that number; repeatable", readToolJob},
            text("--shop", "FOLDER", "Take the other tools' jobs from there",
                 [](Request& r) -> auto& { return r.shop; }),
            text("--material", "NAME", "Of the stock, to match jobs and for estimates (that of a chosen job)",
                 [](Request& r) -> auto& { return r.measurement.material; }),
            number("--speed", "RPM", "For a program that sets none", [](Request& r) -> auto& { return r.speedRpm; }),
            flag("--wear", "Cutter compensation adds only wear, and no radius", of(&ProgramRequest::wear)),
            flag("--moves", "List every move", of(&ProgramRequest::moves)),
            flag("--mend", "Propose speeds and feeds", of(&ProgramRequest::mend)),
            outputOption("Write a copy with those"),
            text("--report", "FILE", "Write a page to print, as PDF", of(&ProgramRequest::report))} +
            readerOptions()};
}

}  // namespace lobewise
