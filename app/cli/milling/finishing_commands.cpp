#include "app/cli/milling/finishing_commands.h"

#include "app/cli/console.h"
#include "app/cli/figure_commands.h"
#include "app/cli/json_output.h"
#include "app/cli/measurement_commands.h"
#include "app/cli/measurement_output.h"
#include "app/cli/option_makers.h"
#include "app/cli/plot_file.h"
#include "app/cli/text_output.h"
#include "engine/base/number_text.h"
#include "engine/io/files.h"
#include "engine/io/project_file.h"
#include "engine/milling/service/cutter_choice.h"
#include "engine/milling/service/finishing.h"
#include "engine/model/validation.h"
#include "engine/results/receptance.h"
#include "engine/service/learn.h"
#include "widgets/milling/cutter_text.h"
#include "widgets/milling/wall_figure.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

/// What was learned, without a plan. Nothing is solved if the output cannot be written.
Analysis millingKnowledge(const Request& request) {
    if (!request.output.empty()) {
        requirePlottable(request);
        requireOutput(request, request.output);
    }
    return solve(request, [&](const Project& project, const TaskControl& control) {
        validateProcess(project, Milling::process());
        return knowledgeOf(project, learnOptionsFor(request, project), control);
    });
}

std::string finishingOutput(const Request& request, Json json, const std::string& text, const Analysis& known) {
    json["warnings"] = textsOf(known.warnings);
    if (!request.output.empty()) json["file"] = request.output;
    if (request.json) return formatJson(json);
    return text + (request.output.empty() ? "" : "Wrote " + request.output + "\n") +
           (request.saveAs.empty() ? "" : "Wrote " + request.saveAs + "\n");
}

Json wallBandJson(const WallBand& band, const char* place) {
    Json list = Json::array();
    for (std::size_t i = 0; i < band.places.size(); ++i)
        list.push_back({{place, rounded(band.places[i])},
                        {"error_um", rounded(band.medianUm[i])},
                        {"error_p05_um", rounded(band.lowUm[i])},
                        {"error_p95_um", rounded(band.highUm[i])}});
    return list;
}

std::string runSurface(const Request& request) {
    Analysis known = millingKnowledge(request);
    const Project& project = known.project;
    const std::optional<double> depthMm = request.depthMm ? request.depthMm : project.plan.depthMm;
    if (!depthMm) throw InputError({}, translate("Engine", "%1 (see --help)").arg("--depth is required"));
    const std::vector<double> speedsRpm = !request.speedsRpm.empty()                   ? request.speedsRpm
                                          : request.speedRpm && request.output.empty() ? std::vector{*request.speedRpm}
                                                                                       : project.range.speedsRpm();
    const CutPoint point{request.speedRpm.value_or(speedsRpm.back()), *depthMm};
    const WallErrors errors = findWallErrors(known, point, speedsRpm, false);
    std::vector<CutConditions> cuts(speedsRpm.size());
    std::ranges::transform(speedsRpm, cuts.begin(),
                           [&](double speedRpm) { return CutConditions{{speedRpm, *depthMm}, project.engagement()}; });
    const std::vector<double> chances = known.forecast->chances(cuts, {});
    if (!request.output.empty())
        writePlot(findWallErrors(known, point, evenlySpaced(project.range.speedRpm, 241), true), request);

    Json json{{"surface", wallBandJson(errors.bySpeed, "speed_rpm")}};
    TextRows rows{{"Speed (rpm)", "Error (um)", "5 to 95 %", "Stable", ""}};
    const auto rowOf = [](const WallBand& band, std::size_t i, const std::string& chance) {
        return std::vector{formatNumber(band.places[i], 6), formatNumber(band.medianUm[i], 3),
                           formatNumber(band.lowUm[i], 2) + " to " + formatNumber(band.highUm[i], 2), chance,
                           WallFigure::inWords(band.medianUm[i]).toStdString()};
    };
    for (std::size_t i = 0; i < speedsRpm.size(); ++i) {
        json["surface"][i]["p_stable"] = rounded(chances[i]);
        rows.push_back(rowOf(errors.bySpeed, i, Wording::chance(chances[i]).toStdString()));
    }
    if (request.speedRpm) {
        json["wall"] = wallBandJson(errors.byHeight, "height_mm");
        rows.push_back({"Height (mm)"});
        for (std::size_t i = 0; i < errors.byHeight.places.size(); i += 4)
            rows.push_back(rowOf(errors.byHeight, i, {}));
    }
    return finishingOutput(request, json, aligned(rows) + "The error holds only where the cut is stable.\n", known);
}

std::string runRevolution(const Request& request) {
    const Analysis known = millingKnowledge(request);
    Revolution revolution = Revolution::of(known.project.enabledCuts().empty() ? known.project : medianProject(known),
                                           {request.speedRpm.value(), request.depthMm.value()});
    if (!request.recording.empty()) {
        const Parsed<std::vector<Track>> tracks = readTracks(request.recording, request.measurement.file);
        warn(tracks.warnings);
        inFile(request.recording, [&] { revolution.compareWith(tracks.value); });
    }
    if (!request.output.empty()) writePlot(revolution, request);
    Json list = Json::array();
    TextRows rows{{"Angle (deg)", "x (N)", "y (N)", "z (N)", "Resultant (N)", "Torque (N m)"}};
    for (std::size_t i = 0; i < revolution.forces.size(); ++i) {
        const CuttingForce& force = revolution.forces[i];
        Json& entry = list.emplace_back();
        if (i % 20 == 0) rows.emplace_back();
        for (const auto& [key, value] : {std::pair("angle_deg", revolution.anglesDeg[i]),
                                         {"x_n", force.along[0]},
                                         {"y_n", force.along[1]},
                                         {"z_n", force.along[2]},
                                         {"resultant_n", force.resultant()},
                                         {"torque_n_m", force.torque}}) {
            entry[key] = rounded(value);
            if (i % 20 == 0) rows.back().push_back(formatNumber(value, 4));
        }
        for (const Axis axis : allAxes) {
            const std::vector<double>& measured = revolution.measuredN.at(static_cast<std::size_t>(axis));
            if (!measured.empty()) entry[std::string("measured_") + nameOf(axis) + "_n"] = rounded(measured[i]);
        }
    }
    return finishingOutput(request, {{"revolution", list}}, aligned(rows), known);
}

std::string runCutters(const Request& request) {
    if (!request.saveAs.empty()) requireOutput(request, request.saveAs);
    const Analysis known = millingKnowledge(request);
    Project shown = known.project;
    shown.pinned.clear();
    shown.range.speedRpm = request.job.speedsRpm.value_or(shown.range.speedRpm);
    const std::vector<RankedCutter> ranked = rankCutters(known, shown.range.speedRpm, ProgressLine().control());
    if (!request.output.empty())
        writePlot(CutterText::withBestPinned(shown, ranked),
                  std::ranges::find_if(ranked, &RankedCutter::present)->limit, request);
    if (!request.saveAs.empty()) writeProject(CutterText::withBestPinned(known.asked, ranked), request.saveAs);
    Json list = Json::array();
    for (const RankedCutter& cutter : ranked)
        list.push_back({{"teeth", cutter.tool.teeth},
                        {"pitch_deg", cutter.tool.pitchDeg},
                        {"removal_rate_cm3_min", rounded(cutter.rateCm3Min)},
                        {"speed_rpm", rounded(cutter.point.speedRpm)},
                        {"depth_mm", rounded(cutter.point.depthMm)},
                        {"present", cutter.present}});
    return finishingOutput(request, {{"cutters", list}}, aligned(CutterText::table(ranked)), known);
}

}  // namespace

std::vector<CommandSpec> finishingCommands() {
    const OptionSpecs shared =
        projectOptions() + readerOptions() +
        OptionSpecs{cutTablesOption(), shopOption(), outputOption("Also write its plot as PNG, PDF, SVG or CSV")};
    return {{{},
             "surface",
             "PROJECT",
             "The error of the finished wall at each speed",
             runSurface,
             shared + OptionSpecs{depthOption(), speedList(),
                                  number("--speed", "RPM", "Also the error up the wall at this speed",
                                         [](Request& r) -> auto& { return r.speedRpm; })}},
            {{},
             "revolution",
             "PROJECT",
             "Forces and torque over one revolution",
             runRevolution,
             shared +
                 OptionSpecs{required(speedOption()), required(depthOption()),
                             text("--recording", "FILE", "A dynamometer's record of that cut",
                                  [](Request& r) -> auto& { return r.recording; })} +
                 recordingOptions()},
            {{},
             "cutters",
             "PROJECT",
             "Rank numbers of teeth and uneven pitches",
             runCutters,
             shared + OptionSpecs{speedRangeOption("The speeds to choose from (those of the range)"),
                                  text("--save-as", "PROJECT", "Write the project with the best limits pinned",
                                       [](Request& r) -> auto& { return r.saveAs; })}}};
}

}  // namespace lobewise
