#include "engine/milling/physics/stock/stock_model.h"

#include <algorithm>
#include <utility>

namespace lobewise {
namespace {

/// A place that a tool has just touched counts as cut.
constexpr double grazeMm = 1e-6;
constexpr float sameHeightMm = 1e-3F;
constexpr std::size_t mostTraces = 24;

int squaresAcross(const StockShape& shape) {
    return std::clamp(static_cast<int>(std::sqrt(shape.surface.size()) / 2), 1, 128);
}

int squareOf(const StockShape& shape, std::size_t axis, double mm) {
    const Interval span = shape.boxMm.at(axis);
    const int squares = squaresAcross(shape);
    return std::clamp(static_cast<int>((mm - span.low) / span.width() * squares), 0, squares - 1);
}

double twiceAreaOf(const Position& first, const Position& second, double xMm, double yMm) {
    return (second[0] - first[0]) * (yMm - first[1]) - (second[1] - first[1]) * (xMm - first[0]);
}

}  // namespace

ToolSweep::ToolSweep(const Position& from, const Position& to, double radiusMm, double cornerMm)
    : m_low(from[2] <= to[2] ? from : to),
      m_length(std::sqrt((to[0] - from[0]) * (to[0] - from[0]) + (to[1] - from[1]) * (to[1] - from[1]))),
      m_radius(radiusMm),
      m_corner(cornerMm) {
    if (m_length < 1e-9) return;
    const Position& high = from[2] <= to[2] ? to : from;
    m_way = {(high[0] - m_low[0]) / m_length, (high[1] - m_low[1]) / m_length};
    m_slope = (high[2] - m_low[2]) / m_length;
}

double ToolSweep::riseAt(double distanceMm) const {
    const double into = std::min(distanceMm - (m_radius - m_corner), m_corner);
    return into > 0 ? m_corner - std::sqrt(m_corner * m_corner - into * into) : 0;
}

double ToolSweep::lowestOver(double along, double across) const {
    if (m_slope == 0 && m_corner == 0) return m_low[2];
    // On a slope the lowest point over a place is the rim of the flat end, or that of the corner which has the same
    // slope.
    double back = 0;
    if (m_slope > 0) {
        const auto halfChord = [&](double radius) {
            return std::sqrt(std::max(radius * radius - across * across, 0.0));
        };
        back =
            std::lerp(halfChord(m_radius - m_corner), halfChord(m_radius), m_slope / std::sqrt(1 + m_slope * m_slope));
    }
    const double place = std::clamp(along - back, 0.0, m_length);
    return m_low[2] + m_slope * place + riseAt(std::sqrt((along - place) * (along - place) + across * across));
}

ToolSweep::Over ToolSweep::over(double xMm, double yMm) const {
    const double along = (xMm - m_low[0]) * m_way[0] + (yMm - m_low[1]) * m_way[1];
    const double across = (yMm - m_low[1]) * m_way[0] - (xMm - m_low[0]) * m_way[1];
    const double beyond = along - std::clamp(along, 0.0, m_length);
    return {m_radius - std::sqrt(beyond * beyond + across * across), lowestOver(along, across)};
}

double ToolSweep::heightAt(double xMm, double yMm) const {
    const Over place = over(xMm, yMm);
    return place.marginMm > -grazeMm ? place.zMm : HUGE_VAL;
}

Interval ToolSweep::spanInY() const {
    const double end = m_low[1] + m_way[1] * m_length;
    return {std::min(m_low[1], end) - m_radius, std::max(m_low[1], end) + m_radius};
}

Interval ToolSweep::spanWithin(Interval yMm) const {
    std::array ends{0.0, m_length};
    if (std::abs(m_way[1]) > 1e-9)
        ends = {(yMm.low - m_radius - m_low[1]) / m_way[1], (yMm.high + m_radius - m_low[1]) / m_way[1]};
    for (double& end : ends) end = m_low[0] + m_way[0] * std::clamp(end, 0.0, m_length);
    return {std::min(ends[0], ends[1]) - m_radius, std::max(ends[0], ends[1]) + m_radius};
}

StockModel::StockModel(const StockShape& shape, double cellMm) : m_shape(shape), m_cellMm(cellMm) {
    for (std::size_t axis = 0; axis < 2; ++axis)
        m_counts.at(axis) = 1 + static_cast<int>(shape.boxMm.at(axis).width() / cellMm);
    m_cells.assign(static_cast<std::size_t>(m_counts[0]) * m_counts[1],
                   {static_cast<float>(shape.boxMm[2].high) + sameHeightMm});
    if (!shape.surface.empty()) indexSurface();
}

double StockModel::heightAt(double xMm, double yMm) const {
    const std::array<Interval, 3>& box = m_shape.boxMm;
    if (!box[0].contains(xMm) || !box[1].contains(yMm)) return box[2].low;
    const Cell& cell = m_cells[static_cast<std::size_t>(indexAlong(1, yMm)) * m_counts[0] + indexAlong(0, xMm)];
    double heightMm = std::min<double>(cell.topMm, m_triangles.empty() ? box[2].high : uncutHeightAt(xMm, yMm));
    for (const Trace& trace : m_traces[cell.traces]) {
        const ToolSweep& sweep = m_sweeps[trace.sweep];
        if (sweep.lowestMm() < heightMm) heightMm = std::min(heightMm, sweep.heightAt(xMm, yMm));
    }
    return std::max(heightMm, box[2].low);
}

bool StockModel::isClearOf(const ToolSweep& sweep) const {
    const std::array<Interval, 3>& box = m_shape.boxMm;
    const auto apart = [](Interval first, Interval second) {
        return first.high < second.low || first.low > second.high;
    };
    return sweep.lowestMm() >= box[2].high || apart(sweep.spanInY(), box[1]) || apart(sweep.spanWithin(box[1]), box[0]);
}

void StockModel::cut(const ToolSweep& sweep) {
    m_sweeps.push_back(sweep);
    m_traced = false;
    const Interval yMm = sweep.spanInY();
    const auto lowestMm = static_cast<float>(sweep.lowestMm()) + sameHeightMm;
    for (int row = indexAlong(1, yMm.low), lastRow = indexAlong(1, yMm.high); row <= lastRow; ++row) {
        const double lowMm = m_shape.boxMm[1].low + row * m_cellMm;
        const Interval xMm = sweep.spanWithin({lowMm, lowMm + m_cellMm});
        const Cell* cells = &m_cells[static_cast<std::size_t>(row) * m_counts[0]];
        for (int column = indexAlong(0, xMm.low), last = indexAlong(0, xMm.high); column <= last; ++column) {
            if (cells[column].topMm > lowestMm) cutCell(column, row);
        }
    }
    if (!m_traced) m_sweeps.pop_back();
}

int StockModel::indexAlong(std::size_t axis, double mm) const {
    return static_cast<int>(std::clamp((mm - m_shape.boxMm[axis].low) / m_cellMm, 0.0, m_counts[axis] - 1.0));
}

double StockModel::uncutHeightAt(double xMm, double yMm) const {
    double heightMm = m_shape.boxMm[2].low;
    for (const std::uint32_t index :
         m_triangles[squareOf(m_shape, 1, yMm) * squaresAcross(m_shape) + squareOf(m_shape, 0, xMm)]) {
        const auto& [a, b, c] = m_shape.surface[index];
        const double whole = twiceAreaOf(a, b, c[0], c[1]);
        const std::array shares{twiceAreaOf(b, c, xMm, yMm) / whole, twiceAreaOf(c, a, xMm, yMm) / whole,
                                twiceAreaOf(a, b, xMm, yMm) / whole};
        if (std::ranges::min(shares) > -1e-9)
            heightMm = std::max(heightMm, shares[0] * a[2] + shares[1] * b[2] + shares[2] * c[2]);
    }
    return heightMm;
}

void StockModel::indexSurface() {
    const int squares = squaresAcross(m_shape);
    m_triangles.resize(static_cast<std::size_t>(squares) * squares);
    for (std::uint32_t index = 0; index < m_shape.surface.size(); ++index) {
        const std::array<Position, 3>& corners = m_shape.surface[index];
        if (std::abs(twiceAreaOf(corners[0], corners[1], corners[2][0], corners[2][1])) < 1e-9) continue;
        const auto squaresOn = [&](std::size_t axis) {
            return std::ranges::minmax({squareOf(m_shape, axis, corners[0][axis]),
                                        squareOf(m_shape, axis, corners[1][axis]),
                                        squareOf(m_shape, axis, corners[2][axis])});
        };
        const std::array spans{squaresOn(0), squaresOn(1)};
        for (int row = spans[1].min; row <= spans[1].max; ++row) {
            for (int column = spans[0].min; column <= spans[0].max; ++column)
                m_triangles[row * squares + column].push_back(index);
        }
    }
}

void StockModel::cutCell(int column, int row) {
    const ToolSweep& sweep = m_sweeps.back();
    Trace trace{static_cast<std::uint32_t>(m_sweeps.size() - 1), false, {}, {}};
    for (int corner = 0; corner < 4; ++corner) {
        const int top = row + corner / 2;
        const auto [marginMm, zMm] =
            sweep.over(m_shape.boxMm[0].low + (column + corner % 2) * m_cellMm, m_shape.boxMm[1].low + top * m_cellMm);
        trace.marginsMm[corner] = static_cast<float>(marginMm);
        trace.heightsMm[corner] = static_cast<float>(zMm);
    }
    // The rim may bulge into a cell between its corners.
    const double bulgeMm = sweep.radiusMm() < m_cellMm ? m_cellMm : m_cellMm * m_cellMm / (4 * sweep.radiusMm());
    if (std::ranges::max(trace.marginsMm) < -bulgeMm) return;
    Cell& cell = m_cells[static_cast<std::size_t>(row) * m_counts[0] + column];
    // A sweep is convex, so its corners speak for the cell.
    trace.whole = std::ranges::min(trace.marginsMm) >= 0;
    if (trace.whole) cell.topMm = std::min(cell.topMm, std::ranges::max(trace.heightsMm));
    const auto isSpent = [&](const Trace& each) {
        return m_sweeps[each.sweep].lowestMm() + sameHeightMm >= cell.topMm;
    };
    const bool needed = !isSpent(trace) && std::ranges::none_of(m_traces[cell.traces], [&](const Trace& stored) {
        return hides(stored, trace);
    });
    std::erase_if(m_traces[cell.traces],
                  [&](const Trace& old) { return isSpent(old) || (needed && hides(trace, old)); });
    if (!needed) {
        if (cell.traces != 0 && m_traces[cell.traces].empty()) m_spareLists.push_back(std::exchange(cell.traces, 0));
        return;
    }
    if (cell.traces == 0) {
        if (m_spareLists.empty()) {
            m_spareLists.push_back(static_cast<std::uint32_t>(m_traces.size()));
            m_traces.emplace_back();
        }
        cell.traces = m_spareLists.back();
        m_spareLists.pop_back();
    }
    std::vector<Trace>& traces = m_traces[cell.traces];
    if (traces.size() == mostTraces) traces.erase(traces.begin());
    traces.push_back(trace);
    m_traced = true;
}

bool StockModel::hides(const Trace& cover, const Trace& hidden) const {
    for (std::size_t corner = 0; corner < 4; ++corner) {
        if (cover.heightsMm[corner] > hidden.heightsMm[corner] + sameHeightMm / 4) return false;
        if (!cover.whole && cover.marginsMm[corner] < hidden.marginsMm[corner]) return false;
    }
    return cover.whole || m_sweeps[cover.sweep].radiusMm() == m_sweeps[hidden.sweep].radiusMm();
}

}  // namespace lobewise
