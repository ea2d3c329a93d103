#include "engine/io/sound_file.h"

#include <QSaveFile>
#include <sndfile.hh>

#include "engine/base/input_error.h"

namespace lobewise {

void writeWav(const Recording& sound, const std::string& path) {
    QSaveFile file(QString::fromStdString(path));
    const auto write = [&] {
        SndfileHandle wav(file.handle(), false, SFM_WRITE, SF_FORMAT_WAV | SF_FORMAT_PCM_16, 1,
                          static_cast<int>(sound.sampleRateHz));
        return wav.write(sound.samples.data(), std::ssize(sound.samples)) == std::ssize(sound.samples);
    };
    if (!file.open(QIODevice::WriteOnly) || !write() || !file.commit())
        throw InputError({}, translate("Engine", "cannot be written: %1").arg(file.errorString().toStdString()), path);
}

}  // namespace lobewise
