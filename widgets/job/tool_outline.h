#pragma once

#include <optional>
#include "engine/milling/model/cutting_edge.h"
#include "engine/milling/model/tool_shape.h"

namespace lobewise {

/// What a drawing of a tool in its holder needs, in millimetres.
struct ToolOutline {
    enum class Edge { Flutes, Inserts, Point };

    Profile holder;  ///< This and the next: from the tip upwards.
    Profile body;
    double diameter = 0;
    double stickOut = 0;
    double edgeLength = 0;
    Edge edge = Edge::Flutes;
    int teeth = 1;
    double helixDeg = 0;
    std::optional<CuttingEdge> shape;  ///< Unless its end is square.
};

}  // namespace lobewise
