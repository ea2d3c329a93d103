#include "engine/milling/results/simulation.h"

#include <algorithm>
#include <cmath>

#include "engine/signal/spectrum.h"

namespace lobewise {

std::vector<double> Simulation::force(Axis axis) const {
    return signalOf([&](const CutState& state) { return state.force[static_cast<int>(axis)]; });
}

std::vector<double> Simulation::displacement(Channel channel) const {
    return signalOf([&](const CutState& state) { return CutState::at(state.place, channel); });
}

std::vector<double> Simulation::velocity(Channel channel) const {
    return signalOf([&](const CutState& state) { return CutState::at(state.speed, channel); });
}

double Simulation::peakVelocity(Channel channel) const {
    double peak = 0;
    for (const CutState& state : record) peak = std::max(peak, std::abs(CutState::at(state.speed, channel)));
    return peak;
}

Channel Simulation::movingChannel(Channel wanted) const {
    return peakVelocity(wanted) > 0
               ? wanted
               : std::ranges::max(allChannels, {}, [this](Channel channel) { return peakVelocity(channel); });
}

std::optional<double> Simulation::chatterHzIn(std::span<const double> signal) const {
    if (stable) return std::nullopt;
    // Taking off the mean period removes every harmonic, and leaves all other lines at their size.
    const std::size_t steps = periodSteps;
    std::vector<double> mean(steps);
    for (std::size_t i = 0; i < signal.size(); ++i)
        mean[i % steps] += signal[i] * static_cast<double>(steps) / static_cast<double>(signal.size());
    std::vector<double> rest(signal.size());
    for (std::size_t i = 0; i < signal.size(); ++i) rest[i] = signal[i] - mean[i % steps];
    return amplitudeSpectrum(rest, 1 / stepSeconds).strongestHz();
}

Recording soundOf(const Simulation& run) {
    Recording sum{1 / run.stepSeconds, std::vector<double>(run.record.size())};
    for (const Channel channel : allChannels)
        std::ranges::transform(run.velocity(channel), sum.samples, sum.samples.begin(), std::plus());
    constexpr double rateHz = 44100;
    const std::vector<double> loop = resampled(sum, rateHz).samples;
    double peak = 1e-30;
    for (const double sample : loop) peak = std::max(peak, std::abs(sample));

    Recording sound{rateHz, std::vector<double>(static_cast<std::size_t>(2 * rateHz))};
    const auto fade = [](std::size_t fromEnd, double seconds) {
        return std::min(1.0, static_cast<double>(fromEnd) / (seconds * rateHz));
    };
    for (std::size_t i = 0; i < sound.samples.size() && !loop.empty(); ++i) {
        const std::size_t place = i % loop.size();
        // Chatter does not join up where the record repeats, and would click.
        const double join = run.period > 0 ? 1 : fade(std::min(place, loop.size() - place), 0.002);
        sound.samples[i] = 0.8 * loop[place] / peak * join * fade(std::min(i, sound.samples.size() - i), 0.05);
    }
    return sound;
}

}  // namespace lobewise
