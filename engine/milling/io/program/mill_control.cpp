#include "engine/milling/io/program/mill_control.h"

#include "engine/base/number_text.h"
#include "engine/model/units.h"

#include <complex>
#include <utility>

namespace lobewise {
namespace {

bool isAmong(int code, std::initializer_list<int> codes) {
    return std::ranges::count(codes, code) > 0;
}

bool isDrillingCycle(int code) {
    return isAmong(code, {730, 740, 760, 770, 842, 843}) || (code >= 810 && code <= 890 && code % 10 == 0);
}

bool isTappingCycle(int code) {
    return isAmong(code, {740, 840, 842, 843});
}

/// Tolerances, look-ahead, length offsets and the like, and codes that another function takes.
bool leavesPathAlone(int code) {
    return isAmong(code, {40,  80,  90,  100, 110, 220, 230, 280, 281, 300, 301, 430,  431, 432,
                          440, 520, 530, 610, 611, 620, 640, 650, 920, 921, 922, 1030, 1870});
}

Message unfollowedCode(int code) {
    return translate("Engine", "Lobewise does not follow %1").arg("G" + formatNumber(code / 10.0));
}

/// Of the arc from 0 to `end`, which is the long one if the radius is negative.
std::complex<double> centreByRadius(std::complex<double> end, double radiusMm, double sign) {
    const double half = std::abs(end) / 2;
    if (half > std::abs(radiusMm) + 0.01) return {NAN, NAN};
    const double rise = std::sqrt(std::max(radiusMm * radiusMm - half * half, 0.0));
    return end / 2.0 + end / (2 * half) * std::complex(0.0, sign * std::copysign(rise, radiusMm));
}

}  // namespace

void MillControl::run(const GcodeBlock& block, bool sure) {
    m_next.line = block.line;
    m_sure = sure;
    for (const int code : block.g) {
        if (setMode(code, block) || setUnfollowedMode(code) || leavesPathAlone(code)) continue;
        lose(block.line, unfollowedCode(code));
        return;
    }
    setWords(block);
    if (setCoordinates(block) || block.hasG(40) || block.hasG(431)) return;
    if (block['U'] || block['V'] || block['W']) lose(block.line, translate("Engine", "it moves a further axis"));
    turnTable(block);
    if (block.hasG(280) || block.hasG(300) || block.hasG(530))
        goHome(block);
    else
        move(block);
}

void MillControl::lose(int line, const Message& cause) {
    m_next.line = line;
    noteGap(cause);
    forgetPosition();
    go(MoveKind::Feed, nowhere);
}

void MillControl::forgetPosition() {
    m_next.from = nowhere;
    m_untouched = {};
}

bool MillControl::setMode(int code, const GcodeBlock& block) {
    if (isAmong(code, {0, 10, 20, 30, 320, 330, 331, 800}) || isDrillingCycle(code)) {
        if (!isDrillingCycle(code)) m_cycle = {};
        // A Fanuc goes back to the motion before the cycle, which posts take to be rapid.
        if (code != 800 || isDrillingCycle(m_motion)) m_motion = code == 800 ? 0 : code;
    } else if (isAmong(code, {170, 180, 190})) {
        m_normal = (190 - code) / 10;
    } else if (isAmong(code, {200, 210})) {
        m_unitMm = code == 200 ? units::inch / units::mm : 1;
    } else if (isAmong(code, {400, 410, 411, 420, 421})) {
        m_next.side = code == 400 ? 0 : code < 420 ? 1 : -1;
        const auto radius = m_radiiMm.find(block.whole('D', -1));
        m_next.offsetMm = radius != m_radiiMm.end() ? std::optional(radius->second) : std::nullopt;
        if (code % 10 == 1 && block['D'] >= 0.0) m_next.offsetMm = *block['D'] * m_unitMm / 2;
    } else if (isAmong(code, {541, 1540})) {
        selectOffset(10000 + block.whole('P'));
    } else if (isAmong(code, {540, 550, 560, 570, 580, 590, 591, 592, 593}) || (code >= 1100 && code <= 1290)) {
        selectOffset(code);
    } else if (isAmong(code, {900, 910, 901, 911})) {
        (code % 10 == 0 ? m_incremental : m_absoluteCentres) = code == 910 || code == 901;
    } else if (isAmong(code, {930, 940, 950})) {
        m_feedMode = std::array{FeedMode::InverseTime, FeedMode::PerMinute, FeedMode::PerTurn}.at((code - 930) / 10);
    } else if (isAmong(code, {980, 990})) {
        m_backToStart = code == 980;
    } else {
        // Fanuc's look-ahead, and not LinuxCNC's splines.
        return isAmong(code, {50, 51}) && !block['I'] && !block['J'];
    }
    return true;
}

bool MillControl::setUnfollowedMode(int code) {
    // Each code with the one that ends it: rotation, scaling, mirrors, polar words, surface speed, modal macros and
    // five axes.
    static constexpr std::array<std::pair<int, int>, 14> modes{{{680, 690},
                                                                {682, 690},
                                                                {510, 500},
                                                                {511, 501},
                                                                {1010, 1000},
                                                                {160, 150},
                                                                {960, 970},
                                                                {660, 670},
                                                                {434, 490},
                                                                {435, 490},
                                                                {2340, 490},
                                                                {2540, 2550},
                                                                {121, 131},
                                                                {531, 690}}};
    bool known = false;
    for (const auto& [on, off] : modes) {
        known = known || code == on || code == off;
        if (code == on && m_unfollowedModes.insert(on).second) lose(m_next.line, unfollowedCode(code));
        if (code == off && m_unfollowedModes.erase(on) > 0) forgetPosition();
    }
    return known;
}

void MillControl::setWords(const GcodeBlock& block) {
    if (block['F']) std::tie(m_feed, m_next.feedLine) = std::pair(*block['F'], block.line);
    if (block['S']) std::tie(m_speedRpm, m_next.speedLine) = std::pair(*block['S'], block.line);
    m_program.givesSpeed = m_program.givesSpeed || block['S'] > 0.0;
    if (block.hasM(5) || block.hasM(6) || block.hasM(19)) m_turning = 0;
    if (block.hasM(3) || block.hasM(13) || block.hasM(29)) m_turning = 1;
    if (block.hasM(4) || block.hasM(14)) m_turning = -1;
    // The changer may leave the spindle anywhere above the part.
    if (block.hasM(6) && !m_untouched[2]) m_next.from[2] = NAN;
}

void MillControl::selectOffset(int key) {
    if (std::exchange(m_offset, key) != key && m_fixtures > 0) forgetPosition();
}

bool MillControl::setCoordinates(const GcodeBlock& block) {
    if (block.hasG(100)) {
        setTable(block);
    } else if (block.hasG(920)) {
        redefine(block, m_redefined);
    } else if (block.hasG(520)) {
        for (std::size_t axis = 0; axis < 3; ++axis)
            m_local[axis] = block.axis(axis) ? *block.axis(axis) * m_unitMm : m_local[axis];
    } else {
        if (block.hasG(921) || block.hasG(922)) m_redefined = {};
        return false;
    }
    return true;
}

void MillControl::setTable(const GcodeBlock& block) {
    const int table = block.whole('L');
    const int entry = block.whole('P');
    if (isAmong(table, {1, 12}) && block['R'] >= 0.0) m_radiiMm[entry] = *block['R'] * m_unitMm;
    if (!isAmong(table, {2, 20}) || entry < 0 || entry > 9) return;
    const int key = entry == 0 ? m_offset : entry <= 6 ? 530 + 10 * entry : 584 + entry;
    WorkOffset& offset = m_offsets[key];
    if (block['R'] && block['R'] != 0.0) {
        m_unfollowedModes.insert(100);
        lose(block.line, translate("Engine", "it rotates the coordinates"));
    }
    if (table == 20) {
        if (key == m_offset) redefine(block, offset.shift);
        return;
    }
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (!block.axis(axis)) continue;
        const double givenMm = *block.axis(axis) * m_unitMm;
        const double stepMm = m_incremental ? givenMm : givenMm - offset.value[axis];
        offset.value[axis] = m_incremental ? offset.value[axis] + givenMm : givenMm;
        if (!offset.fixture) continue;
        if (!std::isnan(stepMm)) {
            offset.shift[axis] += stepMm;
        } else {
            // Nothing tells where it was before, so it may be another part.
            offset.fixture.reset();
            if (key == m_offset) forgetPosition();
        }
    }
}

void MillControl::redefine(const GcodeBlock& block, Position& shift) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (!block.axis(axis)) continue;
        const double wantedMm = *block.axis(axis) * m_unitMm + shiftOf(axis);
        double& placeMm = m_next.from[axis];
        if (std::isnan(placeMm))
            placeMm = wantedMm;
        else
            shift[axis] += placeMm - wantedMm;
        m_untouched.at(axis) = false;
    }
}

void MillControl::goHome(const GcodeBlock& block) {
    const bool all =
        !block.hasG(530) && !block['X'] && !block['Y'] && !block['Z'] && !block['A'] && !block['B'] && !block['C'];
    m_untouched = {};
    if (!block.hasG(530) && !all) go(MoveKind::Rapid, targetOf(block));
    Position home = m_next.from;
    for (std::size_t axis = 0; axis < 3; ++axis) home[axis] = all || block.axis(axis) ? std::nan("") : home[axis];
    go(MoveKind::Rapid, home);
}

void MillControl::turnTable(const GcodeBlock& block) {
    const bool home = block.hasG(280) || block.hasG(300);
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const std::optional<double>& angle = block.words.at(axis);
        if (!angle) continue;
        const double wanted = home ? 0 : *angle + (m_incremental ? m_rotary.at(axis) : 0);
        const double before = std::exchange(m_rotary.at(axis), wanted);
        if (before == wanted) continue;
        m_sure = false;
        if (before == 0)
            noteGap(translate("Engine", "it turns a rotary axis, and nothing is followed until that is back at 0"));
        if (before == 0 && m_motion != 0) go(MoveKind::Feed, m_next.from);
    }
}

void MillControl::move(const GcodeBlock& block) {
    const bool round = m_motion == 20 || m_motion == 30;
    const bool given = block['X'] || block['Y'] || block['Z'];
    if (!given && !(round && !block.hasG(640) && (block['I'] || block['J'] || block['K']))) return;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const bool matters = m_motion != 0 || (m_incremental && block.axis(axis));
        if (matters && m_untouched.at(axis)) m_next.from[axis] = 0;
        m_untouched.at(axis) = m_untouched.at(axis) && !matters && !block.axis(axis);
        if (std::isnan(block.axis(axis).value_or(0)))
            noteGap(translate("Engine", "it uses a value that only the machine knows"));
    }
    if (isDrillingCycle(m_motion)) {
        drill(block);
        return;
    }
    const Position target = targetOf(block);
    const std::optional<MoveArc> arc = round ? arcTo(target, block) : std::nullopt;
    if (round && !arc) {
        if (isKnown(m_next.from) && isKnown(target))
            noteGap(translate("Engine", "no arc has these ends and this centre or radius"));
        m_sure = false;
    }
    if (m_next.side != 0 && (m_normal != 2 || m_unfollowedModes.contains(100))) {
        noteGap(translate("Engine", "it compensates the cutter outside the XY plane"));
        m_sure = false;
    }
    if (m_motion == 0 && std::isnan(block.axis(0).value_or(0) + block.axis(1).value_or(0) + block.axis(2).value_or(0)))
        m_sure = false;
    const Position start = m_next.from;
    go(m_motion == 0 ? MoveKind::Rapid : m_motion > 30 ? MoveKind::Threading : MoveKind::Feed, target, arc);
    if (m_motion == 331) go(MoveKind::Threading, start);
}

Position MillControl::targetOf(const GcodeBlock& block) {
    Position target = m_next.from;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (block.axis(axis))
            target[axis] = *block.axis(axis) * m_unitMm + (m_incremental ? target[axis] : shiftOf(axis));
        if (std::abs(target[axis]) > 1e5) target[axis] = NAN;
    }
    return target;
}

std::optional<MoveArc> MillControl::arcTo(const Position& target, const GcodeBlock& block) {
    const Position& start = m_next.from;
    const std::array axes{(m_normal + 1) % 3, (m_normal + 2) % 3};
    const std::complex end(target[axes[0]] - start[axes[0]], target[axes[1]] - start[axes[1]]);
    const auto offset = [&](std::size_t axis) {
        const double givenMm = block.words.at('I' - 'A' + axis).value_or(0) * m_unitMm;
        return m_absoluteCentres ? givenMm + shiftOf(axis) - start[axis] : givenMm;
    };
    const double sign = m_motion == 30 ? 1 : -1;
    const std::complex centre =
        block['R'] ? centreByRadius(end, *block['R'] * m_unitMm, sign) : std::complex(offset(axes[0]), offset(axes[1]));
    const double radiusMm = std::abs(centre);
    const int turns = block.whole('P', 1);
    if (!isKnown(start) || !isKnown(target) || !(radiusMm > 1e-6 && radiusMm < 1e6) || turns > 1000)
        return std::nullopt;
    if (std::abs(std::abs(end - centre) - radiusMm) > 0.05 + 0.001 * radiusMm) return std::nullopt;
    double sweep = sign * std::arg((end - centre) / -centre);
    if (sweep <= 0 || std::abs(end) < 1e-9) sweep += units::turn;
    MoveArc arc{start, m_normal, sign * (sweep + units::turn * std::max(turns - 1, 0))};
    arc.centre[axes[0]] += centre.real();
    arc.centre[axes[1]] += centre.imag();
    return arc;
}

void MillControl::drill(const GcodeBlock& block) {
    if (m_normal != 2) {
        lose(block.line, translate("Engine", "it drills outside the XY plane"));
        return;
    }
    const double startMm = *(m_cycle.startZ = m_cycle.startZ.value_or(m_next.from[2]));
    if (block['R']) m_cycle.r = *block['R'] * m_unitMm;
    if (block['Z']) m_cycle.z = *block['Z'] * m_unitMm;
    if (block['Q']) m_cycle.peck = *block['Q'] * m_unitMm;
    const double rMm = m_cycle.r + (m_incremental ? startMm : shiftOf(2));
    const double bottomMm = m_cycle.z + (m_incremental ? rMm : shiftOf(2));
    const auto toHeight = [this](double zMm) { go(MoveKind::Rapid, {m_next.from[0], m_next.from[1], zMm}); };
    if (m_next.from[2] < rMm) toHeight(rMm);
    // Haas also has K for the least peck, which then goes with I.
    for (int hole = block.whole('L', block['I'] ? 1 : block.whole('K', 1)); hole > 0; --hole) {
        const Position over = targetOf(block);
        go(MoveKind::Rapid, {over[0], over[1], m_next.from[2]});
        if (m_next.from[2] != rMm) toHeight(rMm);
        drillHole(rMm, bottomMm, m_backToStart ? std::max(startMm, rMm) : rMm);
    }
}

void MillControl::drillHole(double rMm, double bottomMm, double clearMm) {
    const auto to = [this](MoveKind kind, double zMm) { go(kind, {m_next.from[0], m_next.from[1], zMm}); };
    const MoveKind kind = isTappingCycle(m_motion) ? MoveKind::Threading : MoveKind::Drilling;
    constexpr double backOffMm = 0.254;
    const bool pecks = isAmong(m_motion, {730, 830}) && m_cycle.peck > 0;
    for (double zMm = rMm - m_cycle.peck; pecks && zMm > bottomMm; zMm -= m_cycle.peck) {
        to(kind, zMm);
        if (m_motion == 830) to(MoveKind::Rapid, rMm);
        to(MoveKind::Rapid, zMm + backOffMm);
    }
    to(kind, bottomMm);
    if (kind == MoveKind::Threading || isAmong(m_motion, {850, 890})) to(kind, m_motion == 890 ? clearMm : rMm);
    if (m_next.from[2] != clearMm) to(MoveKind::Rapid, clearMm);
}

void MillControl::go(MoveKind kind, const Position& target, const std::optional<MoveArc>& arc) {
    ProgramMove move = m_next;
    std::optional<int>& fixture = m_offsets[m_offset].fixture;
    if (!fixture) fixture = m_fixtures++;
    move.fixture = *fixture;
    move.kind = kind;
    move.to = m_next.from = target;
    move.arc = arc;
    const bool placed = kind == MoveKind::Rapid || (isKnown(move.from) && isKnown(target));
    move.followed = m_sure && placed && m_unfollowedModes.empty() && m_rotary == std::array<double, 3>{};
    move.speedRpm = m_speedRpm > 0 ? m_turning * m_speedRpm : 0;
    const double perWord = m_feedMode == FeedMode::InverseTime
                               ? move.lengthMm()
                               : m_unitMm * (m_feedMode == FeedMode::PerTurn ? m_speedRpm : 1);
    move.feedMmMin = kind != MoveKind::Rapid && m_feed * perWord > 0 ? m_feed * perWord : 0;
    move.feedWord = m_feedMode == FeedMode::PerMinute && move.feedMmMin > 0 ? m_feed : 0;
    m_outline.add(move, m_unitMm);
}

void MillControl::noteGap(const Message& cause) {
    constexpr std::size_t mostGaps = 100;
    if (m_gapLines.size() < mostGaps && m_gapLines.insert(m_next.line).second)
        m_program.gaps.push_back({m_next.line, cause});
}

}  // namespace lobewise
