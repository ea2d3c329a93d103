#include "engine/milling/results/program/program.h"

#include <algorithm>

namespace lobewise {

Position ProgramMove::at(double share) const {
    if (share >= 1) return to;
    Position place{};
    for (std::size_t axis = 0; axis < 3; ++axis) place[axis] = from[axis] + share * (to[axis] - from[axis]);
    if (!arc) return place;
    const std::size_t first = (arc->normal + 1) % 3;
    const std::size_t second = (arc->normal + 2) % 3;
    const Position& centre = arc->centre;
    const auto radiusAt = [&](const Position& end) {
        return std::hypot(end[first] - centre[first], end[second] - centre[second]);
    };
    const double radius = std::lerp(radiusAt(from), radiusAt(to), share);
    const double angle = std::atan2(from[second] - centre[second], from[first] - centre[first]) + share * arc->sweep;
    place[first] = centre[first] + radius * std::cos(angle);
    place[second] = centre[second] + radius * std::sin(angle);
    return place;
}

namespace {

double radiusOfArc(const ProgramMove& move) {
    const auto offset = [&](std::size_t step) {
        const std::size_t axis = (move.arc->normal + step) % 3;
        return move.from[axis] - move.arc->centre[axis];
    };
    return std::hypot(offset(1), offset(2));
}

}  // namespace

double ProgramMove::lengthMm() const {
    const double length = arc ? std::hypot(radiusOfArc(*this) * arc->sweep, to[arc->normal] - from[arc->normal])
                              : std::hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
    return std::isfinite(length) ? length : 0;
}

int ProgramMove::chords(double toleranceMm) const {
    if (!arc) return 1;
    const double step = std::clamp(std::sqrt(8 * toleranceMm / radiusOfArc(*this)), 0.005, 0.26);
    return std::max(static_cast<int>(std::ceil(std::abs(arc->sweep) / step)), 1);
}

Message ProgramGap::message() const {
    return translate("Engine", "Line %1 is not checked: %2").arg(std::to_string(line)).inner(cause);
}

std::string_view Program::line(int number) const {
    const std::string_view whole =
        std::string_view(text).substr(lineStarts[number - 1], lineStarts[number] - lineStarts[number - 1]);
    return whole.substr(0, whole.find_first_of("\r\n"));
}

}  // namespace lobewise
