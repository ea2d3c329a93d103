#pragma once

#include <compare>
#include <optional>
#include <string>
#include <vector>

#include "engine/model/fields.h"

// The project holds what the user typed, in the units of the file, so that saving and opening changes no digit.
// `otherKeys` is the JSON text of the keys that this version does not know; it is written back as it came.

namespace lobewise {

enum class MillingDirection { Up, Down };
enum class Body { Tool, Workpiece };
enum class Axis { X, Y };  ///< x is the feed direction.
enum class CutResult { Stable, Marginal, Unstable };

struct Tool {
    double diameterMm = 12;
    int teeth = 3;
    double helixDeg = 0;
    std::vector<double> runoutUm;  ///< One for each tooth, or empty.
    std::vector<double> pitchDeg;  ///< Each tooth's angle behind the tooth before, or empty for even pitch.

    bool operator==(const Tool&) const = default;
};

/// All that describes a cut apart from its speed and depth.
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

struct Mode : FieldSet {
    Body body = Body::Tool;
    Axis axis = Axis::X;
    std::string otherKeys;

    bool operator==(const Mode&) const = default;
};

struct Range {
    static constexpr int defaultSpeedPoints = 201;
    static constexpr int defaultDepthPoints = 101;

    Interval speedRpm{4000, 16000};
    Interval depthMm{0, 10};
    std::optional<int> speedPoints;
    std::optional<int> depthPoints;

    /// The columns and rows of a map, ends included.
    [[nodiscard]] std::vector<double> speedsRpm() const;
    [[nodiscard]] std::vector<double> depthsMm() const;
    bool operator==(const Range&) const = default;
};

struct CutPoint {
    double speedRpm = 0;
    double depthMm = 0;

    bool operator==(const CutPoint&) const = default;
};

struct Cut : CutPoint {
    CutResult result = CutResult::Stable;
    bool enabled = true;  ///< A cut that is switched off stays in the log and teaches nothing.
    std::optional<double> chatterHz;
    std::optional<double> metricUm;
    std::optional<double> powerW;
    std::optional<MillingDirection> direction;  ///< This and the next two: where they differ from the project's.
    std::optional<double> radialDepthMm;
    std::optional<double> feedPerToothMm;
    std::string note;
    std::string otherKeys;

    bool operator==(const Cut&) const = default;
};

struct Project {
    std::string name;
    Tool tool;
    Engagement engagement;
    FieldSet force;
    std::vector<Mode> modes;
    Range range;
    std::vector<Cut> cuts;
    std::string otherKeys;

    [[nodiscard]] Engagement engagementOf(const Cut& cut) const;
    [[nodiscard]] double feedRateMmMin(double speedRpm, const Engagement& at) const;
    [[nodiscard]] double removalRateCm3Min(const CutPoint& point, const Engagement& at) const;
    /// The indices of the cuts that are switched on.
    [[nodiscard]] std::vector<std::size_t> enabledCuts() const;
    bool operator==(const Project&) const = default;
};

[[nodiscard]] Cut makeCut(const CutPoint& point, CutResult result);

[[nodiscard]] std::vector<double> evenlySpaced(Interval interval, int points);

}  // namespace lobewise
