#include "engine/io/sound_file.h"

#include <QBuffer>
#include <sndfile.hh>

#include "engine/io/files.h"

namespace lobewise {

namespace {

QBuffer& bufferAt(void* data) {
    return *static_cast<QBuffer*>(data);
}

sf_count_t seekInBuffer(sf_count_t offset, int from, void* data) {
    QBuffer& buffer = bufferAt(data);
    if (from == SEEK_CUR) offset += buffer.pos();
    if (from == SEEK_END) offset += buffer.size();
    return buffer.seek(offset) ? offset : -1;
}

}  // namespace

void writeWav(const Recording& sound, const std::string& path) {
    // In memory first, since the header is written last and a pipe cannot be wound back.
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    SF_VIRTUAL_IO memory{[](void* data) -> sf_count_t { return bufferAt(data).size(); }, seekInBuffer, nullptr,
                         [](const void* bytes, sf_count_t count, void* data) -> sf_count_t {
                             return bufferAt(data).write(static_cast<const char*>(bytes), count);
                         },
                         [](void* data) -> sf_count_t { return bufferAt(data).pos(); }};
    SndfileHandle(memory, &buffer, SFM_WRITE, SF_FORMAT_WAV | SF_FORMAT_PCM_16, 1, static_cast<int>(sound.sampleRateHz))
        .write(sound.samples.data(), std::ssize(sound.samples));
    writeFileAtomically(path, buffer.data().toStdString());
}

}  // namespace lobewise
