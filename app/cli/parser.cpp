#include "app/cli/parser.h"

#include <CLI/CLI.hpp>

#include "app/cli/command_table.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/io/files.h"

namespace lobewise {
namespace {

void addOptions(CLI::App& command, const OptionSpecs& options, Request& request) {
    for (const OptionSpec& option : options) {
        const auto read = [option, &request](const CLI::results_t& texts) {
            for (const std::string& text : texts) option.read(request, option.name, text);
            return true;
        };
        if (option.value.empty())
            command.add_flag_callback(option.name, [read] { read({""}); }, option.help);
        else
            command.add_option(option.name, read, option.help)
                ->type_name(option.value)
                ->required(option.required)
                ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    }
}

/// With the lines of each `--arguments FILE` in its place, and last first, as CLI11 wants them.
std::vector<std::string> expandedArguments(int argc, const char* const* argv) {
    std::vector<std::string> arguments;
    for (int i = 1; i < argc; ++i) {
        const std::string_view argument = argv[i];
        const bool joined = argument.starts_with("--arguments=");
        if (!joined && (argument != "--arguments" || i + 1 == argc)) {
            arguments.emplace_back(argument);
            continue;
        }
        const std::string path(joined ? argument.substr(argument.find('=') + 1) : argv[++i]);
        const std::string bytes = readFile(path, mostTextBytes);
        if (trimmed(bytes).empty()) throw InputError({}, translate("Engine", "is empty"), path);
        // Names of files stay the bytes that they are, unless a mark or zeros show that an editor has saved Unicode.
        const bool unicode = bytes.starts_with("\uFEFF") || bytes.find('\0') != std::string::npos;
        for (const std::string& line : split(replaced(unicode ? decodeText(bytes).value : bytes, "\r", "\n"), '\n')) {
            if (!trimmed(line).empty()) arguments.emplace_back(trimmed(line));
        }
    }
    std::ranges::reverse(arguments);
    return arguments;
}

void addCommand(CLI::App& parent, const CommandSpec& spec, Request& request) {
    CLI::App& command = *parent.add_subcommand(spec.name, spec.help);
    command.callback([&request, run = spec.run] { request.run = run; });
    if (spec.input.ends_with("..."))
        command.add_option(replaced(spec.input, "...", ""), request.inputs)->required()->type_name("");
    else if (!spec.input.empty())
        command
            .add_option_function<std::string>(spec.input,
                                              [&request](const std::string& path) { request.inputs = {path}; })
            ->required()
            ->type_name("");
    addOptions(command, spec.options, request);
    addOptions(command, generalOptions(), request);
}

}  // namespace

std::optional<Request> readRequest(int argc, const char* const* argv) {
    Request request;
    CLI::App app("Finds chatter-free speeds and depths in a few test cuts.", "lobewise-cli");
    app.set_version_flag("--version", "Lobewise " LOBEWISE_VERSION);
    app.require_subcommand(0, 1);
    addOptions(app, generalOptions(), request);
    std::map<std::string, CLI::App*> groups{{"", &app}};
    std::vector<std::string> names;
    for (const CommandSpec& spec : commandTable()) {
        if (!groups.contains(spec.group))
            groups[spec.group] = app.add_subcommand(spec.group, "See " + spec.group + " --help");
        addCommand(*groups[spec.group], spec, request);
        names.emplace_back(trimmed(spec.group + " " + spec.name));
    }
    try {
        app.parse(expandedArguments(argc, argv));
    } catch (const CLI::ParseError& error) {
        if (error.get_exit_code() != 0) throw InputError({}, translate("Engine", "%1 (see --help)").arg(error.what()));
        app.exit(error);
        return std::nullopt;
    }
    if (request.run == nullptr)
        throw InputError({}, translate("Engine", "give a command: %1 (see --help)").arg(join(names, ", ")));
    return request;
}

}  // namespace lobewise
