#pragma once

#include <vector>

namespace lobewise {

struct Tool {
    double diameterMm = 12;
    int teeth = 3;
    double helixDeg = 0;
    std::vector<double> runoutUm;  ///< One for each tooth, or empty.
    std::vector<double> pitchDeg;  ///< Each tooth's angle behind the tooth before, or empty for even pitch.

    bool operator==(const Tool&) const = default;
};

}  // namespace lobewise
