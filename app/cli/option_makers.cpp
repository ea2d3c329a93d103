#include "app/cli/option_makers.h"

#include "engine/base/number_text.h"
#include "engine/io/speed_list.h"
#include "engine/model/parameter_grid.h"

namespace lobewise {

OptionSpecs projectOptions() {
    return {text("--set", "PATH=VALUE", "Change a value of the project for this run; repeatable",
                 [](Request& r) -> auto& { return r.overrides.emplace_back(); }),
            choice<SolverKind>("--solver", [](Request& r) -> auto& { return r.learn.solver; })};
}

OptionSpec outputOption(const char* help) {
    return text("-o,--output", "FILE", help, [](Request& r) -> auto& { return r.output; });
}

OptionSpec shopOption() {
    return text("--shop", "FOLDER", "Also learn from the jobs there", [](Request& r) -> auto& { return r.shop; });
}

OptionSpec cutTablesOption() {
    return text("--cuts", "TABLE", "Add a table's cuts to the project's; repeatable",
                [](Request& r) -> auto& { return r.cutTables.emplace_back(); });
}

OptionSpec speedRangeOption(const char* help) {
    return {"--speed-range", "LOW:HIGH", help,
            [](Request& request, const std::string& option, const std::string& given) {
                request.job.speedsRpm = intervalOption(option, given, "RPM");
            }};
}

OptionSpec speedList() {
    return {"--speeds", "LIST", "Speeds in rpm, such as 3000,4000:6000:500 (those of the range)",
            [](Request& request, const std::string& option, const std::string& given) {
                std::vector<std::string> items = split(given, ',');
                for (std::string& item : items) {
                    std::vector<std::string> plain;
                    for (const double speedRpm : amountsOption(option, item, "RPM"))
                        plain.push_back(formatNumber(speedRpm, 15));
                    item = join(plain, ":");
                }
                std::ranges::copy(readSpeedList(join(items, ","), option), std::back_inserter(request.speedsRpm));
            }};
}

OptionSpec learnedOption() {
    return flag("--learned", "The lobes of the posterior, with their 5 to 95 % band",
                [](Request& r) -> auto& { return r.learned; });
}

OptionSpec gridOption() {
    return count<int>("--grid", "Values of each uncertain parameter", 1, ParameterGrid::mostSamples,
                      [](Request& r) -> auto& { return r.learn.grid; });
}

OptionSpecs learningOptions() {
    return projectOptions() +
           OptionSpecs{
               cutTablesOption(),
               shopOption(),
               choice<LearnerKind>("--learner", [](Request& r) -> auto& { return r.learn.learner; }),
               flag("--published", "The model-free learner exactly as in its paper",
                    [](Request& r) -> auto& { return r.learn.published; }),
               flag("--linear-prior", "Start the model-free learner from a ramp, not from the model",
                    [](Request& r) -> auto& { return r.learn.linearPrior; }),
               flag("--labels-only", "Leave out the frequency, size, power and pole of cuts",
                    [](Request& r) -> auto& { return r.learn.likelihood.labelsOnly; }),
               choice<LikelihoodKind>("--likelihood", [](Request& r) -> auto& { return r.learn.likelihood.kind; }),
               number("--sigma-mm", "MM", "Width of the drop-off likelihood (0.125)",
                      [](Request& r) -> auto& {
                          r.sigmaGiven = true;
                          return r.learn.likelihood.sigmaMm;
                      }),
               number("--alpha", "A", "Of the residual likelihood (chosen by evidence)",
                      [](Request& r) -> auto& { return r.learn.likelihood.alpha; }),
               choice<SamplerKind>("--sampler",
                                   [](Request& r) -> auto& {
                                       r.samplerGiven = true;
                                       return r.learn.sampler;
                                   }),
               count<int>("--samples", "Samples of the posterior (by the solver's cost)",
                          LearnOptions::allowedSamples.low, LearnOptions::allowedSamples.high,
                          [](Request& r) -> auto& { return r.learn.samples; }),
               gridOption(),
               flag("--as-in-paper", "With the settings of the project's paper, where no option says otherwise",
                    [](Request& r) -> auto& { return r.asInPaper; }),
               text("--library", "FILE", "Learn on the maps of this library",
                    [](Request& r) -> auto& { return r.library; }),
               number("--separate-at", "RPM",
                      "Learn the process damping from the cuts below this speed, and all else from those above",
                      [](Request& r) -> auto& { return r.learn.separateAtRpm; }),
           } +
           planOptions();
}

OptionSpecs planOptions() {
    return {choice<Goal>("--goal", [](Request& r) -> auto& { return r.learn.plan.goal; }),
            number("--max-risk", "P", "Propose no cut whose chance of chatter is above P (the plan's, or 0.6 in a job)",
                   [](Request& r) -> auto& { return r.learn.plan.maxRisk; }),
            {"--vary", "LIST", "Also choose any of width,feed,direction; or none (the plan's)",
             [](Request& request, const std::string& option, const std::string& given) {
                 const Variation before = request.learn.plan.varied();
                 const Variation more = Variation::named(given, option);
                 request.learn.plan.vary = {before.width || more.width, before.feed || more.feed,
                                            before.direction || more.direction};
             }},
            number("--depth", "MM", "The axial depth, where the part fixes it",
                   [](Request& r) -> auto& { return r.learn.plan.depthMm; }),
            number("--tolerance", "UM", "Finish the wall to within this, on either side; needs --depth",
                   [](Request& r) -> auto& { return r.learn.plan.toleranceUm; }),
            number("--roughness", "UM", "With that, the highest Ra of the feed marks",
                   [](Request& r) -> auto& { return r.learn.plan.roughnessUm; })};
}

OptionSpec speedOption() {
    return number("--speed", "RPM", "The spindle speed", [](Request& r) -> auto& { return r.speedRpm; });
}

OptionSpec depthOption() {
    return number("--depth", "MM", "The axial depth", [](Request& r) -> auto& { return r.depthMm; });
}

OptionSpec signalOption() {
    return choice<Channel>("--signal", [](Request& r) -> auto& { return r.channel; });
}

}  // namespace lobewise
