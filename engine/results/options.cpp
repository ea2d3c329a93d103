#include "engine/results/options.h"

namespace lobewise {

LearnOptions draftOf(LearnOptions options) {
    options.draft = true;
    options.sampler = SamplerKind::Smc;
    options.grid = 0;
    return options;
}

LearnOptions asInPaper(LearnOptions options, const Paper& paper) {
    const LearnOptions usual;
    const auto take = []<class Enum>(Enum& value, Enum unchosen, const std::optional<std::string>& word) {
        if (word && value == unchosen) value = fromName<Enum>(*word).value();
    };
    take(options.learner, usual.learner, paper.learner);
    take(options.solver, usual.solver, paper.solver);
    take(options.likelihood.kind, usual.likelihood.kind, paper.likelihood);
    take(options.sampler, usual.sampler, paper.sampler);
    if (options.likelihood.sigmaMm == usual.likelihood.sigmaMm)
        options.likelihood.sigmaMm = paper.sigmaMm.value_or(usual.likelihood.sigmaMm);
    if (!options.likelihood.alpha) options.likelihood.alpha = paper.alpha;
    if (!options.samples) options.samples = paper.samples;
    options.published = options.published || paper.published;
    return options;
}

}  // namespace lobewise
