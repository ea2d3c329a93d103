// The one description of the edge, for the solvers, the loads and the drawing.
#pragma once

#include "engine/milling/model/tool.h"

namespace lobewise {

/// Integrals along a piece of edge, m. With K the angle of its normal from the tool's axis, they are those of:
struct EdgeMoments {
    double length = 0;  ///< 1
    double height = 0;  ///< sin K
    double width = 0;   ///< cos K
    double sinSin = 0;
    double sinCos = 0;

    [[nodiscard]] double cosCos() const { return length - sinSin; }
    EdgeMoments operator-(const EdgeMoments& other) const {
        return {length - other.length, height - other.height, width - other.width, sinSin - other.sinSin,
                sinCos - other.sinCos};
    }
};

/// The outline of an upright tool from its tip upwards, in SI units: a rounded corner, and then a straight flank.
class CuttingEdge {
public:
    explicit CuttingEdge(const Tool& tool);

    [[nodiscard]] bool flat() const { return m_corner == 0 && m_cosine == 0; }
    [[nodiscard]] EdgeMoments upTo(double height) const;
    [[nodiscard]] double radiusAt(double height) const { return m_tipRadius + upTo(height).width; }
    /// sin K: the share of the feed that the chip has there.
    [[nodiscard]] double thinningAt(double height) const;
    /// The heights that part the corner into pieces which are nearly straight, ascending. The last is its top.
    [[nodiscard]] std::vector<double> cornerBreaks() const;

    bool operator==(const CuttingEdge&) const = default;

private:
    double m_corner;
    double m_cosine;  ///< This and the next: of K on the flank.
    double m_sine;
    double m_cornerHeight;
    double m_tipRadius;
};

}  // namespace lobewise
