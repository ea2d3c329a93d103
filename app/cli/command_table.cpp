#include "app/cli/command_table.h"

#include <limits>

#include "app/cli/commands.h"
#include "app/cli/option_values.h"
#include "engine/inference/parameter_grid.h"
#include "engine/io/speed_list.h"

namespace lobewise {
namespace {

// These make options. `at` leads from a request to the value that the option sets.

template <class At>
OptionSpec flag(const char* name, const char* help, At at) {
    return {name, {}, help, [at](Request& request, const std::string& /*name*/, const std::string& /*text*/) {
                at(request) = true;
            }};
}

template <class At>
OptionSpec text(const char* name, const char* value, const char* help, At at) {
    return {name, value, help, [at](Request& request, const std::string& option, const std::string& given) {
                if (given.empty()) throw InputError(option, translate("Engine", "is empty"));
                at(request) = given;
            }};
}

template <class At>
OptionSpec number(const char* name, const char* value, const char* help, At at) {
    return {name, value, help, [at](Request& request, const std::string& option, const std::string& given) {
                at(request) = numberOption(option, given);
            }};
}

template <class Count, class At>
OptionSpec count(const char* name, const char* help, double least, double most, At at) {
    return {name, "N", help, [=](Request& request, const std::string& option, const std::string& given) {
                at(request) = static_cast<Count>(
                    countOption(option, given, static_cast<std::uint64_t>(least), static_cast<std::uint64_t>(most)));
            }};
}

template <class Enum, class At>
OptionSpec choice(const char* name, At at) {
    return {name, "NAME", allNames<Enum>(),
            [at](Request& request, const std::string& option, const std::string& given) {
                at(request) = choiceOption<Enum>(option, given);
            }};
}

OptionSpec required(OptionSpec option) {
    option.required = true;
    return option;
}

OptionSpecs operator+(OptionSpecs first, const OptionSpecs& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

OptionSpecs projectOptions() {
    return {text("--set", "PATH=VALUE", "Change a value of the project for this run; repeatable",
                 [](Request& r) -> auto& { return r.overrides.emplace_back(); }),
            choice<SolverKind>("--solver", [](Request& r) -> auto& { return r.learn.solver; })};
}

OptionSpec outputOption(const char* help) {
    return text("-o,--output", "FILE", help, [](Request& r) -> auto& { return r.output; });
}

OptionSpec speedList() {
    return {"--speeds", "LIST", "Speeds in rpm, such as 3000,4000:6000:500 (those of the range)",
            [](Request& request, const std::string& option, const std::string& given) {
                std::ranges::copy(readSpeedList(given, option), std::back_inserter(request.speedsRpm));
            }};
}

OptionSpec gridOption() {
    return count<int>("--grid", "Values of each uncertain parameter", 1, ParameterGrid::mostSamples,
                      [](Request& r) -> auto& { return r.learn.grid; });
}

OptionSpecs learningOptions() {
    return projectOptions() +
           OptionSpecs{
               text("--cuts", "TABLE", "Add a table's cuts to the project's; repeatable",
                    [](Request& r) -> auto& { return r.cutTables.emplace_back(); }),
               choice<LearnerKind>("--learner", [](Request& r) -> auto& { return r.learn.learner; }),
               flag("--published", "The model-free learner exactly as in its paper",
                    [](Request& r) -> auto& { return r.learn.published; }),
               flag("--linear-prior", "Start the model-free learner from a ramp, not from the model",
                    [](Request& r) -> auto& { return r.learn.linearPrior; }),
               flag("--labels-only", "Leave out the frequency, size and power of cuts",
                    [](Request& r) -> auto& { return r.learn.likelihood.labelsOnly; }),
               choice<LikelihoodKind>("--likelihood", [](Request& r) -> auto& { return r.learn.likelihood.kind; }),
               number("--sigma-mm", "MM", "Width of the drop-off likelihood (0.125)",
                      [](Request& r) -> auto& {
                          r.sigmaGiven = true;
                          return r.learn.likelihood.sigmaMm;
                      }),
               choice<SamplerKind>("--sampler",
                                   [](Request& r) -> auto& {
                                       r.samplerGiven = true;
                                       return r.learn.sampler;
                                   }),
               count<int>("--samples", "Samples of the posterior (by the solver's cost)",
                          LearnOptions::allowedSamples.low, LearnOptions::allowedSamples.high,
                          [](Request& r) -> auto& { return r.learn.samples; }),
               gridOption(),
               text("--library", "FILE", "Learn on the maps of this library",
                    [](Request& r) -> auto& { return r.library; }),
               number("--separate-at", "RPM",
                      "Learn the process damping from the cuts below this speed, and all else from those above",
                      [](Request& r) -> auto& { return r.learn.separateAtRpm; }),
               choice<Goal>("--goal", [](Request& r) -> auto& { return r.learn.plan.goal; }),
               number("--max-risk", "P", "Propose no cut whose chance of chatter is above P (1)",
                      [](Request& r) -> auto& { return r.learn.plan.maxRisk; })};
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

std::vector<CommandSpec> planningCommands() {
    return {
        {{},
         "rehearse",
         "PROJECT",
         "Run the learning loop on simulated machines drawn from the prior",
         runRehearse,
         learningOptions() + OptionSpecs{count<int>("--machines", "How many (20)", 1, 10000,
                                                    [](Request& r) -> auto& { return r.rehearsal.machines; }),
                                         number("--outside", "SHARE", "Of them, that lie well outside the prior (0)",
                                                [](Request& r) -> auto& { return r.rehearsal.outsideShare; }),
                                         flag("--listen", "Log the frequency of chatter too",
                                              [](Request& r) -> auto& { return r.rehearsal.listening; })}},
        {{},
         "carry",
         "PROJECT",
         "Make a project's posterior the prior of another",
         runCarry,
         learningOptions() + OptionSpecs{required(text("--to", "PROJECT", "The other project",
                                                       [](Request& r) -> auto& { return r.target; })),
                                         choice<Carried>("--what", [](Request& r) -> auto& { return r.carried; }),
                                         required(outputOption("The other project with its new priors"))}}};
}

std::vector<CommandSpec> libraryCommands() {
    const OptionSpecs building =
        projectOptions() + OptionSpecs{required(gridOption()), speedList(), required(outputOption("The library"))};
    const OptionSpec shard{"--shard", "I/N", "Build only part I, from 0, of N",
                           [](Request& request, const std::string& option, const std::string& given) {
                               request.shard = shardOption(option, given);
                           }};
    const auto dryRun = [](const char* help) {
        return flag("--dry-run", help, [](Request& r) -> auto& { return r.dryRun; });
    };
    return {
        {"library", "build", "PROJECT", "Work out the maps of a grid of the uncertain parameters", runLibraryBuild,
         building + OptionSpecs{shard, dryRun("Only estimate size and time")}},
        {"library",
         "merge",
         "FILE...",
         "Join shards into a library",
         runLibraryMerge,
         {required(outputOption("The library"))}},
        {"library", "slurm", "PROJECT", "Build a library as a Slurm job array", runLibrarySlurm,
         building +
             OptionSpecs{count<std::size_t>("--shards", "Tasks of the array (24)", 1, 100000,
                                            [](Request& r) -> auto& { return r.slurm.shards; }),
                         count<int>("--cpus", "Cores for each task (1)", 1, 4096,
                                    [](Request& r) -> auto& { return r.slurm.cpusPerShard; }),
                         count<std::size_t>("--max-array", "The most tasks that the cluster takes in one array (1000)",
                                            1, 4e6, [](Request& r) -> auto& { return r.slurm.largestArray; }),
                         text("--sbatch", "OPTION", "For sbatch, such as --sbatch=--partition=short; repeatable",
                              [](Request& r) -> auto& { return r.slurm.sbatchOptions.emplace_back(); }),
                         dryRun("Write the scripts, but do not submit them")}},
        {"library",
         "show",
         "FILE",
         "Say what a library holds",
         runLibraryShow,
         {count<std::size_t>("--sample", "Also the values and lobes of this sample, from 0", 0, 1e15,
                             [](Request& r) -> auto& { return r.sample; })}},
    };
}

}  // namespace

OptionSpecs generalOptions() {
    return {flag("--json", "Print one JSON object", [](Request& r) -> auto& { return r.json; }),
            {"--seed", "N", "Seed of the sampler (1)",
             [](Request& request, const std::string& option, const std::string& given) {
                 request.learn.seed = countOption(option, given, 0, std::numeric_limits<std::uint64_t>::max());
             }},
            count<int>("--threads", "Threads to use (all); results do not depend on it", 1, 4096,
                       [](Request& r) -> auto& { return r.threads; })};
}

std::vector<CommandSpec> commandTable() {
    const OptionSpec at{"--at", "RPM:MM,...", "Cuts whose chance of being stable is wanted",
                        [](Request& request, const std::string& option, const std::string& given) {
                            std::ranges::copy(pointsOption(option, given), std::back_inserter(request.learn.at));
                        }};
    std::vector<CommandSpec> commands{
        {{},
         "lobes",
         "PROJECT",
         "Stability limits for the values as entered",
         runLobes,
         projectOptions() + OptionSpecs{speedList()}},
        {{},
         "learn",
         "PROJECT",
         "Learn from the cuts, and propose the next one",
         runLearn,
         learningOptions() + OptionSpecs{at}},
        {{},
         "plot",
         "PROJECT",
         "Write a plot as PNG, PDF, SVG or CSV",
         runPlot,
         learningOptions() + OptionSpecs{choice<PlotKind>("--kind", [](Request& r) -> auto& { return r.plot; }),
                                         required(outputOption("Its ending gives the format"))}},
        {{}, "cuts", "TABLE", "Read a table of cuts, and print what was understood", runCuts, {}},
        {{},
         "simulate",
         "PROJECT",
         "Simulate one cut in the time domain",
         runSimulate,
         projectOptions() +
             OptionSpecs{required(speedOption()), required(depthOption()), signalOption(),
                         outputOption("Also write its signals as PNG, PDF, SVG or CSV, or its sound as WAV")}},
        {{},
         "calibrate",
         "PROJECT",
         "Find the process damping from the velocity of a chattering cut; with no cut, propose one",
         runCalibrate,
         projectOptions() + OptionSpecs{speedOption(), depthOption(), signalOption(),
                                        number("--velocity-mm-s", "V", "The measured peak velocity",
                                               [](Request& r) -> auto& { return r.velocityMmS; }),
                                        text("--recording", "FILE", "A table of time and velocity",
                                             [](Request& r) -> auto& { return r.recording; }),
                                        text("--save-as", "PROJECT", "Write the project with the result as its prior",
                                             [](Request& r) -> auto& { return r.saveAs; }),
                                        outputOption("Also write the sweep as PNG, PDF, SVG or CSV")}},
    };
    std::ranges::move(planningCommands(), std::back_inserter(commands));
    std::ranges::move(libraryCommands(), std::back_inserter(commands));
    return commands;
}

}  // namespace lobewise
