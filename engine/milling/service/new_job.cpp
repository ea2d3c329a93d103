#include "engine/milling/service/new_job.h"

#include "engine/milling/model/cutting_data.h"
#include "engine/milling/model/job_validation.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/validation.h"
#include "engine/service/job_start.h"

namespace lobewise {

JobAnswers JobAnswers::of(const Project& project) {
    const Engagement& cut = millingOf(project).engagement;
    const bool usual = millingOf(project).job && cut.feedPerToothMm == usualFeedMm(project);
    return {millingOf(project).tool,
            millingOf(project).job.value_or(Job()),
            cut.direction,
            cut.radialDepthMm,
            usual ? std::nullopt : std::optional(cut.feedPerToothMm),
            project.machineLimits.deflectionUm};
}

Parsed<Project> withAnswers(Project project, const JobAnswers& answers) {
    Project alone;
    alone.setup = Milling{
        answers.tool,
        {answers.direction, answers.widthMm.value_or(answers.tool.diameterMm / 2), answers.feedMm.value_or(0.1)},
        answers.job};
    alone.machineLimits.deflectionUm = answers.deflectionUm;
    validate(answers.job.assembly, answers.tool.diameterMm);
    validate(alone);
    millingOf(alone).engagement.feedPerToothMm = answers.feedMm.value_or(usualFeedMm(alone));
    millingOf(project).tool = millingOf(alone).tool;
    setEngagement(project, millingOf(alone).engagement);
    millingOf(project).job = millingOf(alone).job;
    project.machineLimits.deflectionUm = answers.deflectionUm;
    return {project, checkSpindleSpeed(alone)};
}

Parsed<Project> newJob(const JobAnswers& answers, const TaskControl& control) {
    Parsed<Project> result = withAnswers({}, answers);
    result.value = completeJob(result.value, control);
    return result;
}

}  // namespace lobewise
