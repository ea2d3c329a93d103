#include "engine/milling/model/milling.h"

#include <algorithm>
#include <cmath>

#include "engine/milling/model/cutting_data.h"
#include "engine/milling/model/cutting_force.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/model/milling_validation.h"
#include "engine/model/field_pairs.h"
#include "engine/model/loads.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {

namespace {

/// At the top of the flutes, of the neck or of the shank, whichever is worst, for a force halfway up the cut.
double bendingStressMpa(double forceN, double depthMm, double diameterMm, const ToolAssembly& assembly) {
    double heightMm = 0;
    double mostMpa = 0;
    for (const Segment& segment : assembly.toolProfile(diameterMm)) {
        const double barMm = (heightMm == 0 ? ToolAssembly::fluteCore : 1) * segment.upperMm;
        heightMm += segment.lengthMm;
        mostMpa = std::max(mostMpa, forceN * (heightMm - std::min(depthMm, heightMm) / 2) /
                                        (std::numbers::pi / 32 * std::pow(barMm, 3)));
    }
    return mostMpa;
}

/// Of the tip in the weaker direction, m/N.
double tipCompliance(const ParameterSample& machine, double depth) {
    std::array<double, 3> sums{};
    for (const Oscillator& mode : machine.modes)
        sums.at(static_cast<std::size_t>(mode.axis)) += std::max(1 - mode.taper * depth / 2, 0.25) / mode.stiffness;
    return std::max(sums[0], sums[1]);
}

class MillingProcess : public Process {
public:
    [[nodiscard]] const char* name() const override { return "milling"; }
    [[nodiscard]] Message refusal() const override { return translate("Engine", "this is for milling only"); }
    [[nodiscard]] Setup blank() const override { return Milling(); }

    [[nodiscard]] std::span<const Field> forceKeys() const override { return forceFields; }
    [[nodiscard]] std::span<const Field> modeKeys() const override { return millingModeFields; }
    [[nodiscard]] bool takesVibration() const override { return true; }
    [[nodiscard]] std::optional<double> widestCutMm(const Project& project) const override {
        return millingOf(project).tool.diameterMm;
    }

    void validateSetup(const Project& project) const override { validateMilling(project); }
    void requireForceKeys(const FieldSet& force, const std::string& path) const override {
        requireMillingForceKeys(force, path);
    }
    void validateMode(const Mode& mode, const std::string& path) const override { validateMillingMode(mode, path); }

    [[nodiscard]] Engagement engagement(const Project& project) const override { return millingOf(project).engagement; }
    void setEngagement(Project& project, const Engagement& other) const override {
        lobewise::setEngagement(project, other);
    }
    [[nodiscard]] double feedAtWidthMm(const Project& project, double widthMm) const override {
        return thinnedFeedMm(project, widthMm);
    }
    [[nodiscard]] Geometry geometry(const Project& project, const Engagement& at) const override {
        return MillingGeometry(millingOf(project).tool, at);
    }
    [[nodiscard]] int edges(const Project& project) const override { return millingOf(project).tool.teeth; }
    [[nodiscard]] std::optional<double> cuttingDiameterMm(const Project& project) const override {
        return millingOf(project).tool.diameterMm;
    }
    [[nodiscard]] std::optional<double> effectiveDiameterMm(const Project& project,
                                                            std::optional<double> depthMm) const override {
        const Tool& tool = millingOf(project).tool;
        if (tool.isFlat()) return tool.diameterMm;
        const double deepestMm =
            jobOf(project) != nullptr ? jobOf(project)->assembly.flutesMm(tool.diameterMm) : project.range.depthMm.high;
        return 2 * CuttingEdge(tool).radiusAt(std::max(depthMm.value_or(deepestMm), limits::depthMm.low) * units::mm) /
               units::mm;
    }

    [[nodiscard]] bool hasStraightEdge(const Project& project) const override {
        return millingOf(project).tool.isFlat();
    }

    [[nodiscard]] double feedRateMmMin(const Project& project, double speedRpm, const Engagement& at) const override {
        return speedRpm * edges(project) * at.feedPerToothMm;
    }
    [[nodiscard]] std::optional<double> removalRateCm3Min(const Project& project, const CutPoint& point,
                                                          const Engagement& at) const override {
        return point.depthMm * at.radialDepthMm * feedRateMmMin(project, point.speedRpm, at) / 1000;
    }
    [[nodiscard]] double meanChipMm(const Project& project) const override {
        const Milling& milling = millingOf(project);
        const MillingGeometry cut(milling.tool, milling.engagement);
        return chipThinningOf(project) * milling.engagement.feedPerToothMm *
               (std::cos(cut.entryAngle) - std::cos(cut.exitAngle)) / cut.arc();
    }
    [[nodiscard]] double cuttingPower(const Project& project, const CutPoint& point, const Engagement& at,
                                      const ParameterSample& machine) const override {
        return lobewise::cuttingPower({millingOf(project).tool, at}, point, machine);
    }
    void addBending(Load& load, const Project& project, const CutPoint& point, const Engagement& at,
                    const ParameterSample& machine) const override {
        const Milling& milling = millingOf(project);
        const double depth = point.depthMm * units::mm;
        const double forceN = peakForce({milling.tool, at}, depth, machine);
        if (milling.job)
            load.toolStressMpa =
                bendingStressMpa(forceN, point.depthMm, milling.tool.diameterMm, milling.job->assembly);
        load.deflectionUm = forceN * tipCompliance(machine, depth) / units::um;
    }

    /// Chatter may scrap a wall, so its first test is a careful one.
    [[nodiscard]] std::optional<double> usualRisk(const Project& project) const override {
        const bool wall = jobOf(project) != nullptr && jobOf(project)->part.kind == PartKind::Wall;
        return wall && project.enabledCuts().empty() ? std::optional(0.1) : std::nullopt;
    }

    [[nodiscard]] bool isPlaceholder(const Mode& mode) const override {
        return quantityOf(mode, Field::Frequency) == Quantity::normal(1200, 120) &&
               quantityOf(mode, Field::Stiffness) == Quantity{Distribution::Lognormal, 8, 3};
    }

    [[nodiscard]] Field normalForce() const override { return Field::Knc; }
    void place(Oscillator& mode, const ModePlace& place, const FieldValues& /*values*/) const override {
        const auto& [body, axis, pivotMm] = std::get<MillingMode>(place);
        mode.body = body;
        mode.axis = axis;
        mode.taper = pivotMm ? 1 / (*pivotMm * units::mm) : 0;
    }
    [[nodiscard]] bool supersedes(const Mode& imported, const Mode& old) const override {
        return millingOf(imported).body == millingOf(old).body && millingOf(imported).axis == millingOf(old).axis;
    }
    [[nodiscard]] bool isTapped(const TapRecord& tap, const Mode& mode) const override {
        return millingOf(mode).body == tap.body && millingOf(mode).axis == tap.axis;
    }
    [[nodiscard]] std::optional<ModePlace> across(const ModePlace& place) const override {
        MillingMode twin = std::get<MillingMode>(place);
        twin.axis = acrossFrom(twin.axis);
        return twin.body == Body::Tool && twin.axis != Axis::Z ? std::optional<ModePlace>(twin) : std::nullopt;
    }
    [[nodiscard]] Setup setupOfMap(const Project& project) const override {
        return Milling{millingOf(project).tool, project.engagement()};
    }
    [[nodiscard]] bool sameTool(const Project& first, const Project& second) const override {
        return millingOf(first).tool == millingOf(second).tool;
    }

    [[nodiscard]] const JobBasics* job(const Project& project) const override { return jobOf(project); }
    [[nodiscard]] bool hasUnknownPitch(const Project& project) const override {
        return jobOf(project) != nullptr && jobOf(project)->unevenPitch && millingOf(project).tool.pitchDeg.empty();
    }
    [[nodiscard]] MachineLimits limitsOfTool(const Project& project) const override { return limitsOfCutter(project); }
    [[nodiscard]] double reachMm(const Project& project) const override { return reachOfCutterMm(project); }
    [[nodiscard]] bool hasSteelEdge(const Project& project) const override {
        return jobOf(project)->assembly.material == ToolMaterial::Steel;
    }
    [[nodiscard]] double coolingFactor(const Project& project) const override { return coolingOfCutter(project); }
};

}  // namespace

const Process& Milling::process() {
    static const MillingProcess process;
    return process;
}

}  // namespace lobewise
