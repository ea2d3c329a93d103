#pragma once

#include <functional>
#include <string>

#include "engine/base/task_control.h"
#include "engine/service/force_regression.h"
#include "engine/structure/modal_prior.h"

namespace lobewise {

class Forecast;
struct Analysis;
struct WeightedSamples;

/// How a process's model follows from its job. It has no state, and each project that is passed has a job of its
/// process.
class JobRules {
public:
    virtual ~JobRules() = default;

    /// For a tool that has no name, such as "D12.7 Z4". `length` gives the text of millimetres.
    [[nodiscard]] virtual std::string nameOfTool(const Project& project,
                                                 const std::function<std::string(double)>& length) const = 0;
    /// In all that the tool's modes follow from.
    [[nodiscard]] virtual bool sameStructure(const Project& first, const Project& second) const = 0;
    /// In all else about the tool that earlier cuts hold for.
    [[nodiscard]] virtual bool sameEdges(const Project& /*first*/, const Project& /*second*/) const { return true; }
    /// Whether the two have the same tool and holder, at any stick-out.
    [[nodiscard]] virtual bool sameCutter(const Project& first, const Project& second) const = 0;
    [[nodiscard]] virtual bool isOfTool(const Mode& mode) const = 0;
    /// Those of `project`, in each place where `measured` holds no mode that is more than an estimate.
    [[nodiscard]] virtual ModalPrior estimateModes(const Project& project, std::span<const Mode> measured,
                                                   const TaskControl& control) const = 0;
    /// Samples of the estimated modes in one direction; none if the process has no such model. Those of two projects at
    /// one index have the same spindle, and unless `anotherCutter` also the same grip and grade of tool.
    [[nodiscard]] virtual std::vector<std::vector<FittedMode>> sampleModes(const Project& /*project*/,
                                                                           bool /*anotherCutter*/,
                                                                           const TaskControl& /*control*/) const {
        return {};
    }
    /// The tool's modes in `changed`, given those of `known`, whose values are all exact. Each has at least the spreads
    /// of a
    /// tap test.
    [[nodiscard]] virtual Parsed<ModalPrior> changedModes(const Project& known, const Project& changed,
                                                          const TaskControl& control) const = 0;
    /// In all that the next follow from, but the material.
    [[nodiscard]] virtual bool samePart(const Project& first, const Project& second) const = 0;
    /// Of the part and the machine's frame.
    [[nodiscard]] virtual ModalPrior estimatePart(const Project& project) const = 0;

    /// Of a part that the job does not mention, and that is most likely rigid.
    [[nodiscard]] virtual ModalPrior partModes() const { return {}; }
    /// Where the width or the feed still follows from the job `before`, makes it follow from `after`.
    virtual void followCut(const Project& before, Project& after) const = 0;

    /// What to change in a set-up that has chattered, with what each change is expected to give.
    [[nodiscard]] virtual Messages remedies(const Project& /*project*/, const WeightedSamples& /*posterior*/,
                                            const Forecast& /*forecast*/, const TaskControl& /*control*/) const {
        return {};
    }

    // These also serve a project that has no job.
    /// For an analysis whose settings have a tolerance: its production cut, its starting cut and its tests.
    virtual void planFinish(Analysis& /*analysis*/, const TaskControl& /*control*/) const {}

    [[nodiscard]] virtual ForceAxes forceAxes() const = 0;
    [[nodiscard]] virtual ForceDesign forceDesign(const Project& project, const std::vector<MeanForce>& cuts) const = 0;
};

[[nodiscard]] const JobRules& jobRulesOf(const Project& project);

}  // namespace lobewise
