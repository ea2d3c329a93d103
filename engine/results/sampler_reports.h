#pragma once

#include <optional>
#include <vector>

namespace lobewise {

struct ChainReport {
    double acceptance = 0;
    double effectiveSamples = 0;
    double rHat = 0;  ///< The spread over all chains against that within them; near 1 once they have mixed.
};

/// Of the residual likelihood; empty for any other.
struct AlphaChoice {
    std::optional<double> chosen;
    std::vector<double> tried;  ///< Empty if it was given.
    std::vector<double> logEvidences;
};

}  // namespace lobewise
