#include "engine/turning/service/turning_job.h"

#include <algorithm>

#include "engine/base/number_text.h"
#include "engine/model/job_data.h"
#include "engine/model/validation.h"
#include "engine/service/job_rules.h"
#include "engine/service/job_start.h"
#include "engine/turning/model/turning_project.h"
#include "engine/turning/service/bar_remedies.h"
#include "engine/turning/service/lathe_prior.h"

namespace lobewise {

namespace {

const Bar& barOf(const Project& project) {
    return turningOf(project).job.value().bar;
}

/// An insert takes a thicker chip than the tooth of an end mill.
double usualFeedPerRevMm(const Project& project) {
    return reachableFeedMm(project, roundToDigits(1.5 * usualChipMm(project, barOf(project).diameterMm), 2));
}

class TurningJobRules : public JobRules {
public:
    [[nodiscard]] std::string nameOfTool(const Project& project,
                                         const std::function<std::string(double)>& length) const override {
        return "D" + length(barOf(project).diameterMm) + " L" + length(barOf(project).overhangMm);
    }
    [[nodiscard]] bool sameStructure(const Project& first, const Project& second) const override {
        return barOf(first) == barOf(second);
    }
    [[nodiscard]] bool sameCutter(const Project& first, const Project& second) const override {
        Bar bar = barOf(first);
        bar.overhangMm = barOf(second).overhangMm;
        return bar == barOf(second);
    }
    [[nodiscard]] bool isOfTool(const Mode& mode) const override {
        return !mode.estimated || turningOf(mode).body == Body::Tool;
    }

    [[nodiscard]] ModalPrior estimateModes(const Project& project, std::span<const Mode> measured,
                                           const TaskControl& /*control*/) const override {
        const bool tapped = std::ranges::any_of(measured, [&](const Mode& mode) { return !mode.estimated; });
        return tapped ? ModalPrior() : estimateBarModes(barOf(project));
    }

    /// They change as their estimates do.
    [[nodiscard]] Parsed<ModalPrior> changedModes(const Project& known, const Project& changed,
                                                  const TaskControl& /*control*/) const override {
        const FittedMode from = usualModeOf(barOf(known));
        const FittedMode to = usualModeOf(barOf(changed));
        std::vector<Mode> modes = known.enabledModes();
        std::erase_if(modes, [&](const Mode& mode) { return !isOfTool(mode); });
        for (Mode& mode : modes) {
            for (const auto& [field, factor] : {std::pair(Field::Frequency, to.frequencyHz / from.frequencyHz),
                                                {Field::Stiffness, to.stiffness / from.stiffness},
                                                {Field::DampingRatio, to.dampingRatio / from.dampingRatio}}) {
                if (mode.has(field)) mode.quantities[field] = mode.quantities[field].scaled(factor);
            }
        }
        return {priorOfTable(modes), {}};
    }

    [[nodiscard]] bool samePart(const Project& first, const Project& second) const override {
        const auto partOf = [](const Project& project) {
            const TurningJob& job = turningOf(project).job.value();
            return std::tuple(job.partLengthMm, job.support, job.machine.kind);
        };
        return partOf(first) == partOf(second);
    }

    [[nodiscard]] ModalPrior estimatePart(const Project& project) const override {
        return estimateLatheModes(turningOf(project));
    }

    [[nodiscard]] Messages remedies(const Project& project, const WeightedSamples& posterior, const Forecast& forecast,
                                    const TaskControl& control) const override {
        return barRemedies(project, posterior, forecast, control);
    }

    void followCut(const Project& before, Project& after) const override {
        std::optional<double>& feedMm = turningOf(after).feedPerRevMm;
        if (feedMm == turningOf(before).feedPerRevMm && feedMm == usualFeedPerRevMm(before))
            feedMm = usualFeedPerRevMm(after);
    }

    [[nodiscard]] ForceAxes forceAxes() const override { return ForceAxes::AlongSpeed; }
    [[nodiscard]] ForceDesign forceDesign(const Project& /*project*/,
                                          const std::vector<MeanForce>& cuts) const override {
        ForceDesign design{{Field::Ktc, Field::Kfc, Field::Kte, Field::Kne}, {}, true};
        for (const MeanForce& cut : cuts) {
            design.rows.push_back({0, cut.depthMm * cut.feedPerToothMm, 0, cut.depthMm});
            design.rows.push_back({cut.depthMm * cut.feedPerToothMm, 0, cut.depthMm, 0});
        }
        return design;
    }
};

}  // namespace

TurningAnswers TurningAnswers::of(const Project& project) {
    const Turning& turning = turningOf(project);
    return {turning.job.value(), turning.workpieceDiameterMm.value(),
            turning.feedPerRevMm == usualFeedPerRevMm(project) ? std::nullopt : turning.feedPerRevMm,
            ownDeflectionUm(project)};
}

Parsed<Project> withAnswers(Project project, const TurningAnswers& answers) {
    Project alone;
    alone.setup = Turning{answers.partDiameterMm, answers.feedMm.value_or(0.1), answers.job};
    alone.machineLimits.deflectionUm = answers.deflectionUm;
    validate(alone);
    turningOf(alone).job->noseRadiusMm = answers.job.noseMm();
    turningOf(alone).feedPerRevMm = answers.feedMm.value_or(usualFeedPerRevMm(alone));
    project.setup = alone.setup;
    project.machineLimits.deflectionUm = answers.deflectionUm ? answers.deflectionUm : limitsOfJob(alone).deflectionUm;
    return {project, checkSpindleSpeed(alone)};
}

const JobRules& jobRulesFor(const Turning& /*setup*/) {
    static const TurningJobRules rules;
    return rules;
}

}  // namespace lobewise
