// A part program as the moves that a three-axis mill would make. Lengths are in millimetres.
#pragma once

#include "engine/base/message.h"
#include "engine/model/names.h"

#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

namespace lobewise {

/// X, Y and Z in the coordinates of a work offset. One that the program does not tell is NaN.
using Position = std::array<double, 3>;
inline constexpr Position nowhere{NAN, NAN, NAN};

[[nodiscard]] inline bool isKnown(const Position& place) {
    return !std::isnan(place[0] + place[1] + place[2]);
}

enum class MoveKind { Rapid, Feed, Drilling, Threading };
template <>
struct Names<MoveKind> {
    static constexpr std::array words{"rapid", "feed", "drilling", "threading"};
};

struct MoveArc {
    Position centre{};
    std::size_t normal = 2;  ///< The axis that it turns about.
    double sweep = 0;        ///< Anticlockwise as seen from the plus end of that axis, rad.
};

struct ProgramMove {
    int line = 0;       ///< From 1.
    int operation = 0;  ///< This and the next are indices in the program.
    int tool = 0;
    int fixture = 0;  ///< Each work offset has a stock of its own.
    MoveKind kind = MoveKind::Rapid;
    bool followed = true;  ///< If not, it may go anywhere.
    Position from = nowhere;
    Position to = nowhere;
    std::optional<MoveArc> arc;
    double speedRpm = 0;  ///< 0 where the spindle stands, and negative where it turns anticlockwise.
    double feedMmMin = 0;
    double feedWord = 0;  ///< As written; 0 unless it is by the minute.
    int speedLine = 0;    ///< This and the next: where the word in force stands.
    int feedLine = 0;
    int side = 0;                    ///< Of cutter compensation: 1 for left, -1 for right.
    std::optional<double> offsetMm;  ///< Of that, if the program gives it.

    /// After this share of the way.
    [[nodiscard]] Position at(double share) const;
    /// 0 if it is not known.
    [[nodiscard]] double lengthMm() const;
    /// The number of chords that follow it within that.
    [[nodiscard]] int chords(double toleranceMm) const;
};

enum class ToolKind { EndMill, FaceMill, Drill, Threading, Other };

/// As far as the comments tell.
struct ProgramTool {
    int number = 0;
    std::string description;
    ToolKind kind = ToolKind::EndMill;
    std::optional<double> diameterMm;
    double cornerRadiusMm = 0;
    std::optional<int> teeth;
    bool wearOffset = false;  ///< Its paths have the radius in them already, though they switch compensation on.

    [[nodiscard]] bool mills() const { return kind == ToolKind::EndMill || kind == ToolKind::FaceMill; }
};

/// Moves of one tool that follow each other under one name.
struct ProgramOperation {
    std::string name;
    int tool = 0;
    int firstLine = 0;
    int lastLine = 0;
};

/// What cannot be followed.
struct ProgramGap {
    int line = 0;
    Message cause;

    [[nodiscard]] Message message() const;
};

struct Program {
    static constexpr std::size_t mostMoves = 1200000;
    static constexpr std::size_t mostTools = 200;

    std::string text;                     ///< The bytes of the file.
    std::vector<std::size_t> lineStarts;  ///< And the end of the text.
    bool inches = false;                  ///< At its first cut.
    bool givesSpeed = false;
    std::vector<ProgramMove> moves;
    std::vector<ProgramTool> tools;
    std::vector<ProgramOperation> operations;
    std::vector<ProgramGap> gaps;

    [[nodiscard]] int lines() const { return static_cast<int>(lineStarts.size()) - 1; }
    /// From 1, and without its end.
    [[nodiscard]] std::string_view line(int number) const;
};

/// With the path of the tool's centre wherever compensation is on, as LinuxCNC makes it. The offset is the tool's
/// radius, unless the path has no room for that: it is then one of wear, and the tool is marked so.
[[nodiscard]] Program compensated(Program program);

}  // namespace lobewise
