#include "engine/inference/correction_samples.h"

namespace lobewise {

CorrectionSamples::CorrectionSamples(const CutEvidence& evidence, std::span<const ParameterSample> machines,
                                     std::span<const double> weights, std::uint64_t seed, const TaskControl& control)
    : correction(evidence.correction()), draws(machines.size()), beliefs(std::min(keptMachines, machines.size())) {
    constexpr std::size_t fewestSolved = 16;
    std::vector<Correction::Departure> departures(machines.size());
    evidence.forEachBelief(
        machines, control,
        [&](std::size_t machine, const Correction::Belief& belief, std::span<const Margins> margins) {
            RandomStream random(seed, std::uint64_t{1} << 41, machine);
            draws[machine] =
                belief.draw(drawsAmong(std::min(std::max(machine + 1, fewestSolved), machines.size())), random);
            departures[machine] = correction->departure(belief, margins);
            if (machine < beliefs.size()) beliefs[machine] = belief;
        });
    for (std::size_t i = 0; i < machines.size(); ++i) {
        departure.share += weights[i] * departures[i].share;
        departure.logFactor += weights[i] * departures[i].logFactor;
    }
}

std::size_t CorrectionSamples::drawsAmong(std::size_t machines) {
    return std::max<std::size_t>(2048 / machines, 1);
}

}  // namespace lobewise
