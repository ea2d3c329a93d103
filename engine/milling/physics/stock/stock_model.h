// The height of the stock, as a program cuts it away.
#pragma once

#include <cstdint>
#include "engine/milling/results/program/stock_shape.h"

namespace lobewise {

/// All that an upright tool passes through on a straight way.
class ToolSweep {
public:
    ToolSweep(const Position& from, const Position& to, double radiusMm, double cornerMm);

    struct Over {
        double marginMm;  ///< By how much the tool covers the place. Negative if it does not.
        double zMm;       ///< How low it gets there, or at its rim beside that.
    };
    [[nodiscard]] Over over(double xMm, double yMm) const;
    /// Infinite where it does not reach.
    [[nodiscard]] double heightAt(double xMm, double yMm) const;
    /// Of the tool's end above its tip, at this distance from its axis.
    [[nodiscard]] double riseAt(double distanceMm) const;
    [[nodiscard]] double lowestMm() const { return m_low[2]; }
    [[nodiscard]] double radiusMm() const { return m_radius; }
    /// In X, of what it covers between these values of Y.
    [[nodiscard]] Interval spanWithin(Interval yMm) const;
    [[nodiscard]] Interval spanInY() const;

private:
    [[nodiscard]] double lowestOver(double along, double across) const;

    Position m_low;  ///< The lower end, from which the rest is measured.
    std::array<double, 2> m_way{1, 0};
    double m_length;
    double m_slope = 0;
    double m_radius;
    double m_corner;
};

/// A grid whose cells know the height below which nothing of them stands, and the sweeps that cut only a part of them.
/// So heights are exact however coarse the cells are. Where a cell forgets a sweep, it has more stock and never less.
class StockModel {
public:
    /// The shape must outlive it.
    StockModel(const StockShape& shape, double cellMm);

    /// The bottom of the box where there is no stock.
    [[nodiscard]] double heightAt(double xMm, double yMm) const;
    [[nodiscard]] bool isClearOf(const ToolSweep& sweep) const;
    void cut(const ToolSweep& sweep);

private:
    struct Trace {
        std::uint32_t sweep;
        bool whole;
        std::array<float, 4> marginsMm;  ///< This and the next: at the corners of the cell.
        std::array<float, 4> heightsMm;
    };
    struct Cell {
        float topMm;
        std::uint32_t traces = 0;  ///< The index of its list; the first is empty.
    };

    [[nodiscard]] int indexAlong(std::size_t axis, double mm) const;
    [[nodiscard]] double uncutHeightAt(double xMm, double yMm) const;
    void indexSurface();
    void cutCell(int column, int row);
    [[nodiscard]] bool hides(const Trace& cover, const Trace& hidden) const;

    const StockShape& m_shape;
    double m_cellMm;
    std::array<int, 2> m_counts{};
    std::vector<Cell> m_cells;
    std::vector<ToolSweep> m_sweeps;
    std::vector<std::vector<Trace>> m_traces{1};
    std::vector<std::uint32_t> m_spareLists;
    bool m_traced = false;                                ///< Whether a cell refers to the last sweep.
    std::vector<std::vector<std::uint32_t>> m_triangles;  ///< By the squares of a coarser grid.
};

}  // namespace lobewise
