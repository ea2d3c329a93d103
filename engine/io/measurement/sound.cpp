#include <sndfile.hh>

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/io/files.h"
#include "engine/io/measurement/channels.h"
#include "engine/io/measurement/coded_sound.h"
#include "engine/io/measurement/formats.h"

namespace lobewise {
namespace {

Messages decodePlainSound(SndfileHandle& file, TrackCollector& collector, const TaskControl& control) {
    const double stated = file.frames() == SF_COUNT_MAX ? 0 : static_cast<double>(file.frames());
    collector.expect(stated);
    collector.begin(file.channels(), file.samplerate());
    constexpr sf_count_t atOnce = 8192;
    std::vector<float> frames(atOnce * file.channels());
    double read = 0;
    for (sf_count_t count = 0; (count = file.readf(frames.data(), atOnce)) > 0; control.throwIfCancelled()) {
        collector.add(std::span(frames).first(count * file.channels()));
        read += static_cast<double>(count);
    }
    std::string log(4096, '\0');
    file.command(SFC_GET_LOG_INFO, log.data(), static_cast<int>(log.size()));
    const std::size_t data = log.find("data :");
    if (read < 0.98 * stated || (data != std::string::npos && log.find("should be", data) < log.find('\n', data)))
        return {soundDamaged()};
    return {};
}

/// libsndfile knows more kinds of plain samples, but ends where a header or a guess says that a sound does.
Messages decodeWhole(const std::string& path, TrackCollector& collector, const TaskControl& control) {
    const std::vector<SoundPart> parts = partsOfSound(path);
    const std::string mark = fileStart(path).substr(0, 4);
    const bool plain = std::ranges::count(std::array{"RIFF", "RF64", "RIFX", "riff", "FORM", "caff"}, mark) > 0;
    if (plain && parts.size() == 1 && !parts.front().unclosed) {
        SndfileHandle file(path);
        if (file.error() == SF_ERR_NO_ERROR && file.channels() > 0 && file.frames() > 0)
            return decodePlainSound(file, collector, control);
    }
    Messages warnings;
    for (const SoundPart& part : parts) append(warnings, decodeSound(path, part, collector, control));
    return warnings;
}

}  // namespace

bool isSound(std::string_view start, const std::string& /*path*/) {
    for (const std::string_view mark : {"RIFF", "RF64", "RIFX", "riff", "fLaC", "FORM", "OggS", "ID3\2", "ID3\3",
                                        "ID3\4", "caff", "#!AMR", "\x1A\x45\xDF\xA3", "\x30\x26\xB2\x75"}) {
        if (start.starts_with(mark) && start.find('\0') != std::string_view::npos) return true;
    }
    // MP3 and AAC may begin with a bare frame. FF FE is the mark of UTF-16.
    const bool frame =
        start.size() > 8 && start[0] == '\xFF' && static_cast<unsigned char>(start[1]) >= 0xE0 && start[1] != '\xFE';
    return frame || (start.size() > 8 && start.substr(4, 4) == "ftyp");
}

Measurement readSound(const std::string& path, const MeasurementChoices& choices, const TaskControl& control) {
    TrackCollector all;
    Measurement result{.warnings = decodeWhole(path, all, control)};
    if (all.keptAll()) {
        result.tracks = all.take();
        return result;
    }
    const std::size_t channel =
        choices.channel.empty() ? all.liveliest() : indexOfChannel(all.take(), choices.channel, optionName("channel"));
    TrackCollector one(channel);
    decodeWhole(path, one, control);
    result.tracks = one.take();
    if (choices.channel.empty())
        result.warnings.push_back(
            translate("Engine", "Of %2 channels, %3 vibrates most and is used. Choose another with %1.")
                .arg(optionName("channel"))
                .arg(static_cast<double>(result.tracks.size()))
                .arg(excerpt(result.tracks.at(channel).name)));
    return result;
}

}  // namespace lobewise
