#include "app/cli/console.h"
#include "app/cli/measurement_output.h"
#include "app/cli/measurement_runs.h"
#include "app/cli/text_output.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"

namespace lobewise {

namespace {

const Track& chosenTrack(const std::vector<Track>& tracks, const std::string& channel) {
    if (channel.empty()) return liveliest(tracks);
    std::vector<std::string> names;
    for (const Track& track : tracks) {
        names.push_back(excerpt(track.name));
        if (lowerAscii(track.name) == lowerAscii(channel)) return track;
    }
    for (std::size_t i = 0; i < tracks.size(); ++i) {
        if (channel == std::to_string(i + 1)) return tracks[i];
    }
    throw InputError("--channel",
                     translate("Engine", "must be one of %1, not %2").arg(join(names, ", ")).arg(excerpt(channel)));
}

std::string listeningText(const Listening& heard) {
    TextRows rows{{"Result:", nameOf(heard.result)}};
    const auto add = [&](const char* label, std::optional<double> value, int digits, const char* unit) {
        if (value) rows.push_back({label, formatNumber(*value, digits) + unit});
    };
    add("Chatter:", heard.chatterHz, 4, " Hz");
    add("Speed heard:", heard.speedRpm, 5, " rpm");
    add("Peak ratio:", heard.peakRatio, 2, "");
    add("Metric:", heard.metricUm, 3, " um");
    std::vector<std::string> spans;
    spans.reserve(heard.cutSeconds.size());
    for (const Interval& cut : heard.cutSeconds)
        spans.push_back(formatNumber(cut.low, 3) + " to " + formatNumber(cut.high, 3) + " s");
    if (!spans.empty()) rows.push_back({"In the cut:", join(spans, ", ")});
    return aligned(rows);
}

}  // namespace

std::string runListen(const Request& request) {
    const MeasurementRequest& asked = request.measurement;
    Parsed<std::vector<Track>> tracks = readTracks(request.input(), asked.file);
    const Track* track = inFile(request.input(), [&] { return &chosenTrack(tracks.value, asked.channel); });
    const Listening heard = inFile(request.input(), [&] { return listen(*track, asked.listening); });
    append(tracks.warnings, heard.warnings);
    Json json{{"result", nameOf(heard.result)},
              {"chatter_hz", rounded(heard.chatterHz)},
              {"speed_rpm", rounded(heard.speedRpm)},
              {"peak_ratio", rounded(heard.peakRatio)},
              {"metric_um", rounded(heard.metricUm)},
              {"cut_s", Json::array()},
              {"channel", track->name},
              {"samples", track->samples.size()},
              {"sample_rate_hz", rounded(track->sampleRateHz)}};
    for (const Interval& cut : heard.cutSeconds) json["cut_s"].push_back({rounded(cut.low), rounded(cut.high)});
    return resultOutput(request, json, listeningText(heard), tracks.warnings);
}

}  // namespace lobewise
