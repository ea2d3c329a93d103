#include <sndfile.hh>

#include "engine/io/measurement/formats.h"
#include "engine/io/measurement/phone_sound.h"
#include "engine/io/measurement/track_collector.h"

namespace lobewise {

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

Measurement readSound(const std::string& path, const MeasurementChoices& /*choices*/, const JobControl& control) {
    SndfileHandle file(path);
    if (file.error() != SF_ERR_NO_ERROR || file.channels() < 1) return readPhoneSound(path, control);
    const double expected = file.frames() == SF_COUNT_MAX ? 0 : static_cast<double>(file.frames());
    TrackCollector collector(file.channels(), file.samplerate(), expected);
    constexpr sf_count_t atOnce = 8192;
    std::vector<float> frames(atOnce * file.channels());
    for (sf_count_t count = 0; (count = file.readf(frames.data(), atOnce)) > 0; control.throwIfCancelled())
        collector.add(std::span(frames).first(count * file.channels()));
    Measurement result{.tracks = collector.take()};
    std::string log(4096, '\0');
    file.command(SFC_GET_LOG_INFO, log.data(), static_cast<int>(log.size()));
    const std::size_t data = log.find("data :");
    // The length of an MP3 is only estimated from its size.
    const bool exact = (file.format() & SF_FORMAT_TYPEMASK) != SF_FORMAT_MPEG;
    if ((exact && static_cast<double>(result.tracks.front().samples.size()) < 0.98 * expected) ||
        (data != std::string::npos && log.find("should be", data) < log.find('\n', data)))
        result.warnings.push_back(translate("Engine", "The file is damaged or cut short. What could be read is used."));
    return result;
}

}  // namespace lobewise
