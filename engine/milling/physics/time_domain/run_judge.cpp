#include "engine/milling/physics/time_domain/run_judge.h"

#include <algorithm>
#include <cmath>

#include "engine/model/units.h"

namespace lobewise {

RunJudge::RunJudge(const CutSchedule& schedule, const Patience& patience)
    : m_patience(patience),
      m_teethAlike(schedule.teethAlike),
      m_slow(schedule.slow),
      m_forgets(schedule.forgets),
      // A micrometre, unless the chips are so thin that this would be heavy chatter.
      m_threshold(std::min(units::um, 0.05 * schedule.thickestChip)),
      // With teeth alike, the smaller the kick, the cleaner its trend; and a slow cut needs room for it to swell in.
      // Otherwise slight chatter is common, and the kick must start above the threshold to tell it from the rest.
      m_kick(m_threshold * (!m_teethAlike ? 2
                            : m_slow      ? 0.01
                                          : 0.2)),
      m_bound(schedule.diameter / 2),
      m_thresholdLevel(std::log(m_threshold)),
      m_kickLevel(std::log(kick())),
      m_goneLevel(std::log(kick() * (m_slow && m_teethAlike ? 0.02 : patience.gone))),
      m_largeLevel(std::log(0.5 * schedule.thickestChip)),
      m_sums{0} {}

double RunJudge::entered(int period, const CutSchedule& schedule) {
    if (schedule.teethAlike) return 1;
    const double share = std::min((period + 1.0) / (entryWindows * schedule.windowPeriods), 1.0);
    return share * share * (3 - 2 * share);
}

bool RunJudge::started(int windows, const WindowReading& reading) const {
    if (!m_teethAlike) return windows > entryWindows;
    if (m_forgets) return true;
    constexpr int mostWindows = 12;
    return windows >= mostWindows || reading.meanSquare < 9 * m_kick * m_kick;
}

void RunJudge::restart() {
    m_sums.resize(1);
    m_onset = 0;
    m_growth = undecided;
}

bool RunJudge::add(const WindowReading& reading) {
    if (blowsUp(reading)) {
        m_growth = blownUp;
        return true;
    }
    const double level = std::log(static_cast<float>(reading.meanSquare + 1e-36)) / 2;
    m_sums.push_back(m_sums.back() + level);
    const int windows = static_cast<int>(m_sums.size()) - 1;
    if (m_onset == 0 && level > m_largeLevel) m_onset = (level - m_kickLevel) / (windows - 0.5);
    if (m_growth == undecided) m_growth = decide(level, reading.cutting());
    return m_growth != undecided && (m_growth < 0 || windows >= m_patience.settleWindows);
}

double RunJudge::decide(double level, bool cutting) const {
    const int windows = static_cast<int>(m_sums.size()) - 1;
    // One low window may only mean that the kick all but missed the motion that grows.
    const double before = windows > 1 ? m_sums[windows - 1] - m_sums[windows - 2] : m_kickLevel;
    const bool gone = before < m_goneLevel && level < std::max(before, m_goneLevel - 1);
    if (cutting && gone && (!m_slow || 2 * windows >= m_patience.leastWindows))
        return (level - m_kickLevel) / (windows - 0.5);
    if (windows % 4 != 0) return undecided;

    // The slopes between the means of the last three quarters of the run.
    const std::size_t quarter = windows / 4;
    const auto slopeTo = [&](std::size_t end) {
        return (m_sums[end] - 2 * m_sums[end - quarter] + m_sums[end - 2 * quarter]) /
               static_cast<double>(quarter * quarter);
    };
    const double earlier = slopeTo(3 * quarter);
    const double slope = slopeTo(4 * quarter);
    constexpr double flat = 0.003;
    const bool last = windows >= m_patience.mostWindows;
    const bool steady = windows >= m_patience.leastWindows && std::abs(slope - earlier) < 0.25 * std::abs(slope) + flat;

    // Where teeth differ, or once they have left the cut, a decay may also end in slight chatter.
    const bool large = level > m_largeLevel ||
                       ((m_onset != 0 || !m_teethAlike) && !(m_slow && m_teethAlike) && level > m_thresholdLevel);
    if (large || !cutting) {
        if (m_slow && m_teethAlike && last && steady && cutting && slope < -10 * flat) return slope;
        const bool soonEnough = windows >= (m_slow ? 2 * m_patience.leastWindows : m_patience.leastWindows / 2);
        if (last || (soonEnough && slope > -flat && earlier > -flat))
            return std::max({m_onset, (level - m_thresholdLevel) / windows, flat});
        return undecided;
    }
    const bool plainlyDying = 3 * windows >= m_patience.leastWindows && level < std::min(before, m_kickLevel - 1) &&
                              std::max(slope, earlier) < -1.0 / windows;
    if (!steady && !last && !plainlyDying) return undecided;
    // Motion that neither grows nor dies is chatter, unless it stays below the threshold.
    const bool small = level < m_thresholdLevel;
    if (small && std::abs(slope) < flat) return -flat;
    return slope + flat < 0 ? slope + flat : std::max(slope + flat, (level - m_kickLevel) / windows);
}

int repeatsEvery(std::span<const std::array<double, 2>> samples, double threshold) {
    constexpr std::size_t longest = 10;
    double first = 0;
    for (std::size_t lag = 1; lag <= std::min(longest, samples.size() / 2); ++lag) {
        double sum = 0;
        for (std::size_t i = lag; i < samples.size(); ++i) {
            const double x = samples[i][0] - samples[i - lag][0];
            const double y = samples[i][1] - samples[i - lag][1];
            sum += std::sqrt(x * x + y * y);
        }
        const double difference = sum / static_cast<double>(samples.size() - lag);
        if (lag == 1) first = difference;
        // Slight chatter of any frequency comes back within the threshold after some number of periods.
        if (lag > 1 && difference < std::min(threshold, 0.05 * first)) return static_cast<int>(lag);
    }
    return 0;
}

double turnsPerSample(std::span<const std::array<double, 2>> samples) {
    constexpr std::size_t lines = 64;
    static const std::array<float, lines> factors = [] {
        std::array<float, lines> values{};
        for (std::size_t i = 0; i < lines; ++i)
            values[i] = static_cast<float>(2 * std::cos(units::turn * static_cast<double>(i + 1) / (2 * lines)));
        return values;
    }();
    // Goertzel's recurrence, for all lines side by side.
    std::array<float, lines> powers{};
    for (std::size_t axis = 0; axis < 2; ++axis) {
        double mean = 0;
        for (const std::array<double, 2>& sample : samples) mean += sample[axis] / static_cast<double>(samples.size());
        if (std::ranges::all_of(samples, [&](const std::array<double, 2>& sample) { return sample[axis] == 0; }))
            continue;
        std::array<float, lines> last{};
        std::array<float, lines> before{};
        for (const std::array<double, 2>& sample : samples) {
            const auto value = static_cast<float>((sample[axis] - mean) / units::um);
            for (std::size_t i = 0; i < lines; ++i) {
                const float next = value + factors[i] * last[i] - before[i];
                before[i] = last[i];
                last[i] = next;
            }
        }
        for (std::size_t i = 0; i < lines; ++i)
            powers[i] += last[i] * last[i] + before[i] * before[i] - factors[i] * last[i] * before[i];
    }
    return static_cast<double>(std::ranges::max_element(powers) - powers.begin() + 1) / (2 * lines);
}

}  // namespace lobewise
