#include <algorithm>

#include "engine/base/number_text.h"
#include "engine/milling/model/cutting_data.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/finishing.h"
#include "engine/milling/service/milling_forces.h"
#include "engine/milling/service/part_prior.h"
#include "engine/milling/service/tool_assembly.h"
#include "engine/milling/service/tool_change.h"
#include "engine/service/job_rules.h"

namespace lobewise {

namespace {

class MillingJobRules : public JobRules {
public:
    [[nodiscard]] std::string nameOfTool(const Project& project,
                                         const std::function<std::string(double)>& length) const override {
        const Tool& tool = millingOf(project).tool;
        return "D" + length(tool.diameterMm) + (tool.cornerRadiusMm > 0 ? " R" + length(tool.cornerRadiusMm) : "") +
               (tool.leadAngleDeg < 90 ? " K" + formatNumber(tool.leadAngleDeg) : "") + " Z" +
               std::to_string(tool.teeth);
    }
    [[nodiscard]] bool sameStructure(const Project& first, const Project& second) const override {
        return millingOf(first).tool.diameterMm == millingOf(second).tool.diameterMm &&
               jobOf(first)->assembly == jobOf(second)->assembly &&
               jobOf(first)->machine.kind == jobOf(second)->machine.kind;
    }
    [[nodiscard]] bool sameEdges(const Project& first, const Project& second) const override {
        const auto edgesOf = [](const Project& project) {
            const Tool& tool = millingOf(project).tool;
            return std::tuple(tool.teeth, tool.helixDeg, tool.pitchDeg, tool.cornerRadiusMm, tool.leadAngleDeg,
                              jobOf(project)->unevenPitch);
        };
        return edgesOf(first) == edgesOf(second);
    }
    [[nodiscard]] bool sameCutter(const Project& first, const Project& second) const override {
        ToolAssembly assembly = jobOf(first)->assembly;
        assembly.stickOutMm = jobOf(second)->assembly.stickOutMm;
        return assembly == jobOf(second)->assembly &&
               millingOf(first).tool.diameterMm == millingOf(second).tool.diameterMm;
    }
    [[nodiscard]] bool isOfTool(const Mode& mode) const override { return millingOf(mode).body == Body::Tool; }

    [[nodiscard]] ModalPrior estimateModes(const Project& project, std::span<const Mode> measured,
                                           const TaskControl& control) const override {
        std::vector<Axis> axes{Axis::X, Axis::Y};
        for (const Mode& mode : measured) {
            if (isOfTool(mode) && !mode.estimated) std::erase(axes, millingOf(mode).axis);
        }
        if (axes.empty()) return {};
        return estimateToolModes(jobOf(project)->assembly, millingOf(project).tool.diameterMm, 1, control, axes,
                                 jobOf(project)->machine.kind);
    }

    [[nodiscard]] std::vector<std::vector<FittedMode>> sampleModes(const Project& project, bool anotherCutter,
                                                                   const TaskControl& control) const override {
        return sampleToolModes(jobOf(project)->assembly, millingOf(project).tool.diameterMm,
                               jobOf(project)->machine.kind, {1, anotherCutter ? 2U : 1U}, control)
            .samples;
    }
    [[nodiscard]] Parsed<ModalPrior> changedModes(const Project& known, const Project& changed,
                                                  const TaskControl& control) const override {
        return modesAfterChange(known, changed, control);
    }

    [[nodiscard]] bool samePart(const Project& first, const Project& second) const override {
        return jobOf(first)->part == jobOf(second)->part && jobOf(first)->machine.kind == jobOf(second)->machine.kind;
    }

    [[nodiscard]] ModalPrior estimatePart(const Project& project) const override {
        return estimatePartModes(*jobOf(project));
    }

    /// About one part in four has a mode below 15 N/um.
    [[nodiscard]] ModalPrior partModes() const override {
        ModalPrior prior;
        for (const Axis axis : {Axis::X, Axis::Y})
            prior.modes.push_back({{{{Field::Frequency, Quantity::aboutMedian(550, 0.5).rounded(3)},
                                     {Field::Stiffness, Quantity::aboutMedian(250, 2.2).rounded(3)},
                                     {Field::DampingRatio, Quantity::aboutMedian(0.028, 0.45).rounded(3)}}},
                                   MillingMode{Body::Workpiece, axis}});
        return prior;
    }

    void followCut(const Project& before, Project& after) const override {
        Engagement engagement = after.engagement();
        std::optional<double>& share = jobOf(after)->widthShare;
        if (engagement.radialDepthMm == widthOfShareMm(before) && share == jobOf(before)->widthShare) {
            engagement.radialDepthMm = widthOfShareMm(after).value();
            setEngagement(after, engagement);
        }
        if (engagement.radialDepthMm != widthOfShareMm(after)) share.reset();
        if (engagement.feedPerToothMm != before.engagement().feedPerToothMm) return;
        if (engagement.feedPerToothMm == usualFeedMm(before)) engagement.feedPerToothMm = usualFeedMm(after);
        setEngagement(after, engagement);
    }

    void planFinish(Analysis& analysis, const TaskControl& control) const override { planFinishing(analysis, control); }

    [[nodiscard]] ForceAxes forceAxes() const override { return ForceAxes::AcrossFeed; }
    [[nodiscard]] ForceDesign forceDesign(const Project& project, const std::vector<MeanForce>& cuts) const override {
        return millingForceDesign(project, cuts);
    }
};

}  // namespace

const JobRules& jobRulesFor(const Milling& /*setup*/) {
    static const MillingJobRules rules;
    return rules;
}

}  // namespace lobewise
