#include "engine/inference/sampling.h"

#include <boost/random/sobol.hpp>

#include "engine/base/normal.h"
#include "engine/base/parallel.h"
#include "engine/base/random_stream.h"

namespace lobewise {
namespace {

/// Owen's scrambling: whether a leading bit is flipped depends on the bits before it. The other bits are random.
std::uint64_t scrambled(std::uint64_t bits, std::uint64_t key) {
    constexpr int leading = 20;
    std::uint64_t path = 1;
    for (int bit = 63; bit > 63 - leading; --bit) {
        const std::uint64_t next = path << 1 | (bits >> bit & 1);
        bits ^= (RandomStream(key, path).bits() & 1) << bit;
        path = next;
    }
    return bits ^ RandomStream(key, path).bits() >> leading;
}

}  // namespace

SampleLikelihood oneByOne(std::function<double(const ParameterSample&)> ofOne) {
    return [ofOne = std::move(ofOne)](std::span<const ParameterSample> samples, const TaskControl& /*control*/) {
        std::vector<double> values(samples.size());
        parallelForSmall(samples.size(), [&](std::size_t i) { values[i] = ofOne(samples[i]); });
        return values;
    };
}

LogLikelihood inCoordinates(const ParameterSpace& space, SampleLikelihood likelihood) {
    return
        [&space, likelihood = std::move(likelihood)](std::span<const Coordinates> places, const TaskControl& control) {
            return likelihood(samplesAt(space, places), control);
        };
}

std::vector<ParameterSample> samplesAt(const ParameterSpace& space, std::span<const Coordinates> places) {
    std::vector<ParameterSample> samples(places.size());
    parallelForSmall(places.size(),
                     [&](std::size_t i) { samples[i] = space.machine(space.fromStandardNormal(places[i])); });
    return samples;
}

WeightedSamples weightedSamplesOf(const ParameterSpace& space, const Samples& samples) {
    WeightedSamples weighted{.weights = samples.weights};
    for (const Coordinates& place : samples.places)
        weighted.samples.push_back(space.machine(weighted.points.emplace_back(space.fromStandardNormal(place))));
    return weighted;
}

std::vector<Coordinates> priorSamples(int dimension, std::size_t count, std::uint64_t seed) {
    std::vector<Coordinates> places(count, Coordinates(dimension));
    if (dimension == 0) return places;
    // Boost leaves out the origin, which the balance needs.
    std::vector<std::uint64_t> bits(count * dimension);
    std::generate(bits.begin() + dimension, bits.end(), boost::random::sobol(dimension));
    parallelForSmall(count, [&](std::size_t i) {
        for (int axis = 0; axis < dimension; ++axis)
            places[i][axis] = normalQuantile(
                RandomStream::unitInterval(scrambled(bits[i * dimension + axis], RandomStream(seed, 0, axis).bits())));
    });
    return places;
}

}  // namespace lobewise
