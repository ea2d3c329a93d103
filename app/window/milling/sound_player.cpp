#include "app/window/milling/sound_player.h"

#include <QAudioSink>
#include <QMediaDevices>

namespace lobewise {

SoundPlayer::SoundPlayer() = default;
SoundPlayer::~SoundPlayer() = default;

bool SoundPlayer::play(const Recording& sound) {
    m_sink.reset();
    const QAudioDevice device = QMediaDevices::defaultAudioOutput();
    if (device.isNull()) return false;
    QAudioFormat format;
    format.setSampleRate(qRound(sound.sampleRateHz));
    format.setChannelCount(1);
    format.setSampleFormat(QAudioFormat::Int16);

    std::vector<qint16> samples(sound.samples.size());
    std::ranges::transform(sound.samples, samples.begin(),
                           [](double sample) { return static_cast<qint16>(32767 * sample); });
    m_buffer.close();
    m_buffer.setData(reinterpret_cast<const char*>(samples.data()), static_cast<int>(samples.size() * sizeof(qint16)));
    m_buffer.open(QIODevice::ReadOnly);
    m_sink = std::make_unique<QAudioSink>(device, format);
    m_sink->start(&m_buffer);
    return m_sink->error() == QAudio::NoError;
}

}  // namespace lobewise
