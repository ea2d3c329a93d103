// What a control makes of the words of a program.
#pragma once

#include "engine/milling/io/program/block.h"
#include "engine/milling/io/program/program_comments.h"

#include <map>
#include <set>

namespace lobewise {

/// The modes and the position of a three-axis mill. Its moves go to the outline.
class MillControl {
public:
    /// Both must outlive it.
    MillControl(Program& program, ProgramOutline& outline) : m_program(program), m_outline(outline) {}

    /// `sure` is false if the block may not run at all, or not just once.
    void run(const GcodeBlock& block, bool sure);
    /// For a line that may have done anything.
    void lose(int line, const Message& cause);
    void forgetPosition();

private:
    enum class FeedMode { PerMinute, PerTurn, InverseTime };

    struct WorkOffset {
        std::optional<int> fixture;  ///< Once it has been used.
        Position value = nowhere;    ///< As G10 has set it.
        Position shift{};            ///< Since its first use.
    };
    /// The words of a drilling cycle, which hold from one hole to the next.
    struct Cycle {
        std::optional<double> startZ;
        double r = NAN;
        double z = NAN;
        double peck = 0;
    };

    /// False for a code that it does not know.
    bool setMode(int code, const GcodeBlock& block);
    bool setUnfollowedMode(int code);
    void setWords(const GcodeBlock& block);
    void selectOffset(int key);
    /// True if the axis words were theirs.
    bool setCoordinates(const GcodeBlock& block);
    void setTable(const GcodeBlock& block);
    /// Makes the present position that of the block.
    void redefine(const GcodeBlock& block, Position& shift);
    void goHome(const GcodeBlock& block);
    void turnTable(const GcodeBlock& block);
    void move(const GcodeBlock& block);
    [[nodiscard]] double shiftOf(std::size_t axis) {
        return m_offsets[m_offset].shift[axis] + m_local[axis] + m_redefined[axis];
    }
    [[nodiscard]] Position targetOf(const GcodeBlock& block);
    [[nodiscard]] std::optional<MoveArc> arcTo(const Position& target, const GcodeBlock& block);
    void drill(const GcodeBlock& block);
    void drillHole(double rMm, double bottomMm, double clearMm);
    void go(MoveKind kind, const Position& target, const std::optional<MoveArc>& arc = {});
    void noteGap(const Message& cause);

    Program& m_program;
    ProgramOutline& m_outline;
    ProgramMove m_next;  ///< With the line, the words in force, and where it starts.
    std::array<bool, 3> m_untouched{true, true,
                                    true};  ///< An axis that has never moved is taken to be at 0 once that matters.
    bool m_sure = true;
    int m_motion = 0;
    std::size_t m_normal = 2;
    double m_unitMm = 1;
    bool m_incremental = false;
    bool m_absoluteCentres = false;
    bool m_backToStart = true;
    FeedMode m_feedMode = FeedMode::PerMinute;
    double m_feed = 0;
    double m_speedRpm = 0;
    int m_turning = 0;
    int m_offset = 540;
    int m_fixtures = 0;
    std::map<int, WorkOffset> m_offsets;
    Position m_local{};
    Position m_redefined{};
    std::map<int, double> m_radiiMm;
    std::array<double, 3> m_rotary{};
    std::set<int> m_unfollowedModes;
    std::set<int> m_gapLines;
    Cycle m_cycle;
};

}  // namespace lobewise
