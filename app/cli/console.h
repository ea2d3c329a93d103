#pragma once

#include "app/cli/request.h"
#include "engine/base/input_error.h"
#include "engine/base/time_left.h"
#include "engine/results/analysis.h"

#include <mutex>
#include "engine/io/shop_folder.h"

// What all commands share: their project, their warnings and their progress.

namespace lobewise {

/// On a terminal, one line that leaves nothing behind; in a log, a line every half minute.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    [[nodiscard]] TaskControl control();

private:
    void show(double share);

    std::mutex m_mutex;
    TimeLeft m_timeLeft;
    std::chrono::steady_clock::time_point m_shownAt = std::chrono::steady_clock::now();
    bool m_dirty = false;
};

void warn(const Messages& warnings);

/// Throws an InputError unless it is a folder.
[[nodiscard]] ShopFolder shopAt(const std::string& path);

/// With the overrides, the cuts of the tables, and what it recalls from the shop.
[[nodiscard]] Parsed<Project> loadProject(const Request& request);

/// With the library read, if there is one.
[[nodiscard]] LearnOptions learnOptionsFor(const Request& request, const Project& project);

/// What a command prints whose result is its output file.
[[nodiscard]] std::string writtenOutput(const Request& request, const Messages& warnings);

/// Throws an InputError if `path` is a file that the request reads, or cannot be written.
void requireOutput(const Request& request, const std::string& path);

/// Runs a job of the engine on the project. The warnings of reading join those of the result.
template <class Job>
auto solve(const Request& request, const Job& job) {
    const Parsed<Project> project = loadProject(request);
    try {
        auto result = job(project.value, ProgressLine().control());
        result.warnings.insert(result.warnings.begin(), project.warnings.begin(), project.warnings.end());
        warn(result.warnings);
        return result;
    } catch (const InputError& error) {
        throw error.place().starts_with("--") ? error : error.inFile(request.input());
    }
}

/// Learns as the request says.
[[nodiscard]] Analysis analysisFor(const Request& request);

}  // namespace lobewise
