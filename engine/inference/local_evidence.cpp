#include "engine/inference/local_evidence.h"

#include <algorithm>
#include <cmath>

namespace lobewise {

LocalEvidence::LocalEvidence(const Project& project) : m_project(project), m_cuts(project.cutsInOrder()) {}

double LocalEvidence::blended(double pModel, const CutPoint& point, const Engagement& engagement) const {
    constexpr double speedWidth = 0.004;
    double stable = pModel;
    double all = 1;
    for (auto cut = std::ranges::lower_bound(m_cuts, point.speedRpm * (1 - 4 * speedWidth), {}, &Cut::speedRpm);
         cut != m_cuts.end() && cut->speedRpm < point.speedRpm * (1 + 4 * speedWidth); ++cut) {
        if (cut->result == CutResult::Marginal || !m_project.engagementOf(*cut).sameArc(engagement)) continue;
        // A stable cut says more of shallower ones than of deeper ones, and chatter the other way round.
        const bool seenStable = cut->result == CutResult::Stable;
        const double deeper = point.depthMm / cut->depthMm - 1;
        const double depthWidth = (deeper < 0) == seenStable ? 0.08 : 0.01;
        const double weight = 4 * std::exp(-(std::pow(deeper / depthWidth, 2) +
                                             std::pow((point.speedRpm / cut->speedRpm - 1) / speedWidth, 2)) /
                                           2);
        stable += seenStable ? weight : 0;
        all += weight;
    }
    return stable / all;
}

}  // namespace lobewise
