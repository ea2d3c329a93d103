#pragma once

#include "engine/base/task_control.h"
#include "engine/identification/modal_fit.h"
#include "engine/model/axes.h"
#include "engine/signal/frf.h"
#include "engine/signal/recording.h"

namespace lobewise {

namespace limits {
inline constexpr std::int64_t measurementBytes = std::int64_t{256} << 20;  ///< Of text, UFF and MAT.
inline constexpr std::size_t recordingSamples = std::size_t{1} << 27;      ///< 46 minutes at 48 kHz.
inline constexpr Interval sampleRateHz{1, 1e8};
}  // namespace limits

/// What plain columns hold after the first.
enum class ColumnLayout { Auto, RealImaginary, MagnitudePhase, TimeSignals };

template <>
struct Names<ColumnLayout> {
    static constexpr std::array words{"auto", "real-imag", "magnitude-phase", "time"};
};

/// What a file may not say, or may say wrongly.
struct MeasurementChoices {
    std::string units;  ///< Of an FRF, such as g/N; or of a recording, such as um.
    ColumnLayout layout = ColumnLayout::Auto;
    std::optional<double> sampleRateHz;
    std::string channel;            ///< By name, or from 1. Of a tap test, the response.
    std::string forceChannel;       ///< Likewise, the hammer.
    std::optional<Axis> direction;  ///< Of the hit, where the hammer's channel names none.
    /// For channels in volts: one of a force and one of anything else.
    std::vector<SensorGain> sensitivities;

    bool operator==(const MeasurementChoices&) const = default;
};

/// All that a file of an analyser or a recorder holds.
struct Measurement {
    std::vector<Frf> curves;
    std::vector<Track> tracks;  ///< Of a long sound with several channels, only the chosen one has its samples.
    Messages others;            ///< What else it is, each to follow the file's name.
    Messages warnings;
    std::string path;

    /// Adds all that another part of the file holds.
    void take(Measurement part);
};

/// By its contents, whatever it is called.
[[nodiscard]] Measurement readMeasurement(const std::string& path, const MeasurementChoices& choices,
                                          const TaskControl& control = {});

/// The curves of the files, and one more from all their hammer records in each direction. If a file has none, the
/// InputError says what it is instead.
[[nodiscard]] Parsed<std::vector<Frf>> frfsOf(std::span<const Measurement> files, const MeasurementChoices& choices);
[[nodiscard]] Parsed<std::vector<Frf>> readFrfs(const std::vector<std::string>& paths,
                                                const MeasurementChoices& choices = {});

/// The modes of the file's direct curve; of several, the most flexible.
[[nodiscard]] Parsed<std::vector<FittedMode>> readFittedModes(const std::string& path,
                                                              const MeasurementChoices& choices);

/// As frfsOf(), for a recording: the chosen channel, or else all.
[[nodiscard]] Parsed<std::vector<Track>> tracksOf(Measurement file, const MeasurementChoices& choices);
[[nodiscard]] Parsed<std::vector<Track>> readTracks(const std::string& path, const MeasurementChoices& choices = {},
                                                    const TaskControl& control = {});

}  // namespace lobewise
