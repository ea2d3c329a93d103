#pragma once

#include "engine/base/message.h"
#include "engine/model/project.h"

namespace lobewise {

/// What a turner knows without measuring anything.
struct TurningAnswers {
    TurningJob job;
    double partDiameterMm = 50;    ///< Where it is cut: in boring, the bore.
    std::optional<double> feedMm;  ///< By default the material's.
    std::optional<double> deflectionUm;

    /// Those that would give this project's job. A feed that is the material's stays open.
    [[nodiscard]] static TurningAnswers of(const Project& project);
};

/// The answers in place of the project's, and nothing that follows from them: completeJob() adds that. Throws an
/// InputError that names the key at fault.
[[nodiscard]] Parsed<Project> withAnswers(Project project, const TurningAnswers& answers);

}  // namespace lobewise
