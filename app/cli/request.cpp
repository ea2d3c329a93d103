#include "app/cli/request.h"

#include <CLI/CLI.hpp>
#include <limits>

#include "app/cli/option_values.h"

namespace lobewise {
namespace {

using Reader = std::function<void(const std::string& option, const std::string& text)>;

/// The parser only hands over text, so that numbers are read alike in every locale and all errors sound alike.
CLI::Option* addOption(CLI::App& command, const std::string& name, const std::string& value, const std::string& help,
                       const Reader& read) {
    const auto readAll = [name, read](const CLI::results_t& texts) {
        for (const std::string& text : texts) read(name, text);
        return true;
    };
    return command.add_option(name, readAll, help)
        ->type_name(value)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

/// An option whose values all name the same method.
void addFixedChoice(CLI::App& command, const std::string& name, const std::vector<std::string>& offered,
                    const std::string& help) {
    addOption(command, name, join(offered, "|"), help, [offered](const std::string& option, const std::string& text) {
        if (std::ranges::find(offered, text) == offered.end()) throw notOffered(option, join(offered, ", "), text);
    });
}

void addGeneralOptions(CLI::App& command, Request& request) {
    command.add_flag_callback(
        "--json", [&] { request.json = true; }, "Print one JSON object");
    addOption(command, "--seed", "N", "Seed of the sampler (1)",
              [&](const std::string& option, const std::string& text) {
                  request.learn.seed = countOption(option, text, 0, std::numeric_limits<std::uint64_t>::max());
              });
    addOption(command, "--threads", "N", "Threads to use (all); results do not depend on it",
              [&](const std::string& option, const std::string& text) {
                  request.threads = static_cast<int>(countOption(option, text, 1, 4096));
              });
}

CLI::App& addCommand(CLI::App& app, Request& request, Command command, const std::string& name,
                     const std::string& help) {
    CLI::App& sub = *app.add_subcommand(name, help);
    sub.callback([&request, command] { request.command = command; });
    sub.add_option(command == Command::Cuts ? "TABLE" : "PROJECT", request.input)->required()->type_name("");
    addGeneralOptions(sub, request);
    if (command == Command::Cuts) return sub;
    addOption(sub, "--set", "PATH=VALUE", "Change a value of the project for this run; repeatable",
              [&](const std::string& /*option*/, const std::string& text) { request.overrides.push_back(text); });
    addOption(sub, "--solver", "NAME", allNames<SolverKind>(), [&](const std::string& option, const std::string& text) {
        request.learn.solver = choiceOption<SolverKind>(option, text);
    });
    return sub;
}

void addLearning(CLI::App& command, Request& request) {
    LearnOptions& options = request.learn;
    addOption(command, "--cuts", "TABLE", "Add a table's cuts to the project's; repeatable",
              [&](const std::string& /*option*/, const std::string& text) { request.cutTables.push_back(text); });
    addOption(command, "--likelihood", "NAME", allNames<LikelihoodKind>(),
              [&](const std::string& option, const std::string& text) {
                  options.likelihood.kind = choiceOption<LikelihoodKind>(option, text);
              });
    addOption(command, "--sigma-mm", "MM", "Width of the drop-off likelihood (0.125)",
              [&](const std::string& option, const std::string& text) {
                  options.likelihood.sigmaMm = numberOption(option, text);
              });
    addOption(command, "--samples", "N", "Samples of the posterior (by the solver's cost)",
              [&](const std::string& option, const std::string& text) {
                  options.samples = static_cast<int>(
                      countOption(option, text, static_cast<std::uint64_t>(LearnOptions::allowedSamples.low),
                                  static_cast<std::uint64_t>(LearnOptions::allowedSamples.high)));
              });
    addOption(
        command, "--max-risk", "P", "Propose no cut whose chance of chatter is above P (1)",
        [&](const std::string& option, const std::string& text) { options.plan.maxRisk = numberOption(option, text); });
    addFixedChoice(command, "--learner", {"auto", "physics"}, "Both learn the parameters of the physics model");
    addFixedChoice(command, "--sampler", {"smc"}, "Sequential Monte Carlo");
    addFixedChoice(command, "--goal", {"removal-rate"}, "What the next cut is to raise");
}

void addCommands(CLI::App& app, Request& request) {
    CLI::App& lobes = addCommand(app, request, Command::Lobes, "lobes", "Stability limits of the nominal machine");
    addOption(lobes, "--speeds", "LIST", "Speeds in rpm, such as 3000,4000:6000:500 (those of the range)",
              [&](const std::string& option, const std::string& text) {
                  std::ranges::copy(speedsOption(option, text), std::back_inserter(request.speedsRpm));
              });

    CLI::App& learn =
        addCommand(app, request, Command::Learn, "learn", "Learn from the cuts, and propose the next one");
    addLearning(learn, request);
    addOption(learn, "--at", "RPM:MM,...", "Cuts whose chance of being stable is wanted",
              [&](const std::string& option, const std::string& text) {
                  std::ranges::copy(pointsOption(option, text), std::back_inserter(request.learn.at));
              });

    CLI::App& plot = addCommand(app, request, Command::Plot, "plot", "Write a plot as PNG, PDF, SVG or CSV");
    addLearning(plot, request);
    addOption(plot, "--kind", "KIND", allNames<PlotKind>(), [&](const std::string& option, const std::string& text) {
        request.plot = choiceOption<PlotKind>(option, text);
    });
    plot.add_option("-o,--output", request.output, "The file; its ending gives the format")
        ->required()
        ->type_name("FILE");

    addCommand(app, request, Command::Cuts, "cuts", "Read a table of cuts, and print what was understood");
}

/// A width that has no effect would let users believe that they had run the drop-off likelihood.
void requireLikelihoodForSigma(const CLI::App& command, const Request& request) {
    const CLI::Option* sigma = command.get_option_no_throw("--sigma-mm");
    if (sigma != nullptr && sigma->count() > 0 && request.learn.likelihood.kind != LikelihoodKind::DropOff)
        throw InputError("--sigma-mm", translate("Engine", "needs --likelihood drop-off"));
}

}  // namespace

std::optional<Request> readRequest(int argc, const char* const* argv) {
    Request request;
    CLI::App app("Finds chatter-free speeds and depths in a few test cuts.", "lobewise-cli");
    app.set_version_flag("--version", "Lobewise " LOBEWISE_VERSION);
    app.require_subcommand(0, 1);
    addGeneralOptions(app, request);
    addCommands(app, request);
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        if (error.get_exit_code() != 0) throw InputError({}, translate("Engine", "%1 (see --help)").arg(error.what()));
        app.exit(error);
        return std::nullopt;
    }
    if (app.get_subcommands().empty())
        throw InputError({}, translate("Engine", "give a command: lobes, learn, plot or cuts (see --help)"));
    requireLikelihoodForSigma(*app.get_subcommands().front(), request);
    return request;
}

}  // namespace lobewise
