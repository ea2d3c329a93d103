#include <cmath>

#include "app/cli/console.h"
#include "app/cli/measurement_commands.h"
#include "app/cli/measurement_output.h"
#include "app/cli/option_makers.h"
#include "app/cli/text_output.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/identification/job_listening.h"
#include "engine/identification/several_cuts.h"
#include "engine/io/reference_file.h"
#include "engine/model/validation.h"

namespace lobewise {

namespace {

std::string listeningText(const Listening& heard, std::optional<std::size_t> against) {
    TextRows rows{{"Result:", nameOf(heard.result)}};
    const auto add = [&](const char* label, std::optional<double> value, int digits, const char* unit) {
        if (value) rows.push_back({label, formatNumber(*value, digits) + unit});
    };
    add("Chatter:", heard.chatterHz, 4, " Hz");
    add("Speed heard:", heard.speedRpm, 5, " rpm");
    add("Peak ratio:", heard.peakRatio, 2, "");
    add("Metric:", heard.metricUm, 3, " um");
    if (heard.riseDb)
        rows.push_back({"Over the reference:", formatNumber(std::round(10 * *heard.riseDb) / 10) + " dB"});
    if (against) rows.push_back({"Reference:", "cut " + std::to_string(*against + 1) + " of the project"});
    std::vector<std::string> spans;
    spans.reserve(heard.cutSeconds.size());
    for (const Interval& cut : heard.cutSeconds)
        spans.push_back(formatNumber(cut.low, 3) + " to " + formatNumber(cut.high, 3) + " s");
    if (!spans.empty()) rows.push_back({"In the cut:", join(spans, ", ")});
    return aligned(rows);
}

std::string cutsText(std::span<const HeardCut> cuts) {
    if (cuts.size() < 2) return {};
    TextRows rows{{"Cut", "From (s)", "To (s)", "Result", "Speed (rpm)", "Chatter (Hz)"}};
    const auto text = [](std::optional<double> value) { return value ? formatNumber(*value, 4) : "-"; };
    for (const HeardCut& cut : cuts)
        rows.push_back({std::to_string(rows.size()), formatNumber(cut.seconds.low, 3),
                        formatNumber(cut.seconds.high, 3), nameOf(cut.heard.result), text(cut.heard.speedRpm),
                        text(cut.heard.chatterHz)});
    return "\n" + aligned(rows);
}

ListeningOptions optionsFor(const Request& request, const std::optional<Project>& project) {
    ListeningOptions options = request.measurement.listening;
    if (options.referenceRpm && request.measurement.reference.empty())
        throw InputError("--reference-speed", translate("Engine", "needs %1").arg("--reference"));
    if (options.givenResult && request.saveAs.empty())
        throw InputError("--result", translate("Engine", "needs %1").arg("--save-as"));
    if (!request.saveAs.empty() && !request.depthMm)
        throw InputError("--save-as", translate("Engine", "needs %1").arg("--depth"));
    if (request.depthMm) requireWithin(*request.depthMm, limits::depthMm, "--depth");
    requireWithin(options.speedRpm, limits::speedRpm, "--speed");
    options.teeth = request.measurement.teethFor(project);
    return project ? withModesOf(*project, options) : options;
}

void logCut(const Request& request, const std::optional<Project>& project, const Listening& heard) {
    // The reference is an input too, which must not be written over.
    Request reading = request;
    reading.inputs.push_back(request.measurement.reference);
    saveCopy(reading, project, [&](Project& copy) {
        const ListeningOptions& options = request.measurement.listening;
        const std::optional<CutResult> result = options.givenResult ? options.givenResult : resultOf(heard.result);
        if (!result) {
            warn(heard.warnings);
            throw InputError("--save-as",
                             translate("Engine", "needs --result, since the verdict is %1").arg(nameOf(heard.result)));
        }
        copy.cuts.push_back(withHeard(makeCut({options.speedRpm, request.depthMm.value_or(0)}, *result), heard, copy));
    });
}

std::string runListen(const Request& request) {
    const MeasurementRequest& asked = request.measurement;
    const Parsed<std::optional<Project>> target = targetOf(request);
    const std::optional<Project>& project = target.value;
    ListeningOptions options = optionsFor(request, project);
    Parsed<std::vector<Track>> tracks = readTracks(request.input(), asked.file);
    const Track* track = &trackToJudge(tracks.value, tracks.warnings);
    append(tracks.warnings, target.warnings);
    std::optional<std::size_t> against;
    if (!asked.reference.empty()) {
        const Parsed<std::optional<CutSound>> reference = readReference(asked.reference, asked.file, *track, options);
        options.reference = reference.value;
        append(tracks.warnings, reference.warnings);
    } else if (project) {
        against = referenceCut(*project, *track, request.depthMm);
    }
    if (against) options.reference = project->cuts[*against].sound;
    const auto [heard, cuts] = inFile(request.input(), [&] { return listenToEach(*track, options); });
    append(tracks.warnings, heard.warnings);
    logCut(request, project, heard);
    Json json{{"result", nameOf(heard.result)},
              {"chatter_hz", rounded(heard.chatterHz)},
              {"speed_rpm", rounded(heard.speedRpm)},
              {"peak_ratio", rounded(heard.peakRatio)},
              {"metric_um", rounded(heard.metricUm)},
              {"level_db", heard.sound ? Json(heard.sound->levelDb) : Json()},
              {"rise_db", rounded(heard.riseDb)},
              {"reference_cut", against ? Json(*against) : Json()},
              {"cut_s", Json::array()},
              {"channel", track->name},
              {"samples", track->samples.size()},
              {"sample_rate_hz", rounded(track->sampleRateHz)}};
    for (const Interval& cut : heard.cutSeconds) json["cut_s"].push_back({rounded(cut.low), rounded(cut.high)});
    json["cuts"] = Json::array();
    for (const HeardCut& cut : cuts)
        json["cuts"].push_back({{"from_s", rounded(cut.seconds.low)},
                                {"to_s", rounded(cut.seconds.high)},
                                {"result", nameOf(cut.heard.result)},
                                {"speed_rpm", rounded(cut.heard.speedRpm)},
                                {"chatter_hz", rounded(cut.heard.chatterHz)}});
    return resultOutput(request, json, listeningText(heard, against) + cutsText(cuts), tracks.warnings);
}

OptionSpecs listenOptions() {
    OptionSpec result =
        choice<CutResult>("--result", [](Request& r) -> auto& { return r.measurement.listening.givenResult; });
    result.help = "What to log the cut as: " + result.help + " (what is heard)";
    return OptionSpecs{
               required(number("--speed", "RPM", "As programmed",
                               [](Request& r) -> auto& { return r.measurement.listening.speedRpm; })),
               count<int>("--teeth", "Of the tool; 1 for turning (the project's)", limits::teeth.low,
                          limits::teeth.high, [](Request& r) -> auto& { return r.measurement.listening.teeth; }),
               number("--from", "S", "Seconds after the first sample",
                      [](Request& r) -> auto& { return r.measurement.listening.seconds.low; }),
               number("--to", "S", "Likewise",
                      [](Request& r) -> auto& { return r.measurement.listening.seconds.high; }),
               choice<ListeningRule>("--rule", [](Request& r) -> auto& { return r.measurement.listening.rule; }),
               number("--threshold-um", "UM", "Of the metric (10)",
                      [](Request& r) -> auto& { return r.measurement.listening.thresholdUm; }),
               text("--reference", "RECORDING", "A stable cut with the same set-up, sensor and gain",
                    [](Request& r) -> auto& { return r.measurement.reference; }),
               number("--reference-speed", "RPM", "Of that cut (--speed)",
                      [](Request& r) -> auto& { return r.measurement.listening.referenceRpm; }),
               text("--project", "PROJECT", "Judge with its modes, and against its stable cuts",
                    [](Request& r) -> auto& { return r.measurement.project; }),
               number("--depth", "MM", "Of the cut", [](Request& r) -> auto& { return r.depthMm; }),
               text("--save-as", "FILE", "Write a copy of the project with the cut and its sound in it",
                    [](Request& r) -> auto& { return r.saveAs; }),
               result} +
           recordingOptions();
}

}  // namespace

CommandSpec listenCommand() {
    return {{}, "listen", "RECORDING", "Say whether a recorded cut chattered", runListen, listenOptions()};
}

}  // namespace lobewise
