#include "engine/milling/results/program/program_check.h"

#include "engine/base/number_text.h"

#include <complex>
#include <unordered_set>

namespace lobewise {
namespace {

Message reasonOfLimit(Limit limit) {
    switch (limit) {
        case Limit::Power:
            return translate("Engine", "It takes more power than the spindle has.");
        case Limit::Torque:
            return translate("Engine", "It takes more torque than the spindle has.");
        case Limit::FluteLength:
            return translate("Engine", "It is deeper than the flutes.");
        case Limit::ToolStress:
            return translate("Engine", "It may break the tool.");
        case Limit::Deflection:
            return translate("Engine", "It bends the tool or the part too far.");
        case Limit::Reach:
            return translate("Engine", "The holder may touch the stock.");
        case Limit::SurfaceSpeed:
            return translate("Engine", "The surface speed is above the job's highest.");
        case Limit::SpindleSpeed:
            return translate("Engine", "The spindle does not have this speed.");
        default:
            return translate("Engine", "The feed is above the machine's highest.");
    }
}

bool isSeenIn(const PlanWindow& window, const PlanStroke& stroke) {
    const auto meets = [&](Interval span, std::size_t axis) {
        return std::max(stroke.from.at(axis), stroke.to.at(axis)) >= span.low &&
               std::min(stroke.from.at(axis), stroke.to.at(axis)) <= span.high;
    };
    return window.zMm.contains(stroke.zMm) && meets(window.xMm, 0) && meets(window.yMm, 1);
}

}  // namespace

Message MoveCheck::reason() const {
    switch (finding) {
        case MoveFinding::None:
            return mills() ? translate("Engine", "Likely stable.") : translate("Engine", "It cuts nothing.");
        case MoveFinding::Chatter:
            return (grade == ProgramGrade::Bad ? translate("Engine", "Likely to chatter, %1 deep and %2 wide.")
                                               : translate("Engine", "It may chatter, %1 deep and %2 wide."))
                .length(roundToDigits(depthMm.value_or(0), 3))
                .length(roundToDigits(engagement.radialDepthMm, 3));
        case MoveFinding::Estimate:
            return translate("Engine", "Likely stable, but only by an estimate from the tool's size.");
        case MoveFinding::Limit:
            return reasonOfLimit(limit);
        case MoveFinding::ChipLoad:
            return translate("Engine", "A feed of %1 a tooth is well above the job's chip load.")
                .length(roundToDigits(engagement.feedPerToothMm, 2));
        case MoveFinding::RapidInStock:
            return translate("Engine", "A rapid move goes through the stock, %1 deep.")
                .length(roundToDigits(depthMm.value_or(0), 3));
        case MoveFinding::Plunge:
            return translate("Engine", "Plunging and drilling are not judged.");
        case MoveFinding::NotFollowed:
            return translate("Engine", "The path cannot be followed here.");
        case MoveFinding::NoSize:
            return translate("Engine", "No comment gives the tool's size. Choose its job.");
        case MoveFinding::NoMill:
            return translate("Engine", "This kind of tool is not judged.");
        case MoveFinding::NoJob:
            return translate("Engine", "This tool cannot be estimated. Choose its job.");
        case MoveFinding::NoSpeed:
            return translate("Engine", "No speed is given, or the spindle stands or turns backwards.");
        default:
            return translate("Engine", "The move has no feed.");
    }
}

double secondsOf(const ProgramMove& move, double feedMmMin) {
    constexpr double rapidMmMin = 10000;
    const double rate = move.kind == MoveKind::Rapid ? rapidMmMin : feedMmMin;
    return rate > 0 ? 60 * move.lengthMm() / rate : 0;
}

double secondsOf(const ProgramCheck& check, std::span<const OperationMend> mends) {
    double seconds = 0;
    for (std::size_t i = 0; i < check.operations.size(); ++i)
        seconds += i < mends.size() && mends[i].speedRpm ? mends[i].seconds : check.operations[i].seconds;
    return seconds;
}

std::vector<PlanStroke> planOf(const ProgramCheck& check) {
    std::vector<PlanStroke> plan;
    const auto narrow = [](const Position& place) {
        return std::array{static_cast<float>(place[0]), static_cast<float>(place[1])};
    };
    for (std::size_t i = 0; i < check.moves.size(); ++i) {
        const ProgramMove& move = check.program.moves[i];
        if (!isKnown(move.to) || (move.kind == MoveKind::Rapid && check.moves[i].grade == ProgramGrade::Air)) continue;
        Position from = isKnown(move.from) ? move.from : move.to;
        for (int step = 1, chords = std::min(move.chords(0.02), 2000); step <= chords; ++step) {
            const Position to = move.at(static_cast<double>(step) / chords);
            plan.push_back({narrow(from), narrow(to), static_cast<float>(std::min(from[2], to[2])),
                            static_cast<std::uint32_t>(i)});
            from = to;
        }
    }
    return plan;
}

std::array<std::vector<std::array<float, 4>>, 5> linesIn(const PlanWindow& window, const ProgramCheck& check,
                                                         std::span<const PlanStroke> plan) {
    std::array<std::vector<std::array<float, 4>>, 5> lines;
    std::unordered_set<std::uint64_t> drawn;
    for (const PlanStroke& stroke : plan) {
        if (!isSeenIn(window, stroke)) continue;
        const std::array ends{stroke.from[0], stroke.from[1], stroke.to[0], stroke.to[1]};
        const auto grade = static_cast<std::size_t>(check.moves[stroke.move].grade);
        std::uint64_t key = grade;
        for (const float mm : ends)
            key = key * 0x9e3779b97f4a7c15 +
                  static_cast<std::uint64_t>(static_cast<std::int64_t>(std::floor(mm / window.pixelMm)));
        if (drawn.insert(key).second) lines.at(grade).push_back(ends);
    }
    return lines;
}

std::optional<std::size_t> moveNear(const PlanWindow& window, const ProgramCheck& check,
                                    std::span<const PlanStroke> plan, std::array<double, 2> placeMm) {
    std::optional<std::size_t> nearest;
    double least = 8 * window.pixelMm;
    for (const PlanStroke& stroke : plan) {
        if (!isSeenIn(window, stroke)) continue;
        const std::complex<double> way(stroke.to[0] - stroke.from[0], stroke.to[1] - stroke.from[1]);
        const std::complex offset(placeMm[0] - stroke.from[0], placeMm[1] - stroke.from[1]);
        const double share = std::clamp((offset * std::conj(way)).real() / (std::norm(way) + 1e-12), 0.0, 1.0);
        // Of moves that lie over each other, the worst is the one that shows.
        const double distance = std::abs(offset - share * way) +
                                window.pixelMm * (1 - 0.25 * static_cast<int>(check.moves[stroke.move].grade));
        if (distance < least) std::tie(least, nearest) = std::pair(distance, stroke.move);
    }
    return nearest;
}

}  // namespace lobewise
