#include <cmath>

#include "app/cli/console.h"
#include "app/cli/measurement_commands.h"
#include "app/cli/measurement_output.h"
#include "app/cli/option_makers.h"
#include "app/cli/option_values.h"
#include "app/cli/text_output.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/identification/job_listening.h"
#include "engine/identification/several_cuts.h"
#include "engine/model/validation.h"
#include "engine/service/fix.h"

namespace lobewise {
namespace {

void checkFix(const Request& request, const std::optional<Project>& project) {
    const MeasurementRequest& asked = request.measurement;
    requireWithin(asked.listening.speedRpm, limits::speedRpm, "--speed");
    for (const Cut& cut : asked.tried) requireWithin(cut.speedRpm, limits::speedRpm, "--tried");
    requireWithin(asked.chatterHz.value_or(100), heardRangeHz, "--chatter-hz");
    requireWithin(request.depthMm.value_or(1), limits::depthMm, "--depth");
    requireWithin(asked.feedMmMin.value_or(1), {1e-3, 1e6}, "--feed-rate");
    if (asked.chatterHz && !request.recording.empty())
        throw InputError("--chatter-hz", translate("Engine", "cannot go with %1").arg("--recording"));
    if (!project && !asked.chatterHz && request.recording.empty())
        throw InputError("--chatter-hz", translate("Engine", "is missing, and so is %1").arg("--recording"));
    if (project && !request.depthMm) throw InputError("--project", translate("Engine", "needs %1").arg("--depth"));

    static_cast<void>(asked.teethFor(project));
}

double recordedChatterHz(const Request& request, const std::optional<Project>& project, Messages& warnings) {
    ListeningOptions options = request.measurement.listening;
    options.teeth = request.measurement.teethFor(project);
    const Parsed<std::vector<Track>> tracks = readTracks(request.recording, request.measurement.file);
    append(warnings, tracks.warnings);
    const Track& track = trackToJudge(tracks.value, warnings);
    return inFile(request.recording, [&] {
        return chatterHzOf(listenToEach(track, project ? withModesOf(*project, options) : options).whole);
    });
}

std::string fixOutput(const Request& request, const std::optional<Project>& project, const ChatterFix& fix,
                      std::optional<double> chatterHz, const Messages& warnings) {
    const auto lighter = [](const std::optional<CutConditions>& cut, bool width) {
        if (!cut) return Json();
        Json json{{"speed_rpm", cut->speedRpm}, {"depth_mm", cut->depthMm}};
        if (width) json["radial_depth_mm"] = cut->engagement.radialDepthMm;
        return json;
    };
    Json json{{"chatter_hz", rounded(chatterHz)},
              {"speeds", Json::array()},
              {"shallower", lighter(fix.shallower, false)},
              {"narrower", lighter(fix.narrower, true)}};
    TextRows rows{{"Speed (rpm)", "Feed (mm/min)", "Spindle override", "Feed override", "Chance"}};
    const double programmedRpm = request.measurement.listening.speedRpm;
    std::optional<double> programmedFeed = request.measurement.feedMmMin;
    if (!programmedFeed && project) programmedFeed = project->feedRateMmMin(programmedRpm, project->engagement());
    for (const SpeedTry& each : fix.speeds) {
        const std::optional<double> feed = each.feedMmMin(programmedRpm, programmedFeed);
        const double feedPercent = each.feedOverridePercent(project && !project->hasWidth());
        json["speeds"].push_back({{"speed_rpm", each.speedRpm},
                                  {"override_percent", each.overridePercent},
                                  {"feed_mm_min", rounded(feed)},
                                  {"feed_override_percent", feedPercent},
                                  {"p_stable", rounded(each.pStable)}});
        rows.push_back(
            {formatNumber(each.speedRpm), feed ? formatNumber(*feed, 4) : "-",
             formatNumber(each.overridePercent) + " %", formatNumber(feedPercent) + " %",
             each.pStable ? formatNumber(std::clamp(std::round(100 * *each.pStable), 1.0, 99.0)) + " %" : "-"});
    }
    const std::string heard = chatterHz ? "Chatter at " + formatNumber(*chatterHz, 4) + " Hz. " : "";
    return resultOutput(
        request, json,
        heard + (fix.speeds.empty() ? "No speed is left to try.\n"
                                    : "Keep the depth and the width, and try in turn:\n" + aligned(rows)),
        warnings);
}

std::string runFix(const Request& request) {
    const MeasurementRequest& asked = request.measurement;
    auto [project, warnings] = targetOf(request);
    checkFix(request, project);
    std::vector<Cut> tries = asked.tried;
    tries.insert(tries.begin(), makeCut({asked.listening.speedRpm, 0}, CutResult::Unstable));
    tries.front().chatterHz =
        request.recording.empty() ? asked.chatterHz : recordedChatterHz(request, project, warnings);
    ChatterFix fix;
    if (project) {
        for (Cut& cut : tries) {
            cut.depthMm = request.depthMm.value_or(0);
            project = withChatter(*project, cut);
        }
        fix = fixChatter(*project, asked.listening.speedRpm, request.job.speedsRpm, learnOptionsFor(request, *project));
        Request reading = request;
        reading.inputs.push_back(request.recording);
        saveCopy(reading, project, [](Project& /*copy*/) {});
    } else {
        fix = fixChatter(asked.listening.teeth, tries, request.job.speedsRpm);
    }
    append(warnings, fix.warnings);
    return fixOutput(request, project, fix, tries.front().chatterHz, warnings);
}

OptionSpec triedOption() {
    return {"--tried", "RPM[:HZ],...", "Other speeds at which it has chattered since, each with its frequency if known",
            [](Request& request, const std::string& option, const std::string& given) {
                for (const std::string& each : split(given, ',')) {
                    const std::vector<double> parts = readNumberParts(each, option);
                    if (parts.empty() || parts.size() > 2)
                        throw InputError(
                            option,
                            translate("Engine", "must be like %1, not %2").arg("7400:1180").arg(excerpt(given)));
                    Cut& cut = request.measurement.tried.emplace_back(makeCut({parts[0], 0}, CutResult::Unstable));
                    if (parts.size() == 2) cut.chatterHz = parts[1];
                }
            }};
}

}  // namespace

CommandSpec fixCommand() {
    const OptionSpecs options{
        required(number("--speed", "RPM", "As programmed",
                        [](Request& r) -> auto& { return r.measurement.listening.speedRpm; })),
        number("--chatter-hz", "HZ", "The frequency of the chatter",
               [](Request& r) -> auto& { return r.measurement.chatterHz; }),
        text("--recording", "FILE", "A few seconds of its sound, in place of that",
             [](Request& r) -> auto& { return r.recording; }),
        text("--project", "PROJECT", "The job, which gives each speed its chance",
             [](Request& r) -> auto& { return r.measurement.project; }),
        number("--depth", "MM", "Of the cut, with a project", [](Request& r) -> auto& { return r.depthMm; }),
        count<int>("--teeth", "Without a project; 1 for turning", limits::teeth.low, limits::teeth.high,
                   [](Request& r) -> auto& { return r.measurement.listening.teeth; }),
        speedRangeOption("The speeds to choose from (the project's, or 55 to 115 % of --speed)"),
        number("--feed-rate", "MM/MIN", "As programmed (the project's)",
               [](Request& r) -> auto& { return r.measurement.feedMmMin; }),
        triedOption(),
        text("--save-as", "FILE", "Write a copy of the project with the cuts that chattered in it",
             [](Request& r) -> auto& { return r.saveAs; })};
    return {
        {}, "fix", {}, "Give speeds that are likely to end the chatter of a cut", runFix, options + recordingOptions()};
}

}  // namespace lobewise
