#include "engine/signal/time_base.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/statistics.h"

namespace lobewise {
namespace {

constexpr double pauseSteps = 2.5;
constexpr double longPauseSteps = 500;

std::vector<double> stepsBetween(std::span<const double> values) {
    std::vector<double> steps(values.size() - 1);
    for (std::size_t i = 0; i < steps.size(); ++i) steps[i] = values[i + 1] - values[i];
    return steps;
}

InputError badTime(double seconds) {
    return {
        "time " + formatNumber(seconds, 7),
        translate(
            "Engine",
            "the times must rise, without more pauses than samples. If the samples are even, give their rate with %1")
            .arg(optionName("sample_rate"))};
}

/// How the clock ticks, apart from its pauses.
struct Clock {
    explicit Clock(std::span<const double> timesS) {
        std::vector<double> steps = stepsBetween(timesS);
        const double usual = percentile(steps, 0.5);
        std::erase_if(steps, [](double each) { return each <= 0; });
        if (steps.empty()) throw badTime(timesS.front());
        const double mean = std::accumulate(steps.begin(), steps.end(), 0.0) / static_cast<double>(timesS.size());
        // Times with too few digits repeat, and a logger that reads a buffer stamps its samples nearly alike.
        coarse = usual <= 0 || (usual < 0.05 * mean && percentile(steps, 0.999) > 4 * mean);
        if (coarse) std::erase_if(steps, [&](double each) { return each < mean; });
        tick = coarse ? percentile(steps, 0.5) : usual;
    }

    double tick = 0;
    bool coarse = false;
};

/// Makes one run of times out of segments, and gives the sample at which each further one starts.
std::vector<std::size_t> joinSegments(std::vector<double>& timesS, const Clock& clock, Messages& warnings) {
    constexpr std::size_t shortest = 16;
    std::vector<std::size_t> starts;
    double shift = 0;
    double first = timesS.front();
    double before = first;
    double pausedS = 0;
    for (std::size_t i = 1; i < timesS.size(); ++i) {
        const double now = timesS[i];
        const bool fell = now < before - 3 * clock.tick;
        if (fell || now > before + longPauseSteps * clock.tick) {
            // A single wrong time is no segment.
            const std::size_t length = i - (starts.empty() ? 0 : starts.back());
            if (length < shortest || timesS.size() - i < shortest || (fell && now > first + 3 * clock.tick))
                throw badTime(now);
            starts.push_back(i);
            pausedS += fell ? 0 : now - before;
            shift += before + clock.tick - now;
            first = now;
        }
        before = now;
        timesS[i] += shift;
    }
    if (pausedS > 0)
        warnings.push_back(translate("Engine", "The record pauses for %1 s. That is left out, so later times are less.")
                               .arg(roundToDigits(pausedS, 3)));
    return starts;
}

/// By the polynomial through up to six samples around each new time. A pause gets the track's mean.
void resample(Track& track, std::span<const double> timesS, const std::vector<std::size_t>& kept, double step) {
    const std::vector<float> old = std::exchange(track.samples, {});
    const double mean = std::accumulate(old.begin(), old.end(), 0.0) / static_cast<double>(old.size());
    const auto timeOf = [&](std::size_t k) { return timesS[kept[k]]; };
    const auto joined = [&](std::size_t k) {
        return k + 1 < kept.size() && timeOf(k + 1) - timeOf(k) < pauseSteps * step;
    };
    for (std::size_t at = 0; at + 1 < kept.size();) {
        const double time = timeOf(0) + step * static_cast<double>(track.samples.size());
        if (time > timeOf(at + 1)) {
            ++at;
            continue;
        }
        std::size_t first = at;
        std::size_t last = at + 1;
        for (int i = 0; i < 2 && first > 0 && joined(first - 1) && joined(last); ++i) {
            --first;
            ++last;
        }
        double value = 0;
        for (std::size_t k = first; k <= last; ++k) {
            double weight = 1;
            for (std::size_t other = first; other <= last; ++other)
                weight *= other == k ? 1 : (time - timeOf(other)) / (timeOf(k) - timeOf(other));
            value += weight * old[kept[k]];
        }
        track.samples.push_back(static_cast<float>(joined(at) ? value : mean));
    }
    for (std::size_t& start : track.segmentStarts)
        start = static_cast<std::size_t>(std::max(std::ceil((timesS[start] - timeOf(0)) / step), 0.0));
}

Message makeEven(std::span<Track> tracks, std::span<const double> timesS, double tick) {
    std::vector<std::size_t> kept{0};
    double running = 0;
    double steps = 0;
    for (std::size_t i = 1; i < timesS.size(); ++i) {
        const double since = timesS[i] - timesS[i - 1];
        running += since < pauseSteps * tick ? since : 0;
        steps += since < pauseSteps * tick ? 1 : 0;
        // A polynomial through two samples that nearly coincide swings wildly.
        if (timesS[i] - timesS[kept.back()] > 0.3 * tick) kept.push_back(i);
    }
    const double whole = timesS.back() - timesS.front();
    if (!(running > whole / 2 && whole > 0)) throw badTime(timesS.front());
    const double rateHz = roundToDigits(steps / running, 7);
    for (Track& track : tracks) {
        resample(track, timesS, kept, 1 / rateHz);
        track.sampleRateHz = rateHz;
    }
    return translate("Engine",
                     "The times are uneven, so the samples were moved onto even ones, %1 a second. Pauses take %2 % of "
                     "the record.")
        .arg(roundToDigits(rateHz, 5))
        .arg(std::round(1000 * (1 - running / whole)) / 10);
}

}  // namespace

Messages putOnTimes(std::span<Track> tracks, std::vector<double> timesS) {
    Messages warnings;
    if (timesS.size() < 2 || !std::ranges::all_of(timesS, [](double time) { return std::abs(time) < 1e20; }))
        throw badTime(0);
    const Clock clock(timesS);
    const std::vector<std::size_t> starts = joinSegments(timesS, clock, warnings);
    const double step = (timesS.back() - timesS.front()) / static_cast<double>(timesS.size() - 1);
    if (!(step > 0)) throw badTime(timesS.back());
    for (Track& track : tracks) {
        track.sampleRateHz = roundToDigits(1 / step, 7);
        track.segmentStarts = starts;
    }
    // Printed times are rounded, so they may be off by a step or two.
    const double slack = 3 * std::max(step, clock.coarse ? clock.tick : 0);
    for (std::size_t i = 0; i < timesS.size(); ++i) {
        if (std::abs(timesS[i] - timesS.front() - step * static_cast<double>(i)) <= slack) continue;
        if (clock.coarse) throw badTime(timesS[i]);
        warnings.push_back(makeEven(tracks, timesS, clock.tick));
        break;
    }
    return warnings;
}

bool mostlyRises(std::span<const double> values) {
    if (values.size() < 2) return false;
    const std::vector<double> steps = stepsBetween(values);
    const auto falls = std::ranges::count_if(steps, [](double step) { return step < 0; });
    const auto rises = std::ranges::count_if(steps, [](double step) { return step > 0; });
    return rises > 100 * falls;
}

bool risesEvenly(std::span<const double> values) {
    if (values.size() < 8 || !mostlyRises(values)) return false;
    // Over a stretch, since single steps may be rounded to nothing.
    const std::size_t stretch = values.size() / 40 + 1;
    std::vector<double> rises;
    for (std::size_t i = stretch; i < values.size(); i += stretch) rises.push_back(values[i] - values[i - stretch]);
    const double low = percentile(rises, 0.2);
    return low > 0 && percentile(rises, 0.8) < 1.2 * low;
}

}  // namespace lobewise
