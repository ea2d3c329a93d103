#pragma once

#include "engine/base/job_control.h"
#include "engine/base/message.h"
#include "engine/model/project.h"

namespace lobewise {

/// What a machinist knows without measuring anything.
struct JobAnswers {
    Tool tool{.helixDeg = 30};
    Job job;
    MillingDirection direction = MillingDirection::Down;
    std::optional<double> widthMm;  ///< By default half of the diameter.
    std::optional<double> feedMm;   ///< By default the material's.
    std::optional<double> deflectionUm;

    /// Those that would give this project's job. A feed that is the material's stays open.
    [[nodiscard]] static JobAnswers of(const Project& project);
};

/// The answers in place of the project's, and nothing that follows from them. Throws an InputError that names the key
/// at fault, also for a machine that is far too slow for the material.
[[nodiscard]] Parsed<Project> withAnswers(Project project, const JobAnswers& answers);

/// A project with priors, limits, and a range that holds the speeds and depths worth trying.
[[nodiscard]] Parsed<Project> newJob(const JobAnswers& answers, const JobControl& control = {});

/// Such as "D12.7 Z4, Steel 4140".
[[nodiscard]] std::string nameOfJob(const Project& project);

/// Sets the speeds of the range to the job's, in round steps.
void fitSpeedRange(Project& project);

/// Ends its depths well above the highest lobe of the nominal machine, and within the flutes.
void fitDepthRange(Project& project);

}  // namespace lobewise
