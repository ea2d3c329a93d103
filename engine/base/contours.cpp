#include "engine/base/contours.h"

#include <algorithm>
#include <map>
#include <set>

namespace lobewise {
namespace {

using Node = std::array<std::size_t, 2>;
using Edge = std::array<Node, 2>;  ///< The end below the level comes first.

/// For each edge that the level crosses, the edge that its line goes on to.
std::map<Edge, Edge> linkEdges(const Grid& grid, double level) {
    const auto below = [&](const Node& node) { return grid.at(node[0], node[1]) < level; };
    std::map<Edge, Edge> links;
    for (std::size_t i = 0; i + 1 < grid.speedsRpm.size(); ++i) {
        for (std::size_t j = 0; j + 1 < grid.depthsMm.size(); ++j) {
            const std::array<Node, 4> corners{{{i, j}, {i + 1, j}, {i + 1, j + 1}, {i, j + 1}}};
            for (std::size_t first = 0; first < 4; ++first) {
                if (!below(corners[first]) || below(corners[(first + 1) % 4])) continue;
                // At a saddle this joins the corners below the level, so that a doubt counts as chatter.
                std::size_t last = first + 2;
                while (!below(corners[last % 4])) ++last;
                links[{corners[first], corners[(first + 1) % 4]}] = {corners[last % 4], corners[(last - 1) % 4]};
            }
        }
    }
    return links;
}

std::array<double, 2> crossing(const Grid& grid, double level, const Edge& edge) {
    const auto& low = std::get<0>(edge);
    const auto& high = std::get<1>(edge);
    const double lowValue = grid.at(low[0], low[1]);
    const double share = (level - lowValue) / (grid.at(high[0], high[1]) - lowValue);
    const auto between = [&](const std::vector<double>& axis, int index) {
        return axis[low[index]] + share * (axis[high[index]] - axis[low[index]]);
    };
    return {between(grid.speedsRpm, 0), between(grid.depthsMm, 1)};
}

std::vector<double> withEndsTwice(std::vector<double> axis) {
    axis.push_back(axis.back());
    axis.insert(axis.begin(), axis.front());
    return axis;
}

}  // namespace

std::vector<Contour> contours(const Grid& grid, double level) {
    std::map<Edge, Edge> links = linkEdges(grid, level);
    std::set<Edge> starts;
    for (const auto& link : links) starts.insert(link.first);
    for (const auto& link : links) starts.erase(link.second);

    std::vector<Contour> lines;
    while (!links.empty()) {
        Edge edge = starts.empty() ? links.begin()->first : starts.extract(starts.begin()).value();
        Contour& line = lines.emplace_back(1, crossing(grid, level, edge));
        while (const auto link = links.extract(edge)) {
            edge = link.mapped();
            line.push_back(crossing(grid, level, edge));
        }
    }
    return lines;
}

std::vector<Contour> outlinesBelow(const Grid& grid, double level) {
    Grid framed(withEndsTwice(grid.speedsRpm), withEndsTwice(grid.depthsMm));
    std::ranges::fill(framed.values, level + 1);
    for (std::size_t i = 0; i < grid.speedsRpm.size(); ++i) {
        for (std::size_t j = 0; j < grid.depthsMm.size(); ++j) framed.at(i + 1, j + 1) = grid.at(i, j);
    }
    return contours(framed, level);
}

}  // namespace lobewise
