#include "app/cli/command_table.h"

#include "app/cli/commands.h"
#include "app/cli/figure_commands.h"
#include "app/cli/measurement_commands.h"
#include "app/cli/milling/cam_commands.h"
#include "app/cli/milling/gcode_command.h"
#include "app/cli/milling/job_command.h"
#include "app/cli/option_makers.h"
#include "app/cli/turning/turning_commands.h"

#include <limits>
#include "app/cli/milling/check_command.h"
#include "app/cli/milling/finishing_commands.h"
#include "app/cli/shop_commands.h"

namespace lobewise {
namespace {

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
                                         flag("--listen", "Log the frequency of chatter too; in turning, the poles",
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
                       [](Request& r) -> auto& { return r.threads; }),
            {"--arguments", "FILE", "Further arguments, one on each line",
             [](Request& /*request*/, const std::string& option, const std::string& /*given*/) {
                 // Those of the command line itself are gone before it is parsed.
                 throw InputError(option, translate("Engine", "cannot stand in a file of arguments"));
             }}};
}

std::vector<CommandSpec> commandTable() {
    const OptionSpec at{"--at", "RPM:MM[:WIDTH[:up|down[:FEED]]],...", "Cuts whose chance of being stable is wanted",
                        [](Request& request, const std::string& option, const std::string& given) {
                            std::ranges::copy(cutsOption(option, given), std::back_inserter(request.learn.at));
                        }};
    std::vector<CommandSpec> commands{
        newJobCommand(),
        toolsCommand(),
        {{},
         "lobes",
         "PROJECT",
         "Stability limits for the values as entered, or as learned",
         runLobes,
         learningOptions() + OptionSpecs{speedList(), learnedOption()}},
        {{},
         "learn",
         "PROJECT",
         "Learn from the cuts, and propose the next one",
         runLearn,
         learningOptions() + OptionSpecs{at}},
        gcodeCommand(),
        presetsCommand(),
        checkCommand(),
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
         projectOptions() +
             OptionSpecs{speedOption(), depthOption(), signalOption(),
                         number("--velocity-mm-s", "V", "The measured peak velocity",
                                [](Request& r) -> auto& { return r.velocityMmS; }),
                         text("--recording", "FILE", "A table of time and velocity",
                              [](Request& r) -> auto& { return r.recording; }),
                         text("--save-as", "PROJECT", "Write the project with the result as its prior",
                              [](Request& r) -> auto& { return r.saveAs; }),
                         outputOption("Also write the sweep as PNG, PDF, SVG or CSV")} +
             recordingOptions()},
    };
    std::ranges::move(finishingCommands(), std::back_inserter(commands));
    std::ranges::move(figureCommands(), std::back_inserter(commands));
    std::ranges::move(measurementCommands(), std::back_inserter(commands));
    std::ranges::move(turningCommands(), std::back_inserter(commands));
    std::ranges::move(planningCommands(), std::back_inserter(commands));
    std::ranges::move(shopCommands(), std::back_inserter(commands));
    std::ranges::move(libraryCommands(), std::back_inserter(commands));
    return commands;
}

}  // namespace lobewise
