#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/service/options.h"

namespace lobewise {

enum class Command { Lobes, Learn, Plot, Cuts };
enum class PlotKind { Probability, Gain, Lobes, Parameters, Corner, Frf };

template <>
struct Names<PlotKind> {
    static constexpr std::array words{"probability", "gain", "lobes", "parameters", "corner", "frf"};
};

/// What the command line asks for.
struct Request {
    Command command = Command::Learn;
    std::string input;  ///< The project, or the table of `cuts`.
    std::vector<std::string> overrides;
    std::vector<std::string> cutTables;
    std::vector<double> speedsRpm;  ///< Empty for those of the range.
    LearnOptions learn;
    PlotKind plot = PlotKind::Probability;
    std::string output;
    bool json = false;
    int threads = 0;
};

/// Nothing if all that was asked for is the help or the version, which it prints. Throws an InputError for bad usage.
[[nodiscard]] std::optional<Request> readRequest(int argc, const char* const* argv);

}  // namespace lobewise
