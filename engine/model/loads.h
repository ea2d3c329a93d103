#pragma once

#include "engine/model/names.h"
#include "engine/model/parameter_sample.h"

namespace lobewise {

/// What keeps a cut from going deeper. The last three rule out its speed.
enum class Limit {
    Chatter,
    Power,
    Torque,
    FluteLength,
    ToolStress,
    Deflection,
    Reach,
    Range,
    Tolerance,
    SurfaceSpeed,
    SpindleSpeed,
    FeedRate
};
template <>
struct Names<Limit> {
    static constexpr std::array words{"chatter", "power", "torque",    "flute-length",  "tool-stress",   "deflection",
                                      "reach",   "range", "tolerance", "surface-speed", "spindle-speed", "feed-rate"};
};

/// Each is empty where the project lacks what it takes.
struct Load {
    std::optional<double> surfaceSpeedMMin;
    std::optional<double> powerW;
    std::optional<double> torqueNm;
    std::optional<double> toolStressMpa;
    std::optional<double> deflectionUm;
    std::optional<double> availableTorqueNm;  ///< At its speed.
};

/// What cuts ask of machine and tool, against the project's limits.
class Loads {
public:
    struct Bound {
        double depthMm = INFINITY;
        Limit limit = Limit::Range;
    };

    Loads() = default;
    /// `machine` has the coefficients to reckon with, if there are any. The deflection is that of a share of their
    /// force.
    Loads(const Project& project, std::optional<ParameterSample> machine, double deflectingShare = 1);

    /// With deepestAt() for another engagement. All cuts are then held to the surface speed of their own width.
    [[nodiscard]] Loads at(const Engagement& engagement) const;

    /// To see what that limit costs.
    [[nodiscard]] Loads atAnySurfaceSpeed() const;
    [[nodiscard]] std::optional<double> highestSurfaceSpeedMMin() const { return m_highestMMin; }

    [[nodiscard]] Load of(const CutPoint& point, const Engagement& engagement) const;
    /// The deepest cut with the project's engagement, or that of at(); 0 if the speed is ruled out.
    [[nodiscard]] Bound deepestAt(double speedRpm) const;
    /// The same whether or not that is one of a machine's fixed speeds, for a picture.
    [[nodiscard]] Bound deepestNear(double speedRpm) const;
    [[nodiscard]] std::vector<Limit> exceededBy(const Cut& cut) const;
    /// False if the project has a limit that cannot be checked.
    [[nodiscard]] bool knowsAllLimits() const;

private:
    [[nodiscard]] Bound boundByForce() const;
    [[nodiscard]] bool spindleHas(double speedRpm) const;
    [[nodiscard]] Load meanLoad(const CutPoint& point, const Engagement& engagement) const;

    Project m_project;  ///< Without its cuts.
    std::optional<ParameterSample> m_machine;
    double m_deflectingShare = 1;
    Engagement m_engagement;
    std::optional<double> m_highestMMin;  ///< At that engagement.
    bool m_followsWidth = false;
    double m_reachMm = INFINITY;
    Bound m_byForce;  ///< That of stress and deflection, which is the same at all speeds.
};

}  // namespace lobewise
