#pragma once

#include "app/cli/command_table.h"
#include "app/cli/option_values.h"
#include "engine/io/speed_list.h"

namespace lobewise {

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
    return {name, value, help, [at, value](Request& request, const std::string& option, const std::string& given) {
                at(request) = amountOption(option, given, value, request.cam.diameterMm);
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

inline OptionSpec required(OptionSpec option) {
    option.required = true;
    return option;
}

inline OptionSpecs operator+(OptionSpecs first, const OptionSpecs& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

// Options that several commands have.

[[nodiscard]] OptionSpecs projectOptions();
[[nodiscard]] OptionSpecs learningOptions();
/// Those of them that a project can store.
[[nodiscard]] OptionSpecs planOptions();
[[nodiscard]] OptionSpec outputOption(const char* help);
[[nodiscard]] OptionSpec shopOption();
[[nodiscard]] OptionSpec cutTablesOption();
[[nodiscard]] OptionSpec speedRangeOption(const char* help);
[[nodiscard]] OptionSpec speedList();
[[nodiscard]] OptionSpec gridOption();
[[nodiscard]] OptionSpec learnedOption();
[[nodiscard]] OptionSpec speedOption();
[[nodiscard]] OptionSpec depthOption();
[[nodiscard]] OptionSpec signalOption();

}  // namespace lobewise
