#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>

namespace lobewise {

/// Random numbers that depend on the seed and on what they are for, never on the thread that draws them.
/// SplitMix64: a stream is made for every particle and move, so it has to cost nothing to start.
class RandomStream {
public:
    explicit RandomStream(std::uint64_t seed, std::uint64_t step = 0, std::uint64_t item = 0)
        : m_state(mix(mix(mix(seed + increment) + step) + item)) {}

    std::uint64_t bits() { return mix(m_state += increment); }

    /// Strictly between 0 and 1.
    double uniform() { return unitInterval(bits()); }

    double uniform(double low, double high) { return low + (high - low) * uniform(); }

    double normal() {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

    static double unitInterval(std::uint64_t bits) { return (static_cast<double>(bits >> 12) + 0.5) * 0x1p-52; }

private:
    static constexpr std::uint64_t increment = 0x9e3779b97f4a7c15;

    static std::uint64_t mix(std::uint64_t x) {
        x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
        x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
        return x ^ (x >> 31);
    }

    std::uint64_t m_state;
};

}  // namespace lobewise
