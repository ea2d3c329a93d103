#pragma once

#include <compare>
#include <optional>
#include <string>
#include <vector>

#include "engine/model/moment.h"
#include "engine/model/names.h"

namespace lobewise {

enum class MillingDirection { Up, Down };

enum class CutResult { Stable, Marginal, Unstable };

template <>
struct Names<MillingDirection> {
    static constexpr std::array words{"up", "down"};
};

template <>
struct Names<CutResult> {
    static constexpr std::array words{"stable", "marginal", "unstable"};
};

/// All that describes a cut apart from its speed and depth. Where cuts have no width, all have the default.
struct Engagement {
    MillingDirection direction = MillingDirection::Down;
    double radialDepthMm = 6;
    double feedPerToothMm = 0.05;

    /// Whether the teeth cut over the same angles, whatever the feed.
    [[nodiscard]] bool sameArc(const Engagement& other) const {
        return direction == other.direction && radialDepthMm == other.radialDepthMm;
    }
    auto operator<=>(const Engagement&) const = default;
};

struct CutPoint {
    double speedRpm = 0;
    double depthMm = 0;

    bool operator==(const CutPoint&) const = default;
};

/// All that decides whether a cut of one job is stable.
struct CutConditions : CutPoint {
    Engagement engagement;
};

/// The least damped pole in the vibration of a stable turning cut.
struct MeasuredPole {
    double frequencyHz = 0;
    double dampingRatio = 0;
    std::optional<double> frequencySdHz;  ///< This and the next: the scatter between the segments of one record.
    std::optional<double> dampingSd;
    std::optional<int> repeats;  ///< The number of those segments.

    auto operator<=>(const MeasuredPole&) const = default;
};

/// What a cut sounded like, for later cuts to be judged against. Levels are mean squares, in dB over one unit squared.
struct CutSound {
    std::string channel;
    std::string unit;
    double sampleRateHz = 0;
    double levelDb = 0;
    std::optional<double> forcedDb;  ///< Of the spindle's harmonics, where they could be told from the rest.
    std::vector<double> bandsDb;     ///< Of the rest, in thirds of an octave from 10 Hz.
    std::vector<double> linesHz;     ///< This and the next: the loudest lines of that rest.
    std::vector<double> linesDb;

    bool operator==(const CutSound&) const = default;
};

/// A record, which a table can hold without any project. A project takes only the parts that its process knows.
struct Cut : CutPoint {
    CutResult result = CutResult::Stable;
    bool enabled = true;  ///< A cut that is switched off stays in the log and teaches nothing.
    std::optional<double> chatterHz;
    std::optional<double> metricUm;
    std::optional<double> powerW;
    std::optional<MillingDirection> direction;  ///< This and the next two: where they differ from the project's.
    std::optional<double> radialDepthMm;
    std::optional<double> feedPerToothMm;
    std::optional<MeasuredPole> pole;
    std::optional<CutSound> sound;
    std::optional<double> statedChance;  ///< Of being stable, as it was shown before the cut was logged.
    std::string note;
    std::optional<Moment> date;
    /// Measured at the foot of the wall, as it would be without any offset. Positive where stock is left.
    std::optional<double> wallErrorUm;
    std::string otherKeys;

    bool operator==(const Cut&) const = default;
};

[[nodiscard]] inline Cut makeCut(const CutPoint& point, CutResult result) {
    return {point, result};
}

}  // namespace lobewise
