#include "engine/turning/model/turning.h"

#include <cmath>

#include "engine/base/input_error.h"
#include "engine/model/field_pairs.h"
#include "engine/model/job_data.h"
#include "engine/model/loads.h"
#include "engine/model/parameter_sample.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"
#include "engine/turning/model/turning_project.h"

namespace lobewise {

namespace {

void validateTurningJob(const Turning& turning) {
    const TurningJob& job = turning.job.value();
    requireWithin(job.bar.diameterMm, {1, 250}, "job.tool.diameter_mm");
    requireWithin(job.bar.overhangMm, {job.bar.diameterMm / 2, 20 * job.bar.diameterMm}, "job.tool.overhang_mm");
    requireWithin(job.deepestMm(), {0.05, 50}, "job.tool.edge_length_mm");
    requireWithin(job.noseRadiusMm.value_or(0), {0, std::min(2 * job.deepestMm(), 25.0)}, "job.tool.nose_radius_mm");
    requireWithin(job.partLengthMm.value_or(1), {1, 20000}, "job.part.length_mm");
    if (job.support == Support::Centre && job.bar.kind == BarKind::Boring)
        throw InputError("job.part.support", translate("Engine", "a centre leaves no room for a boring bar"));
    for (const auto& [key, value] : {std::pair("cut.workpiece_diameter_mm", turning.workpieceDiameterMm),
                                     {"cut.feed_per_rev_mm", turning.feedPerRevMm}}) {
        if (!value) throw InputError(key, translate("Engine", "needs a number"));
    }
    if (job.bar.kind == BarKind::Boring && turning.workpieceDiameterMm <= job.bar.diameterMm)
        throw InputError("cut.workpiece_diameter_mm",
                         translate("Engine", "is too small a bore for a bar of %1").length(job.bar.diameterMm));
    validate(job);
}

/// The force along the cutting speed, N.
double tangentialForce(const Project& project, const CutPoint& point, const ParameterSample& machine) {
    return point.depthMm * units::mm *
           (machine.ktc * turningOf(project).feedPerRevMm.value_or(0) * units::mm + machine.kte);
}

class TurningProcess : public Process {
public:
    [[nodiscard]] const char* name() const override { return "turning"; }
    [[nodiscard]] Message refusal() const override { return translate("Engine", "this is for turning only"); }
    [[nodiscard]] Setup blank() const override { return Turning(); }

    [[nodiscard]] std::span<const Field> forceKeys() const override { return turningForceFields; }
    [[nodiscard]] std::span<const Field> modeKeys() const override { return turningModeFields; }
    [[nodiscard]] bool takesPoles() const override { return true; }

    void validateSetup(const Project& project) const override {
        const Turning& turning = turningOf(project);
        requireWithin(turning.workpieceDiameterMm.value_or(1), {0.01, 20000}, "cut.workpiece_diameter_mm");
        requireWithin(turning.feedPerRevMm.value_or(1), limits::feedPerToothMm, "cut.feed_per_rev_mm");
        if (turning.job) validateTurningJob(turning);
        if (project.force.has(Field::ProcessDamping) &&
            project.force.quantities.at(Field::ProcessDamping).nominal() > 0 && !turning.workpieceDiameterMm)
            throw InputError("cut.workpiece_diameter_mm",
                             translate("Engine", "is needed for process damping, which depends on the cutting speed"));
    }
    void requireForceKeys(const FieldSet& force, const std::string& path) const override {
        requireFields(force, {Field::Ktc, Field::Kfc}, path);
    }
    void validateMode(const Mode& mode, const std::string& path) const override {
        const std::optional<ModeShape>& shape = turningOf(mode).shape;
        requireFields(mode, {Field::Frequency, Field::DampingRatio}, path);
        if (shape.has_value() == (mode.has(Field::Stiffness) || mode.has(Field::Angle)))
            throw InputError(path + ".shape",
                             translate("Engine", "give either shape, or stiffness_n_um with angle_deg"));
        if (shape)
            requireWithin(std::hypot(shape->feed, shape->cutting), {1e-4, 1e4}, path + ".shape");
        else
            requireFields(mode, {Field::Stiffness, Field::Angle}, path);
        validateFields(mode, path);
    }

    [[nodiscard]] Geometry geometry(const Project& /*project*/, const Engagement& /*at*/) const override {
        return TurningGeometry();
    }
    [[nodiscard]] int edges(const Project& /*project*/) const override { return 1; }
    [[nodiscard]] std::optional<double> cuttingDiameterMm(const Project& project) const override {
        return turningOf(project).workpieceDiameterMm;
    }
    [[nodiscard]] double feedRateMmMin(const Project& project, double speedRpm,
                                       const Engagement& /*at*/) const override {
        return speedRpm * turningOf(project).feedPerRevMm.value_or(0);
    }
    [[nodiscard]] std::optional<double> removalRateCm3Min(const Project& project, const CutPoint& point,
                                                          const Engagement& /*at*/) const override {
        const std::optional<double> speedMMin = project.surfaceSpeedMMin(point.speedRpm);
        const std::optional<double> feedMm = turningOf(project).feedPerRevMm;
        if (!speedMMin || !feedMm) return std::nullopt;
        return *speedMMin * *feedMm * point.depthMm;
    }
    [[nodiscard]] double meanChipMm(const Project& project) const override {
        return turningOf(project).feedPerRevMm.value_or(0.1);
    }
    [[nodiscard]] double cuttingPower(const Project& project, const CutPoint& point, const Engagement& /*at*/,
                                      const ParameterSample& machine) const override {
        return tangentialForce(project, point, machine) * project.surfaceSpeedMMin(point.speedRpm).value_or(0) /
               units::minute;
    }
    void addBending(Load& load, const Project& project, const CutPoint& point, const Engagement& /*at*/,
                    const ParameterSample& machine) const override {
        if (!turningOf(project).job) return;
        const Bar& bar = turningOf(project).job->bar;
        const double forceN = tangentialForce(project, point, machine) * std::hypot(1, machine.knc / machine.ktc);
        load.toolStressMpa = forceN * bar.overhangMm * bar.diameterMm / 2 / bar.inertiaMm4();
        double compliance = 0;
        for (const Mode& mode : project.modes) {
            const FieldValues values = mode.nominal();
            const std::optional<ModeShape>& shape = turningOf(mode).shape;
            compliance = std::max(compliance, 1 / (shape ? tapTestOf(*shape, values[Field::Frequency]).stiffnessNUm
                                                         : values[Field::Stiffness]));
        }
        load.deflectionUm = forceN * compliance;
    }
    /// Below a third of its radius the nose pushes the tool away more than it cuts.
    [[nodiscard]] double shallowestCutMm(const Project& project) const override {
        return std::max(turningOf(project).job ? turningOf(project).job->noseMm() / 3 : 0,
                        Process::shallowestCutMm(project));
    }

    /// A shop that logs only results learns little from a cut that was sure to be stable.
    [[nodiscard]] std::optional<double> usualRisk(const Project& project) const override {
        return turningOf(project).job && !project.hasPoles() ? std::nullopt : std::optional(0.1);
    }

    [[nodiscard]] bool isPlaceholder(const Mode& mode) const override {
        return quantityOf(mode, Field::Frequency) == Quantity::normal(600, 30) && mode.has(Field::Stiffness) &&
               mode.quantities.at(Field::Stiffness) == Quantity{Distribution::Lognormal, 15, 5};
    }

    /// A model that somebody has entered whole is taken as it is.
    [[nodiscard]] double noseRadiusMm(const Project& project) const override {
        return turningOf(project).job && project.hasEstimatedModes() ? turningOf(project).job->noseMm() : 0;
    }

    [[nodiscard]] Field normalForce() const override { return Field::Kfc; }
    [[nodiscard]] FieldSet forceOfMaterial(FieldSet force) const override {
        FieldSet turning{{{Field::Ktc, quantityOf(force, Field::Ktc)}, {Field::Kfc, quantityOf(force, Field::Knc)}}};
        for (const Field field : {Field::Kte, Field::ProcessDamping}) {
            if (force.has(field)) turning.quantities[field] = force.quantities[field];
        }
        return turning;
    }
    void place(Oscillator& mode, const ModePlace& place, const FieldValues& values) const override {
        const std::optional<ModeShape>& shape = std::get<TurningMode>(place).shape;
        const auto [stiffness, angleDeg] = shape ? tapTestOf(*shape, values[Field::Frequency])
                                                 : TapTestMode{values[Field::Stiffness], values[Field::Angle]};
        mode.stiffness = stiffness * units::nPerUm / std::pow(values[Field::ShapeScale], 2);
        mode.direction = {std::cos(angleDeg * units::degree), std::sin(angleDeg * units::degree)};
    }
    [[nodiscard]] bool supersedes(const Mode& imported, const Mode& old) const override {
        return !imported.estimated || turningOf(imported).body == turningOf(old).body;
    }

    [[nodiscard]] bool isTapped(const TapRecord& tap, const Mode& mode) const override {
        return !mode.estimated && mode.has(Field::Angle) && mode.nominal()[Field::Angle] == tap.angleDeg;
    }

    [[nodiscard]] Setup setupOfMap(const Project& project) const override {
        return project.force.has(Field::ProcessDamping) ? Turning{turningOf(project).workpieceDiameterMm} : blank();
    }

    /// Process damping may make a far slower cut the better one.
    [[nodiscard]] Interval slowestShare() const override { return {0.3, 0.3}; }

    [[nodiscard]] const JobBasics* job(const Project& project) const override {
        return turningOf(project).job ? &*turningOf(project).job : nullptr;
    }
    [[nodiscard]] MachineLimits limitsOfTool(const Project& project) const override {
        const TurningJob& job = turningOf(project).job.value();
        // About a third of the strength in bending.
        return {.fluteLengthMm = job.deepestMm(),
                .toolStressMpa = job.bar.material == BarMaterial::Carbide ? 800 : 400};
    }
};

}  // namespace

const Process& Turning::process() {
    static const TurningProcess process;
    return process;
}

}  // namespace lobewise
