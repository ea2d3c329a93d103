#pragma once

namespace lobewise {

/// What a drawing of a tool in its holder needs, in millimetres.
struct ToolOutline {
    enum class Edge { Flutes, Inserts, Point };

    double holderDiameter = 0;
    double holderLength = 0;
    double diameter = 0;
    double stickOut = 0;
    double edgeLength = 0;
    Edge edge = Edge::Flutes;
    int teeth = 1;
    double helixDeg = 0;
};

}  // namespace lobewise
