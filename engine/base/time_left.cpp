#include "engine/base/time_left.h"

#include <cmath>

#include "engine/base/number_text.h"

namespace lobewise {

std::optional<double> TimeLeft::secondsAt(double share) {
    const auto now = std::chrono::steady_clock::now();
    if (!m_firstShare) {
        m_firstShare = share;
        m_start = now;
    }
    const double seconds = std::chrono::duration<double>(now - m_start).count();
    if (seconds < 2 || share <= *m_firstShare) return std::nullopt;
    return seconds * (1 - share) / (share - *m_firstShare);
}

std::string formatDuration(double seconds) {
    if (seconds < 100) return formatNumber(std::ceil(seconds)) + " s";
    return seconds < 6000 ? formatNumber(std::round(seconds / 60)) + " min" : formatNumber(seconds / 3600, 2) + " h";
}

}  // namespace lobewise
