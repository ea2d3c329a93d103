#include "engine/milling/model/cutting_edge.h"

#include "engine/model/units.h"

#include <algorithm>
#include <cmath>

namespace lobewise {

CuttingEdge::CuttingEdge(const Tool& tool)
    : m_corner(tool.cornerRadiusMm * units::mm),
      m_cosine(tool.leadAngleDeg == 90 ? 0 : std::cos(tool.leadAngleDeg * units::degree)),
      m_sine(std::sqrt(1 - m_cosine * m_cosine)),
      m_cornerHeight(m_corner * (1 - m_cosine)),
      m_tipRadius(tool.diameterMm / 2 * units::mm - m_corner * m_sine) {}

EdgeMoments CuttingEdge::upTo(double height) const {
    const double flank = std::max(height - m_cornerHeight, 0.0) / m_sine;
    EdgeMoments sums{flank, height, flank * m_cosine, flank * m_sine * m_sine, flank * m_sine * m_cosine};
    if (m_corner == 0) return sums;
    const double sine = thinningAt(height);
    const double cosine = 1 - std::min(height, m_cornerHeight) / m_corner;
    const double angle = std::atan2(sine, cosine);
    sums.length += m_corner * angle;
    sums.width += m_corner * sine;
    sums.sinSin += m_corner * (angle - sine * cosine) / 2;
    sums.sinCos += m_corner * sine * sine / 2;
    return sums;
}

double CuttingEdge::thinningAt(double height) const {
    return height >= m_cornerHeight ? m_sine : std::sqrt(height * (2 * m_corner - height)) / m_corner;
}

std::vector<double> CuttingEdge::cornerBreaks() const {
    constexpr int pieces = 8;
    std::vector<double> heights;
    for (int i = 1; i <= pieces && m_corner > 0; ++i)
        heights.push_back(m_corner * (1 - std::cos(std::acos(m_cosine) * i / pieces)));
    return heights;
}

}  // namespace lobewise
