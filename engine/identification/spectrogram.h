#pragma once

#include <span>
#include <vector>

#include "engine/base/task_control.h"

namespace lobewise {

/// The power at each line from 0 Hz. A sine of amplitude 1 peaks at 1.
using PowerSpectrum = std::vector<float>;

struct SpectralPeak {
    double hz = 0;
    double amplitude = 0;   ///< Above the noise around it.
    double prominence = 0;  ///< Its amplitude over that of the noise.
};

/// Spectra of frames of a signal under a Hann window.
struct Spectrogram {
    /// The signal must hold at least one frame. Frames overlap by half unless there are very many.
    Spectrogram(std::span<const float> samples, double sampleRateHz, double seconds, double topHz,
                const TaskControl& control);

    double frameSeconds;
    double hopSeconds;
    double stepHz;
    std::vector<PowerSpectrum> frames;
    std::vector<double> offsets;  ///< The mean of each frame, which its spectrum is without.
    std::vector<double> drifts;   ///< The span of the means of each frame's quarters.

    [[nodiscard]] PowerSpectrum mean(std::span<const std::size_t> indices) const;
    /// The root mean square of what lies above the rumble.
    [[nodiscard]] double levelOf(const PowerSpectrum& power) const;
    /// Those that stand clear of the noise of a mean of `averaged` frames, strongest first.
    [[nodiscard]] std::vector<SpectralPeak> peaksOf(const PowerSpectrum& power, std::size_t averaged) const;
};

}  // namespace lobewise
