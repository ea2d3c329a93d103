#pragma once

#include <span>
#include <vector>

#include "engine/milling/physics/directions.h"
#include "engine/stability/solver.h"

namespace lobewise {

/// One period of the cut as a train of impulses at evenly spaced instants. Only the instants that matter are nodes;
/// time out of the cut is crossed in one jump. The period is that of the pitch pattern: a tooth period if it is even.
/// It belongs to one thread.
class PeriodGrid {
public:
    struct Node {
        int position;  ///< In steps from the start of the period.
        int jump;      ///< Index into jumps(): the steps since the node before.
        int firstTerm;
        int endTerm;
    };
    /// The teeth that cut at a node and share one delay.
    struct Term {
        int position;
        int tooth;  ///< Its place in the pitch pattern.
        int firstTap;
        int endTap;
    };
    /// One share of the delayed displacement, which is interpolated where a delay is no whole number of steps.
    struct Tap {
        int node;
        bool previousPeriod;
        double weight;
    };

    PeriodGrid(const StabilityQuery& query, int steps);

    [[nodiscard]] double period() const { return m_period; }
    [[nodiscard]] double step() const { return m_period / m_steps; }
    [[nodiscard]] int steps() const { return m_steps; }
    [[nodiscard]] const std::vector<Node>& nodes() const { return m_nodes; }
    [[nodiscard]] const std::vector<Term>& terms() const { return m_terms; }
    [[nodiscard]] const std::vector<Tap>& taps() const { return m_taps; }
    [[nodiscard]] const std::vector<int>& jumps() const { return m_jumps; }
    /// If so, each node has one term, whose one tap is the same node a period before.
    [[nodiscard]] bool evenPitch() const { return m_whole.cells.size() == 1; }
    [[nodiscard]] const CuttingEdge& edge() const { return m_edge; }
    /// With straight teeth the weights of a flat tool are proportional to the depth.
    [[nodiscard]] bool straight() const { return m_cellsPerDepth == 0; }

    /// For each term, its directions integrated over the depth and over its share of time, in m s. The first is for a
    /// flat tool.
    void weights(double depth, std::span<Directions> result) const;
    void weights(double depth, std::span<EdgeDirections> result) const;

private:
    /// For each tooth of the pattern: the smoothed directions in each cell of the period, and their running sums.
    struct Table {
        std::vector<std::vector<Directions>> cells;
        std::vector<std::vector<Directions>> sums;
    };
    /// All of the edge below a height.
    struct Foot {
        double height = 0;
        std::vector<Directions> whole;  ///< This and the next two are by term. The first two are as if it were flat.
        std::vector<Directions> half;
        std::vector<EdgeDirections> sums;
    };

    /// Of the tooth's angle times `share`.
    void tabulateTooth(Table& table, const MillingGeometry& geometry, double offset, double stepAngle, double feed,
                       double share) const;
    void flatWeights(const Table& table, double depth, std::span<Directions> result) const;
    /// Carries it up to a height, over a piece that is nearly straight.
    void raise(const Foot& foot, double height, Foot& raised, std::span<EdgeDirections> sums) const;
    [[nodiscard]] std::vector<bool> cuttingPositions(int tooth, double topDepth) const;
    void addTaps(int position, double delaySteps);
    void linkNodes(const std::vector<bool>& used);

    int m_steps;
    double m_period;
    int m_cellsPerStep;
    double m_cellsPerDepth = 0;  ///< How many cells the helix trails for each metre of depth.
    CuttingEdge m_edge;
    Table m_whole;
    Table m_half;              ///< Empty for a flat tool.
    std::vector<Foot> m_feet;  ///< Ascending, from 0.
    mutable Foot m_scratch;
    std::vector<Node> m_nodes;
    std::vector<Term> m_terms;
    std::vector<Tap> m_taps;
    std::vector<int> m_jumps;
};

}  // namespace lobewise
