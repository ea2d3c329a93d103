#include "engine/milling/physics/floquet/period_grid.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "engine/milling/physics/milling_query.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

constexpr std::size_t mostCellsPerStep = 4;

int wrap(int index, int size) {
    return (index % size + size) % size;
}

/// The weight of a node at `distance` steps in cubic interpolation. Sharing the force out by these weights keeps
/// the error small even though the force jumps where a tooth enters or leaves between two nodes.
double cubicWeight(double distance) {
    const double x = std::abs(distance);
    if (x < 1) return (1 - x * x) * (2 - x) / 2;
    return x < 2 ? (1 - x) * (2 - x) * (3 - x) / 6 : 0;
}

}  // namespace

PeriodGrid::PeriodGrid(const StabilityQuery& query, int steps)
    : m_steps(steps),
      m_period(units::minute / query.speedRpm * geometryOf(query).patternTeeth() / geometryOf(query).teeth()),
      m_cellsPerStep(geometryOf(query).lagPerDepth > 0 ? mostCellsPerStep : 1),
      m_edge(geometryOf(query).edge) {
    const MillingGeometry& geometry = geometryOf(query);
    const int patternTeeth = geometry.patternTeeth();
    const double stepAngle = units::turn * patternTeeth / geometry.teeth() / steps;
    m_cellsPerDepth = geometry.lagPerDepth / stepAngle * m_cellsPerStep;

    std::vector<std::vector<bool>> cutting;
    double offset = 0;
    for (int tooth = 0; tooth < patternTeeth; ++tooth) {
        if (tooth > 0) offset += geometry.pitch[tooth];
        const double feed = geometry.feedPerTooth * geometry.teeth() * geometry.pitch[tooth] / units::turn;
        tabulateTooth(m_whole, geometry, offset, stepAngle, feed, 1);
        if (!m_edge.flat()) tabulateTooth(m_half, geometry, offset, stepAngle, feed, 0.5);
        cutting.push_back(cuttingPositions(tooth, query.depths.high));
    }

    std::vector<bool> used(steps);
    for (int position = 0; position < steps; ++position) {
        for (int tooth = 0; tooth < patternTeeth; ++tooth) {
            if (!cutting[tooth][position]) continue;
            const int firstTap = static_cast<int>(m_taps.size());
            addTaps(position, geometry.pitch[tooth] / stepAngle);
            m_terms.push_back({position, tooth, firstTap, static_cast<int>(m_taps.size())});
            used[position] = true;
        }
    }
    for (const Tap& tap : m_taps) used[tap.node] = true;
    linkNodes(used);
    if (m_edge.flat()) return;
    m_scratch = {0, std::vector<Directions>(m_terms.size()), std::vector<Directions>(m_terms.size()),
                 std::vector<EdgeDirections>(m_terms.size())};
    m_feet = {m_scratch};
    // Along a straight tooth all pieces lie at one angle, so they need not be told apart.
    for (const double height : m_edge.cornerBreaks()) {
        if (straight() || height >= query.depths.high) break;
        Foot raised = m_scratch;
        raise(m_feet.back(), height, raised, raised.sums);
        m_feet.push_back(std::move(raised));
    }
}

void PeriodGrid::tabulateTooth(Table& table, const MillingGeometry& geometry, double offset, double stepAngle,
                               double feed, double share) const {
    constexpr std::array gaussPoints{0.1127016653792583, 0.5, 0.8872983346207417};
    constexpr std::array gaussWeights{5.0 / 18, 8.0 / 18, 5.0 / 18};
    const int cellCount = m_steps * m_cellsPerStep;
    const double cellAngle = stepAngle / m_cellsPerStep;
    // In cells. The first tooth enters one step into the period, so that a cut's nodes do not straddle its end.
    const double entry = offset / cellAngle + m_cellsPerStep;
    const double exit = entry + geometry.arc() / cellAngle;

    // For the cells within two steps of a place in one of them.
    const auto weightsAround = [&](double place) {
        std::array<double, 4 * mostCellsPerStep> weights{};
        for (int i = 0; i < 4 * m_cellsPerStep; ++i)
            weights.at(i) = cubicWeight((place + 2 * m_cellsPerStep - 1 - i) / m_cellsPerStep);
        return weights;
    };
    const std::array whole{weightsAround(gaussPoints[0]), weightsAround(gaussPoints[1]), weightsAround(gaussPoints[2])};

    std::vector<Directions>& cells = table.cells.emplace_back(cellCount);
    const auto shareOut = [&](int cell, const Directions& part, const auto& weights) {
        const double* weight = weights.data();
        for (int near = wrap(cell - 2 * m_cellsPerStep + 1, cellCount), left = 4 * m_cellsPerStep; left > 0;
             --left, near = near + 1 < cellCount ? near + 1 : 0)
            cells[near] = cells[near] + part * *weight++;
    };
    for (int cell = static_cast<int>(entry); cell < exit; ++cell) {
        const double from = std::max<double>(cell, entry);
        const double length = std::min<double>(cell + 1, exit) - from;
        for (std::size_t i = 0; i < gaussPoints.size(); ++i) {
            const double place = from + length * gaussPoints[i];
            const Directions part = Directions::at(share * (geometry.entryAngle + (place - entry) * cellAngle)) *
                                    (gaussWeights[i] * length * step() / m_cellsPerStep);
            shareOut(cell, part, length < 1 ? weightsAround(place - cell) : whole.at(i));
        }
    }
    // A tooth can leave the cut early, but cannot stay in it beyond the wall. So only half of a cycle moves the chip's
    // end.
    constexpr double contactShare = 0.5;
    for (const auto& [angle, place] : {std::pair(geometry.entryAngle, entry), {geometry.exitAngle, exit}}) {
        if (std::sin(angle) > 1e-6) continue;
        shareOut(static_cast<int>(place), {.chipEnds = contactShare * step() / (stepAngle * feed)},
                 weightsAround(place - std::floor(place)));
    }
    if (straight()) return;
    std::vector<Directions>& sums = table.sums.emplace_back(cellCount + 1);
    for (int cell = 0; cell < cellCount; ++cell) sums[cell + 1] = sums[cell] + cells[cell];
}

std::vector<bool> PeriodGrid::cuttingPositions(int tooth, double topDepth) const {
    const std::vector<Directions>& cells = m_whole.cells[tooth];
    const int cellCount = static_cast<int>(cells.size());
    const double trail = std::ceil(m_cellsPerDepth * topDepth);
    std::vector<bool> cutting(m_steps);
    int sinceCut = -1;
    // Twice round, because the helix trails over the end of the period.
    for (int i = 0; i < 2 * cellCount; ++i) {
        const int cell = i % cellCount;
        if (cells[cell].sinSin != 0 || cells[cell].cosCos != 0)
            sinceCut = 0;
        else if (sinceCut >= 0)
            ++sinceCut;
        if (sinceCut >= 0 && sinceCut <= trail && cell % m_cellsPerStep == 0) cutting[cell / m_cellsPerStep] = true;
    }
    return cutting;
}

/// Until linkNodes(), a tap's `node` is a position.
void PeriodGrid::addTaps(int position, double delaySteps) {
    const auto add = [&](int at, double weight) {
        assert(at < position && at >= -m_steps);
        m_taps.push_back({wrap(at, m_steps), at < 0, weight});
    };
    const double delayed = position - delaySteps;
    if (std::abs(delayed - std::round(delayed)) < 1e-6) {
        add(static_cast<int>(std::round(delayed)), 1.0);
        return;
    }
    constexpr int points = 6;  // Lagrange interpolation; four points would lose 1 % of the vibration.
    const int first = static_cast<int>(std::floor(delayed)) - points / 2 + 1;
    for (int at = first; at < first + points; ++at) {
        double weight = 1;
        for (int other = first; other < first + points; ++other) {
            if (other != at) weight *= (delayed - other) / (at - other);
        }
        add(at, weight);
    }
}

void PeriodGrid::linkNodes(const std::vector<bool>& used) {
    std::vector<int> nodeAt(m_steps);
    int term = 0;
    for (int position = 0; position < m_steps; ++position) {
        if (!used[position]) continue;
        const int firstTerm = term;
        while (term < std::ssize(m_terms) && m_terms[term].position == position) ++term;
        nodeAt[position] = static_cast<int>(m_nodes.size());
        m_nodes.push_back({position, 0, firstTerm, term});
    }
    for (Tap& tap : m_taps) tap.node = nodeAt[tap.node];

    int previous = m_nodes.back().position - m_steps;
    for (Node& node : m_nodes) {
        const int length = node.position - previous;
        node.jump = static_cast<int>(std::ranges::find(m_jumps, length) - m_jumps.begin());
        if (node.jump == std::ssize(m_jumps)) m_jumps.push_back(length);
        previous = node.position;
    }
}

void PeriodGrid::weights(double depth, std::span<Directions> result) const {
    flatWeights(m_whole, depth, result);
}

void PeriodGrid::weights(double depth, std::span<EdgeDirections> result) const {
    if (m_edge.flat()) {
        std::vector<Directions> flat(result.size());
        weights(depth, flat);
        std::ranges::transform(flat, result.begin(),
                               [](const Directions& whole) { return EdgeDirections::of(whole, {}, {1, 1, 0, 1, 0}); });
        return;
    }
    raise(*(std::ranges::lower_bound(m_feet.begin() + 1, m_feet.end(), depth * (1 - 1e-6), {}, &Foot::height) - 1),
          std::max(depth, 1e-12), m_scratch, result);
}

void PeriodGrid::raise(const Foot& foot, double height, Foot& raised, std::span<EdgeDirections> sums) const {
    raised.height = height;
    flatWeights(m_whole, height, raised.whole);
    flatWeights(m_half, height, raised.half);
    const EdgeMoments piece = m_edge.upTo(height) - m_edge.upTo(foot.height);
    const auto meanOf = [inverse = 1 / piece.height](const Directions& upper, const Directions& lower) {
        return (upper + lower * -1) * inverse;
    };
    for (std::size_t i = 0; i < m_terms.size(); ++i)
        sums[i] = foot.sums[i] + EdgeDirections::of(meanOf(raised.whole[i], foot.whole[i]),
                                                    meanOf(raised.half[i], foot.half[i]), piece);
}

void PeriodGrid::flatWeights(const Table& table, double depth, std::span<Directions> result) const {
    if (straight()) {
        for (std::size_t i = 0; i < m_terms.size(); ++i)
            result[i] = table.cells[m_terms[i].tooth][m_terms[i].position] * depth;
        return;
    }
    // The edge covers whole turns of the table, whole cells behind the tip, and a part of one more.
    const int cellCount = m_steps * m_cellsPerStep;
    const double trail = m_cellsPerDepth * depth;
    const double turns = std::floor(trail / cellCount);
    const double rest = trail - turns * cellCount;
    const int whole = std::min(static_cast<int>(rest), cellCount - 1);
    const double depthPerCell = 1 / m_cellsPerDepth;
    for (std::size_t i = 0; i < m_terms.size(); ++i) {
        const std::vector<Directions>& sums = table.sums[m_terms[i].tooth];
        const int tip = m_terms[i].position * m_cellsPerStep;
        const bool wraps = tip < whole;
        const int partial = tip - whole + (wraps ? cellCount : 0);
        result[i] = (sums[tip + 1] + sums[partial + 1] * -1 + sums.back() * (turns + (wraps ? 1 : 0)) +
                     table.cells[m_terms[i].tooth][partial] * (rest - whole)) *
                    depthPerCell;
    }
}

}  // namespace lobewise
