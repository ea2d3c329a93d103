#include "engine/inference/sampling.h"

#include <boost/random/sobol.hpp>

#include "engine/base/normal.h"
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

std::vector<Coordinates> priorSamples(int dimension, std::size_t count, std::uint64_t seed) {
    std::vector<Coordinates> places(count, Coordinates(dimension));
    if (dimension == 0) return places;
    boost::random::sobol sequence(dimension);
    for (std::size_t i = 0; i < count; ++i) {
        for (int axis = 0; axis < dimension; ++axis) {
            const std::uint64_t bits =
                i == 0 ? 0 : sequence();  // Boost leaves out the origin, which the balance needs.
            places[i][axis] =
                normalQuantile(RandomStream::unitInterval(scrambled(bits, RandomStream(seed, 0, axis).bits())));
        }
    }
    return places;
}

}  // namespace lobewise
