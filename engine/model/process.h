#pragma once

#include <cmath>
#include "engine/base/message.h"
#include "engine/model/processes.h"

namespace lobewise {

struct Load;
struct ParameterSample;
struct MachineLimits;
struct Mode;
struct Oscillator;
struct Project;
struct TapRecord;

/// All in which processes differ that needs neither a solver nor a file. It has no state, and each project that is
/// passed is of this process.
class Process {
public:
    virtual ~Process() = default;

    /// As in files.
    [[nodiscard]] virtual const char* name() const = 0;
    /// For a project of another process.
    [[nodiscard]] virtual Message refusal() const = 0;
    [[nodiscard]] virtual Setup blank() const = 0;

    // What a project may hold.

    [[nodiscard]] virtual std::span<const Field> forceKeys() const = 0;
    [[nodiscard]] virtual std::span<const Field> modeKeys() const = 0;
    /// Whether a cut may have a measured pole.
    [[nodiscard]] virtual bool takesPoles() const { return false; }
    /// Whether the size of a cut's vibration says anything.
    [[nodiscard]] virtual bool takesVibration() const { return false; }
    /// Nothing where cuts differ only in speed and depth.
    [[nodiscard]] virtual std::optional<double> widestCutMm(const Project& /*project*/) const { return std::nullopt; }

    // Each of these throws an InputError that names the first key at fault.

    virtual void validateSetup(const Project& project) const = 0;
    virtual void requireForceKeys(const FieldSet& force, const std::string& path) const = 0;
    virtual void validateMode(const Mode& mode, const std::string& path) const = 0;

    // The cut.

    [[nodiscard]] virtual Engagement engagement(const Project& /*project*/) const { return {}; }
    /// Logged cuts keep what they were made with.
    virtual void setEngagement(Project& /*project*/, const Engagement& /*other*/) const {}
    /// The feed per tooth that gives the material's chip at this width, or without a job the project's own chip.
    [[nodiscard]] virtual double feedAtWidthMm(const Project& /*project*/, double /*widthMm*/) const { return 0; }
    [[nodiscard]] virtual Geometry geometry(const Project& project, const Engagement& at) const = 0;
    /// How many pass one place of the surface in a revolution.
    [[nodiscard]] virtual int edges(const Project& project) const = 0;
    /// The one that gives the surface speed.
    [[nodiscard]] virtual std::optional<double> cuttingDiameterMm(const Project& project) const = 0;
    /// The largest that cuts at this depth, or without one at any that the project allows.
    [[nodiscard]] virtual std::optional<double> effectiveDiameterMm(const Project& project,
                                                                    std::optional<double> /*depthMm*/) const {
        return cuttingDiameterMm(project);
    }
    /// Whether the power is in proportion to the depth.
    [[nodiscard]] virtual bool hasStraightEdge(const Project& /*project*/) const { return true; }
    [[nodiscard]] virtual double feedRateMmMin(const Project& project, double speedRpm, const Engagement& at) const = 0;
    [[nodiscard]] virtual std::optional<double> removalRateCm3Min(const Project& project, const CutPoint& point,
                                                                  const Engagement& at) const = 0;
    [[nodiscard]] virtual double meanChipMm(const Project& project) const = 0;
    /// The mean, W, where the removal rate is known.
    [[nodiscard]] virtual double cuttingPower(const Project& project, const CutPoint& point, const Engagement& at,
                                              const ParameterSample& machine) const = 0;
    /// Fills in the tool's stress and deflection, as far as they are known.
    virtual void addBending(Load& /*load*/, const Project& /*project*/, const CutPoint& /*point*/,
                            const Engagement& /*at*/, const ParameterSample& /*machine*/) const {}
    /// Below it an edge rubs, or a control cannot set the depth.
    [[nodiscard]] virtual double shallowestCutMm(const Project& /*project*/) const { return 0.025; }
    /// The bound on the chance of chatter where stable cuts teach as much, or chatter would scrap the part. Without
    /// one, tests may be as bold as the user likes.
    [[nodiscard]] virtual std::optional<double> usualRisk(const Project& /*project*/) const { return std::nullopt; }

    // The model.

    /// Whether it is one of a blank project, and so of no real machine.
    [[nodiscard]] virtual bool isPlaceholder(const Mode& mode) const = 0;
    /// That of the model, which widens the chip of a shallow cut.
    [[nodiscard]] virtual double noseRadiusMm(const Project& /*project*/) const { return 0; }
    /// The one that gives ParameterSample::knc.
    [[nodiscard]] virtual Field normalForce() const = 0;
    /// The same force in the keys of this process.
    [[nodiscard]] virtual FieldSet forceOfMaterial(FieldSet force) const { return force; }
    /// Completes a mode that has its frequency, stiffness and damping.
    virtual void place(Oscillator& mode, const ModePlace& place, const FieldValues& values) const = 0;
    /// Whether a mode that is imported takes the place of one that is there.
    [[nodiscard]] virtual bool supersedes(const Mode& /*imported*/, const Mode& /*old*/) const { return true; }
    /// Whether the mode lies where that was measured.
    [[nodiscard]] virtual bool isTapped(const TapRecord& tap, const Mode& mode) const = 0;
    /// The place of the mode's twin in a tool that is alike in x and y. Nothing if it can have none.
    [[nodiscard]] virtual std::optional<ModePlace> across(const ModePlace& /*place*/) const { return std::nullopt; }
    /// False if the two are known to have different tools.
    [[nodiscard]] virtual bool sameTool(const Project& /*first*/, const Project& /*second*/) const { return true; }
    /// Without all that has no effect on a stability map.
    [[nodiscard]] virtual Setup setupOfMap(const Project& /*project*/) const { return blank(); }

    // The job. All but the first two are for a project that has one.
    [[nodiscard]] virtual const JobBasics* job(const Project& project) const = 0;
    /// Whether the pitch is uneven, and the model has it even.
    [[nodiscard]] virtual bool hasUnknownPitch(const Project& /*project*/) const { return false; }
    /// The length of the edge, and the stress that the tool stands.
    [[nodiscard]] virtual MachineLimits limitsOfTool(const Project& project) const = 0;
    /// The deepest cut before the holder meets the stock, or the tip the foot of a wall.
    [[nodiscard]] virtual double reachMm(const Project& /*project*/) const { return INFINITY; }
    /// Whether the edge is of high-speed steel, and not of carbide.
    [[nodiscard]] virtual bool hasSteelEdge(const Project& /*project*/) const { return false; }
    /// On the highest surface speed of a carbide edge, for the time that it cools out of the cut.
    [[nodiscard]] virtual double coolingFactor(const Project& /*project*/) const { return 1; }
    /// The lowest speed of the range, as a share of the highest.
    [[nodiscard]] virtual Interval slowestShare() const { return {0.4, 0.6}; }
};

}  // namespace lobewise
