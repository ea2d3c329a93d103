// What is known of each move of a program.
#pragma once

#include "engine/milling/results/program/stock_shape.h"
#include "engine/model/loads.h"
#include "engine/results/analysis.h"

#include <map>

namespace lobewise {

/// A stretch of one move over which the tool meets the stock alike. Angles are those of a tooth, in rad: 0 on the left
/// of the feed and pi on its right.
struct StockContact {
    std::size_t move = 0;
    float lengthMm = 0;
    float depthMm = 0;      ///< The deepest.
    float meanDepthMm = 0;  ///< Over the angles that cut.
    float entry = 0;
    float exit = 0;
    float arc = 0;      ///< Less than from entry to exit where the stock has a gap. 0 in a plunge.
    float heading = 0;  ///< Of the feed, from X.
    float lastsMm = 0;  ///< For how long the cut stays about as heavy, in this move and its neighbours.

    [[nodiscard]] float size() const { return meanDepthMm * arc; }
};

/// From the best to the worst.
enum class ProgramGrade { Air, Stable, NotChecked, Doubtful, Bad };
template <>
struct Names<ProgramGrade> {
    static constexpr std::array words{"air", "stable", "not-checked", "doubtful", "bad"};
};

/// Why a move has its grade.
enum class MoveFinding {
    None,
    Chatter,
    Estimate,
    Limit,
    ChipLoad,
    RapidInStock,
    Plunge,
    NotFollowed,
    NoSize,
    NoMill,
    NoJob,
    NoSpeed,
    NoFeed
};

/// A chance from which a cut counts as likely stable, and one below which it counts as chattering.
inline constexpr double likelyStable = 0.85;
inline constexpr double likelyChatter = 0.5;

/// Of its heaviest stretch, but for the chance and the load, which are the worst.
struct MoveCheck {
    ProgramGrade grade = ProgramGrade::Air;
    MoveFinding finding = MoveFinding::None;
    std::optional<double> depthMm;  ///< Nothing where the stock cannot be followed.
    Engagement engagement{MillingDirection::Down, 0, 0};
    double entryDeg = 0;
    double exitDeg = 0;
    double chipMm = 0;  ///< The thickest.
    std::optional<double> pStable;
    double load = 0;  ///< Its depth over the deepest that `limit` allows.
    Limit limit = Limit::Range;
    bool turned = false;  ///< It is judged with the modes in x and y exchanged, since it runs along Y.
    bool brief = false;   ///< Chatter has so little time to grow that this adds a tenth to the limit, or more.

    [[nodiscard]] bool mills() const {
        return engagement.radialDepthMm > 0 && finding != MoveFinding::Plunge && finding != MoveFinding::RapidInStock;
    }
    [[nodiscard]] Message reason() const;
};

/// What a tool is judged by.
struct ToolCheck {
    std::string file;  ///< Of its job.
    bool estimated = false;
    AnalysisPtr known;  ///< Without a plan. Null if it has neither a job nor an estimate.
    /// The cut that is expected to settle most of its doubtful moves.
    std::optional<CutConditions> test;
};

struct OperationCheck {
    ProgramGrade grade = ProgramGrade::Air;
    double feedLengthMm = 0;
    double seconds = 0;
    double speedRpm = 0;
    std::optional<double> pStable;
    std::optional<std::size_t> worstMove;
    Message reason;
};

struct ProgramCheck {
    Program program;  ///< With the path of the tool's centre.
    StockShape stock;
    std::vector<StockContact> contacts;
    // These three go with those of the program.
    std::vector<MoveCheck> moves;
    std::vector<ToolCheck> tools;
    std::vector<OperationCheck> operations;
    Messages warnings;
};
using ProgramCheckPtr = std::shared_ptr<const ProgramCheck>;

/// At that feed, or if it is rapid at 10 m/min, and without acceleration.
[[nodiscard]] double secondsOf(const ProgramMove& move, double feedMmMin);

/// What to do about one operation.
struct OperationMend {
    std::optional<double> speedRpm;    ///< Nothing if it stays as it is.
    std::map<int, double> feedsMmMin;  ///< By line.
    double seconds = 0;                ///< This and the next: with that speed.
    std::optional<double> pStable;
    // Where no speed will do: what would, at the speed that the advice names.
    std::optional<double> stepDownMm;
    std::optional<double> stepOverMm;
    Message advice;
};

/// Of the whole program, with the operations that are mended.
[[nodiscard]] double secondsOf(const ProgramCheck& check, std::span<const OperationMend> mends = {});

/// A chord of the path, as seen from above.
struct PlanStroke {
    std::array<float, 2> from;
    std::array<float, 2> to;
    float zMm;  ///< The lowest.
    std::uint32_t move;
};

/// Of all moves at a feed, and of rapid ones that meet the stock.
[[nodiscard]] std::vector<PlanStroke> planOf(const ProgramCheck& check);

/// What a view shows of a plan.
struct PlanWindow {
    Interval xMm;
    Interval yMm;
    Interval zMm;
    double pixelMm = 1;
};

/// The ends of lines, by grade. Strokes within a pixel are joined, and those that repeat another are left out.
[[nodiscard]] std::array<std::vector<std::array<float, 4>>, 5> linesIn(const PlanWindow& window,
                                                                       const ProgramCheck& check,
                                                                       std::span<const PlanStroke> plan);
/// The worst move within a few pixels.
[[nodiscard]] std::optional<std::size_t> moveNear(const PlanWindow& window, const ProgramCheck& check,
                                                  std::span<const PlanStroke> plan, std::array<double, 2> placeMm);

}  // namespace lobewise
