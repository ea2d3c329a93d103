#include "engine/milling/service/new_job.h"

#include "engine/base/number_text.h"
#include "engine/milling/model/cutting_data.h"
#include "engine/milling/model/job_validation.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/job_data.h"
#include "engine/model/validation.h"
#include "engine/service/job_start.h"

namespace lobewise {

JobAnswers JobAnswers::of(const Project& project) {
    const Engagement& cut = millingOf(project).engagement;
    const bool usual = millingOf(project).job && cut.feedPerToothMm == usualFeedMm(project);
    return {millingOf(project).tool,
            millingOf(project).job.value_or(Job()),
            cut.direction,
            millingOf(project).job && cut.radialDepthMm == widthOfShareMm(project) ? std::nullopt
                                                                                   : std::optional(cut.radialDepthMm),
            usual ? std::nullopt : std::optional(cut.feedPerToothMm),
            ownDeflectionUm(project)};
}

Parsed<Project> withAnswers(Project project, const JobAnswers& answers) {
    Job job = answers.job;
    const double diameterMm = answers.tool.diameterMm;
    const bool wall = job.part.kind == PartKind::Wall;
    if (answers.widthMm) job.widthShare.reset();
    if (!answers.widthMm && !job.widthShare && !wall) job.widthShare = 0.5;
    Project alone;
    alone.plan = project.plan;
    alone.setup = Milling{answers.tool, {answers.direction, 0, answers.feedMm.value_or(0.1)}, job};
    millingOf(alone).engagement.radialDepthMm = answers.widthMm.value_or(widthOfShareMm(alone).value_or(
        std::min(diameterMm / 2, std::max(roundToDigits(job.part.wall.thicknessMm / 4, 2), 0.1))));
    if (job.widthShare > 1.0) validateRadialDepth(*job.widthShare * diameterMm, diameterMm, "cut.radial_depth_mm");
    alone.machineLimits.deflectionUm = answers.deflectionUm;
    validate(answers.job.assembly, answers.tool.diameterMm);
    validate(alone);
    millingOf(alone).engagement.feedPerToothMm = answers.feedMm.value_or(usualFeedMm(alone));
    millingOf(project).tool = millingOf(alone).tool;
    setEngagement(project, millingOf(alone).engagement);
    millingOf(project).job = millingOf(alone).job;
    project.machineLimits.deflectionUm = answers.deflectionUm ? answers.deflectionUm : limitsOfJob(alone).deflectionUm;
    Messages warnings = checkSpindleSpeed(alone);
    if (!job.assembly.fluteLengthMm)
        warnings.push_back(translate("Engine", "The flute length is not given, so no cut deeper than %1 is proposed.")
                               .length(job.assembly.flutesMm(diameterMm)));
    return {project, warnings};
}

Parsed<Project> newJob(const JobAnswers& answers, const TaskControl& control) {
    Parsed<Project> result = withAnswers({}, answers);
    result.value = completeJob(result.value, control);
    return result;
}

}  // namespace lobewise
