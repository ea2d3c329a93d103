#pragma once

#include "engine/model/project.h"

namespace lobewise {

/// Lets each cut speak for its own close surroundings, for where even the corrected model cannot follow it.
/// The model counts as one observation of a point, and a cut made right there as twelve, or two at another feed. No
/// chance is put higher than the record of the sure cuts bears out.
class LocalEvidence {
public:
    /// `pModel` has the chance of each cut of the project, or is empty.
    explicit LocalEvidence(const Project& project, std::span<const double> pModel = {});

    [[nodiscard]] double blended(double pModel, const CutPoint& point, const Engagement& engagement) const;

private:
    struct Seen {
        CutPoint point;
        Engagement engagement;
        bool stable;
        double pResult;  ///< The model's chance of that result there; 0 if it is not known.
        /// The modes are estimates, it was stable, and one within a tenth of its speed chattered though it was hardly
        /// deeper.
        bool besideChatter = false;
    };

    [[nodiscard]] std::span<const Seen> near(double speedRpm, double share) const;

    std::vector<Seen> m_cuts;  ///< By speed.
    double m_surest;
};

}  // namespace lobewise
