#include "engine/service/rival.h"

#include "engine/service/learn.h"

namespace lobewise {

Analysis learnRival(const Project& project, const std::optional<Project>& other, const LearnOptions& options,
                    const JobControl& control) {
    if (other) return learn(*other, {.seed = options.seed}, control);
    Project uncut = project;
    uncut.cuts.clear();
    LearnOptions same{.solver = options.solver,
                      .seed = options.seed,
                      .samples = options.samples,
                      .published = options.published,
                      .linearPrior = options.linearPrior};
    same.learner = options.resolvedFor(project).learner;
    return learn(uncut, same, control);
}

}  // namespace lobewise
