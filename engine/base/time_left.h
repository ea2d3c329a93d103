#pragma once

#include <chrono>
#include <optional>
#include <string>

namespace lobewise {

/// Tells from a job's progress how long it will still take. A resumed job may start at any share.
class TimeLeft {
public:
    /// Nothing until the job has run long enough to tell.
    [[nodiscard]] std::optional<double> secondsAt(double share);

private:
    std::optional<double> m_firstShare;
    std::chrono::steady_clock::time_point m_start;
};

/// "40 s", "12 min", "3.5 h".
[[nodiscard]] std::string formatDuration(double seconds);

}  // namespace lobewise
