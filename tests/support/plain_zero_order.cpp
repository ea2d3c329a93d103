#include "tests/support/plain_zero_order.h"

#include <algorithm>

#include "engine/milling/physics/zero_order/averaged_cut.h"

namespace lobewise::testing {
namespace {

using Complex = std::complex<double>;
using RootPair = std::array<Complex, 2>;

RootPair eigenvaluesAt(const AveragedCut& cut, const ParameterSample& machine, double omega) {
    Complex regeneration = 1;
    for (const double delay : cut.delays)
        regeneration -= std::polar(1.0 / static_cast<double>(cut.delays.size()), -omega * delay);
    const Matrix2 stiffness = cut.directions.cuttingStiffness(machine);
    const Matrix2 damping = cut.directions.cuttingDamping(machine.processDamping / cut.cuttingSpeed);
    const RootPair receptance{machine.receptance(Axis::X, omega), machine.receptance(Axis::Y, omega)};
    std::array<Complex, 4> loop;
    for (std::size_t i = 0; i < loop.size(); ++i)
        loop[i] = (regeneration * stiffness[i] + Complex(0, omega * damping[i])) * receptance[i % 2];
    const Complex mean = (loop[0] + loop[3]) / 2.0;
    const Complex root = std::sqrt(mean * mean - loop[0] * loop[3] + loop[1] * loop[2]);
    return {mean + root, mean - root};
}

}  // namespace

DepthProfile plainZeroOrder(const StabilityQuery& query, const ParameterSample& machine) {
    const AveragedCut cut(query);
    const double step = std::min(std::ranges::min(machine.modes, {}, &Oscillator::decayRate).decayRate(),
                                 1 / std::ranges::max(cut.delays)) /
                        60;
    const auto steps = static_cast<int>(4 * std::ranges::max(machine.modes, {}, &Oscillator::omega).omega / step);
    std::vector<Crossing> crossings;
    RootPair before = eigenvaluesAt(cut, machine, step);
    for (int i = 2; i < steps; ++i) {
        RootPair now = eigenvaluesAt(cut, machine, i * step);
        if (std::norm(now[0] - before[0]) + std::norm(now[1] - before[1]) >
            std::norm(now[0] - before[1]) + std::norm(now[1] - before[0]))
            std::swap(now[0], now[1]);
        for (std::size_t branch = 0; branch < 2; ++branch) {
            const Complex from = before[branch];
            const Complex to = now[branch];
            if ((from.imag() < 0) == (to.imag() < 0)) continue;
            const double share = from.imag() / (from.imag() - to.imag());
            const double real = std::lerp(from.real(), to.real(), share);
            if (real < 0) crossings.push_back({-1 / real, (i - 1 + share) * step, from.imag() < 0});
        }
        before = now;
    }
    return profileFromCrossings(crossings, query.depths);
}

}  // namespace lobewise::testing
