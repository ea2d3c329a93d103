#pragma once

#include <QBuffer>
#include <memory>

#include "engine/signal/recording.h"

class QAudioSink;

namespace lobewise {

class SoundPlayer {
public:
    SoundPlayer();
    ~SoundPlayer();

    /// Starts on the default output, in place of what was playing. False if there is none.
    [[nodiscard]] bool play(const Recording& sound);

private:
    QBuffer m_buffer;
    std::unique_ptr<QAudioSink> m_sink;
};

}  // namespace lobewise
