#include "engine/milling/results/program/program.h"
#include "engine/model/units.h"

#include <algorithm>
#include <complex>
#include <span>

namespace lobewise {
namespace {

using Plane = std::complex<double>;

Plane inPlane(const Position& place) {
    return {place[0], place[1]};
}

void putInPlane(Position& place, Plane point) {
    place[0] = point.real();
    place[1] = point.imag();
}

double along(Plane vector, Plane direction) {
    return (vector * std::conj(direction)).real();
}

bool travels(const ProgramMove& move) {
    return move.arc || std::abs(inPlane(move.to) - inPlane(move.from)) > 1e-9;
}

/// The direction of travel beside a point.
Plane tangentNear(const ProgramMove& move, Plane point) {
    const Plane way = move.arc ? (point - inPlane(move.arc->centre)) * Plane(0, move.arc->sweep)
                               : inPlane(move.to) - inPlane(move.from);
    return way / std::abs(way);
}

/// How far a point lies to the left of the move's line or circle.
double leftOf(const ProgramMove& move, Plane point) {
    if (!move.arc) return along(point - inPlane(move.from), tangentNear(move, point) * Plane(0, 1));
    const Plane centre = inPlane(move.arc->centre);
    return std::copysign(1.0, move.arc->sweep) * (std::abs(inPlane(move.from) - centre) - std::abs(point - centre));
}

/// Where the tool touches both sides of an inside corner, by Newton's method. NaN if it cannot.
Plane insideCorner(const ProgramMove& first, const ProgramMove& second, double leftMm) {
    Plane point = inPlane(second.from);
    for (int round = 0; round < 30; ++round) {
        const Plane one = tangentNear(first, point);
        const Plane other = tangentNear(second, point);
        const std::array misses{leftMm - leftOf(first, point), leftMm - leftOf(second, point)};
        if (std::hypot(misses[0], misses[1]) < 1e-7) return point;
        point += (misses[0] * other - misses[1] * one) / (other * std::conj(one)).imag();
    }
    return {NAN, NAN};
}

/// Moves one end along the move's own line or circle.
void moveEnd(ProgramMove& move, Position ProgramMove::* end, Plane point) {
    if (move.arc) {
        const Plane centre = inPlane(move.arc->centre);
        move.arc->sweep +=
            (end == &ProgramMove::to ? 1 : -1) * std::arg((point - centre) / (inPlane(move.*end) - centre));
    }
    putInPlane(move.*end, point);
}

/// Whether a tool that follows `made` would cut into the contour of `given`.
bool gouges(const ProgramMove& given, const ProgramMove& made, double leftMm) {
    if (!isKnown(made.from) || !isKnown(made.to)) return true;
    if (!given.arc) return along(inPlane(made.to) - inPlane(made.from), tangentNear(given, {})) < -0.01;
    return leftOf(given, inPlane(given.arc->centre)) / leftMm > 0 &&
           std::abs(leftOf(given, inPlane(given.arc->centre))) <= std::abs(leftMm);
}

/// Adds a run of moves with one offset to `path`. False if the tool does not fit.
bool addOffsetRun(std::span<const ProgramMove> run, double leftMm, std::vector<ProgramMove>& path) {
    const ProgramMove* before = nullptr;
    std::size_t last = 0;
    for (const ProgramMove& given : run) {
        ProgramMove made = given;
        if (!travels(given)) {
            if (before != nullptr) {
                putInPlane(made.from, inPlane(path.back().to));
                putInPlane(made.to, inPlane(path.back().to));
            }
            path.push_back(made);
            continue;
        }
        for (Position* end : {&made.from, &made.to})
            putInPlane(*end, inPlane(*end) + tangentNear(given, inPlane(*end)) * Plane(0, leftMm));
        if (gouges(given, made, leftMm)) return false;
        const Plane corner = inPlane(given.from);
        const double turn = before != nullptr ? std::arg(tangentNear(given, corner) / tangentNear(*before, corner)) : 0;
        if (before == nullptr) {
            if (given.arc || std::abs(inPlane(given.to) - corner) < std::abs(leftMm) - 1e-3) return false;
            made.from = given.from;
        } else if (std::abs(turn * leftMm) < 0.01) {
            moveEnd(made, &ProgramMove::from, inPlane(path.back().to));
        } else if (turn * leftMm < 0 || std::abs(turn) > units::turn / 2 - 1e-6) {
            ProgramMove around = made;
            std::tie(around.from, around.to) = std::pair(path.back().to, made.from);
            around.arc = MoveArc{given.from, 2, -std::copysign(turn, leftMm)};
            path.push_back(around);
        } else {
            const Plane meeting = insideCorner(*before, given, leftMm);
            moveEnd(path[last], &ProgramMove::to, meeting);
            moveEnd(made, &ProgramMove::from, meeting);
            if (gouges(given, made, leftMm) || gouges(*before, path[last], leftMm)) return false;
            for (ProgramMove& upright : std::span(path).subspan(last + 1)) {
                putInPlane(upright.from, meeting);
                putInPlane(upright.to, meeting);
            }
        }
        before = &given;
        last = path.size();
        path.push_back(made);
    }
    return true;
}

/// Returns a tool that does not fit its path, if there is one.
std::optional<int> addOffsetPath(const Program& program, std::vector<ProgramMove>& path) {
    const std::vector<ProgramMove>& moves = program.moves;
    const auto leftMmOf = [&](const ProgramMove& move) {
        const ProgramTool& tool = program.tools[move.tool];
        const bool known = move.followed && isKnown(move.from) && isKnown(move.to);
        return !known || tool.wearOffset ? 0 : move.side * move.offsetMm.value_or(tool.diameterMm.value_or(0) / 2);
    };
    std::optional<Plane> left;  // Where a run has left the tool.
    for (auto first = moves.begin(); first != moves.end();) {
        const double leftMm = leftMmOf(*first);
        if (leftMm != 0) {
            const auto end =
                std::find_if(first, moves.end(), [&](const ProgramMove& move) { return leftMmOf(move) != leftMm; });
            if (!addOffsetRun({first, end}, leftMm, path)) return first->tool;
            left = inPlane(path.back().to);
            first = end;
            continue;
        }
        ProgramMove& move = path.emplace_back(*first++);
        if (!left) continue;
        const bool upright = isKnown(move.from) && isKnown(move.to) && !travels(move);
        if (isKnown(move.from) && !move.arc) putInPlane(move.from, *left);
        if (upright)
            putInPlane(move.to, *left);
        else
            left.reset();
    }
    return std::nullopt;
}

}  // namespace

Program compensated(Program program) {
    if (std::ranges::all_of(program.moves, [](const ProgramMove& move) { return move.side == 0; })) return program;
    std::vector<ProgramMove> path;
    while (const std::optional<int> tool = addOffsetPath(program, path)) {
        program.tools[*tool].wearOffset = true;
        path.clear();
    }
    program.moves = std::move(path);
    return program;
}

}  // namespace lobewise
