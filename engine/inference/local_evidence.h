#pragma once

#include "engine/model/project.h"

namespace lobewise {

/// Lets each cut speak for its own close surroundings, for where even the corrected model cannot follow it.
/// The model counts as one observation of a point, and a cut made right there as four.
class LocalEvidence {
public:
    explicit LocalEvidence(const Project& project);

    [[nodiscard]] double blended(double pModel, const CutPoint& point, const Engagement& engagement) const;

private:
    const Project& m_project;
    std::vector<Cut> m_cuts;  ///< By speed.
};

}  // namespace lobewise
