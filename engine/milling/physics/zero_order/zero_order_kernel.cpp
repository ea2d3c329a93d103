#include "engine/milling/physics/zero_order/zero_order_kernel.h"

#include <algorithm>
#include <complex>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/milling/physics/zero_order/zero_order_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <hwy/contrib/math/math-inl.h>

#include "engine/milling/physics/zero_order/complex_lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace lobewise::HWY_NAMESPACE {
namespace {

using Tag = hn::ScalableTag<double>;
using V = hn::Vec<Tag>;
constexpr std::size_t lanes = Row<double>::lanes;

HWY_INLINE V number(double value) {
    return splat<double>(value);
}

using Complex = ComplexLanes<double>;

HWY_INLINE Complex select(hn::Mask<Tag> mask, const Complex& yes, const Complex& no) {
    return {hn::IfThenElse(mask, yes.re, no.re), hn::IfThenElse(mask, yes.im, no.im)};
}

/// The matrix L of AveragedCut at one frequency in each lane.
struct Loop : LoopEigenvalues<double> {
    Complex regeneration;  ///< 1 - mean exp(-i omega delay).
    V poleDistance;        ///< To the nearest pole of the receptance, rad/s.
    V cuttingGain;         ///< A bound on the size of stiffness times receptance, times the top depth.
    V gain;                ///< Below 0.7 there is no crossing within the top depth.
};

/// One machine in each lane.
class LaneMachines {
public:
    LaneMachines(const AveragedCut& cut, std::span<const ParameterSample> machines)
        : m_cut(cut), m_machines(machines), m_modes(machines.front().modes.size()) {}

    void put(std::size_t lane, std::size_t index) {
        const ParameterSample& machine = m_machines[index];
        const Matrix2 stiffness = m_cut.directions.cuttingStiffness(machine);
        const Matrix2 damping = m_cut.directions.cuttingDamping(machine.processDamping / m_cut.cuttingSpeed);
        double square = 0;
        for (std::size_t i = 0; i < stiffness.size(); ++i) {
            m_stiffness[i][lane] = stiffness[i];
            m_damping[i][lane] = damping[i];
            square += stiffness[i] * stiffness[i];
        }
        m_stiffnessBound[lane] = std::sqrt(square) * m_cut.topDepth;
        m_dampingBound[lane] = (damping[0] + damping[3]) * m_cut.topDepth;
        m_fastest[lane] = 0;
        for (std::size_t i = 0; i < m_modes.size(); ++i) {
            m_modes[i].omega[lane] = machine.modes[i].omega;
            m_modes[i].twiceDecay[lane] = 2 * machine.modes[i].decayRate();
            m_modes[i].inverseMass[lane] = 1 / machine.modes[i].mass();
            m_fastest[lane] = std::max(m_fastest[lane], machine.modes[i].omega);
        }
    }

    [[nodiscard]] V fastestMode() const { return m_fastest.get(); }

    [[nodiscard]] Loop at(V omega) const {
        const Complex zero{number(0), number(0)};
        std::array<Complex, 2> receptance{zero, zero};
        V receptanceBound = number(0);
        V nearness = number(0);
        for (std::size_t i = 0; i < m_modes.size(); ++i) {
            const V natural = m_modes[i].omega.get();
            const Complex conjugate{(natural - omega) * (natural + omega),
                                    hn::Neg(m_modes[i].twiceDecay.get() * omega)};
            const V inverseSize = number(1) / conjugate.size();
            const V size = m_modes[i].inverseMass.get() * inverseSize;
            Complex& sum = receptance[static_cast<int>(m_machines.front().modes[i].axis)];
            sum = sum + conjugate * (size * inverseSize);
            receptanceBound = receptanceBound + size;
            nearness = hn::Max(nearness, (natural + omega) * inverseSize);
        }

        const Complex regeneration = Complex::regeneration(omega, m_cut.delays);
        const V cuttingGain = m_stiffnessBound.get() * receptanceBound;
        // Above all modes every receptance is like a mass's, and a damper beside a mass only makes it harder to move.
        const V dampingGain = hn::IfThenZeroElse(omega > fastestMode(), omega * m_dampingBound.get() * receptanceBound);
        return {LoopEigenvalues<double>::of(regeneration, m_stiffness, m_damping, receptance, omega), regeneration,
                number(1) / nearness, cuttingGain, cuttingGain + cuttingGain + dampingGain};
    }

private:
    struct ModeRows {
        Row<double> omega;
        Row<double> twiceDecay;
        Row<double> inverseMass;
    };

    const AveragedCut& m_cut;
    std::span<const ParameterSample> m_machines;
    std::vector<ModeRows> m_modes;
    std::array<Row<double>, 4> m_stiffness;
    std::array<Row<double>, 4> m_damping;
    Row<double> m_stiffnessBound;
    Row<double> m_dampingBound;
    Row<double> m_fastest;
};

/// Two frequencies between which an eigenvalue crosses the negative real axis: omega, re and im at each.
struct Bracket {
    std::size_t machine;
    std::array<double, 6> ends;
};

struct End {
    V omega;
    Complex value;
};

void noteBrackets(hn::Mask<Tag> wanted, const End& low, const End& high, double topDepth, std::size_t firstMachine,
                  std::size_t count, std::vector<Bracket>& brackets) {
    const auto crosses = hn::Xor(low.value.im < number(0), high.value.im < number(0));
    const auto shallow = hn::Min(low.value.re, high.value.re) * number(topDepth) < number(-0.7);
    const auto found = hn::And(wanted, hn::And(crosses, shallow));
    if (hn::AllFalse(Tag(), found)) return;
    const std::array<V, 7> values{low.omega,
                                  low.value.re,
                                  low.value.im,
                                  high.omega,
                                  high.value.re,
                                  high.value.im,
                                  hn::IfThenElseZero(found, number(1))};
    std::array<Row<double>, 7> rows;
    for (std::size_t i = 0; i < rows.size(); ++i) rows[i].set(values[i]);
    for (std::size_t lane = 0; lane < count; ++lane) {
        if (rows.back()[lane] == 0) continue;
        Bracket& bracket = brackets.emplace_back(Bracket{firstMachine + lane, {}});
        for (std::size_t i = 0; i < bracket.ends.size(); ++i) bracket.ends[i] = rows[i][lane];
    }
}

/// Each lane walks up in frequency at its own pace: slowly past its resonances and past the zeros of the
/// regeneration, where two crossings lie close together, and quickly where the gain is too low for any.
void sweep(const AveragedCut& cut, const LaneMachines& machines, std::size_t firstMachine, std::size_t count,
           std::vector<Bracket>& brackets, const TaskControl& control) {
    const V lowGain = number(0.6);
    const V phaseStep = number(0.25 / std::ranges::max(cut.delays));
    V omega = hn::Min(machines.fastestMode(), phaseStep) * number(1e-3);
    Loop loop = machines.at(omega);
    Complex root = loop.discriminant.rootNear(loop.halfTrace);
    while (true) {
        control.throwIfCancelled();
        const auto quiet = loop.gain < lowGain;
        const auto open = hn::Not(hn::And(quiet, omega > machines.fastestMode()));
        if (hn::AllFalse(Tag(), open)) return;
        const V nearZero = hn::Min(number(1), loop.regeneration.size() + number(1) / loop.cuttingGain);
        const V poleStep = loop.poleDistance * number(0.15);
        const V nextOmega =
            omega + hn::IfThenElseZero(open, hn::IfThenElse(quiet, poleStep, hn::Min(poleStep, phaseStep * nearZero)));
        const Loop next = machines.at(nextOmega);
        const Complex nextRoot = next.discriminant.rootNear(root);
        noteBrackets(hn::Not(quiet), {omega, loop.halfTrace + root}, {nextOmega, next.halfTrace + nextRoot},
                     cut.topDepth, firstMachine, count, brackets);
        noteBrackets(hn::Not(quiet), {omega, loop.halfTrace - root}, {nextOmega, next.halfTrace - nextRoot},
                     cut.topDepth, firstMachine, count, brackets);
        omega = nextOmega;
        loop = next;
        root = nextRoot;
    }
}

End interpolate(const End& low, const End& high, V share) {
    return {low.omega + (high.omega - low.omega) * share, low.value + (high.value - low.value) * share};
}

V shareAtZero(const End& low, const End& high) {
    return low.value.im / (low.value.im - high.value.im);
}

/// Narrows a vector of brackets by false position, following the eigenvalue nearest to the interpolated one.
void narrow(LaneMachines& machines, std::span<const Bracket> brackets, std::vector<std::vector<Crossing>>& crossings) {
    std::array<Row<double>, 6> rows;
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        const Bracket& bracket = brackets[std::min(lane, brackets.size() - 1)];
        machines.put(lane, bracket.machine);
        for (std::size_t i = 0; i < rows.size(); ++i) rows[i][lane] = bracket.ends[i];
    }
    End low{rows[0].get(), {rows[1].get(), rows[2].get()}};
    End high{rows[3].get(), {rows[4].get(), rows[5].get()}};
    constexpr int rounds = 6;
    for (int round = 0; round < rounds; ++round) {
        End middle = interpolate(low, high, hn::Clamp(shareAtZero(low, high), number(0.1), number(0.9)));
        const Loop loop = machines.at(middle.omega);
        middle.value = loop.halfTrace + loop.discriminant.rootNear(middle.value - loop.halfTrace);
        const auto inLowPart = hn::Xor(low.value.im < number(0), middle.value.im < number(0));
        high = {hn::IfThenElse(inLowPart, middle.omega, high.omega), select(inLowPart, middle.value, high.value)};
        low = {hn::IfThenElse(inLowPart, low.omega, middle.omega), select(inLowPart, low.value, middle.value)};
    }
    const End crossing = interpolate(low, high, shareAtZero(low, high));
    rows[0].set(crossing.omega);
    rows[1].set(crossing.value.re);
    for (std::size_t lane = 0; lane < brackets.size(); ++lane) {
        if (rows[1][lane] < 0)
            crossings[brackets[lane].machine].push_back({-1 / rows[1][lane], rows[0][lane], rows[2][lane] < 0});
    }
}

}  // namespace

std::vector<std::vector<Crossing>> crossingsInLanes(const AveragedCut& cut, std::span<const ParameterSample> machines,
                                                    const TaskControl& control) {
    LaneMachines laneMachines(cut, machines);
    std::vector<std::vector<Crossing>> crossings(machines.size());
    std::vector<Bracket> brackets;
    for (std::size_t first = 0; first < machines.size(); first += lanes) {
        const std::size_t count = std::min(lanes, machines.size() - first);
        for (std::size_t lane = 0; lane < lanes; ++lane) laneMachines.put(lane, first + std::min(lane, count - 1));
        sweep(cut, laneMachines, first, count, brackets, control);
    }
    for (std::size_t first = 0; first < brackets.size(); first += lanes)
        narrow(laneMachines, std::span(brackets).subspan(first, std::min(lanes, brackets.size() - first)), crossings);
    return crossings;
}

}  // namespace lobewise::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lobewise {

HWY_EXPORT(crossingsInLanes);

std::vector<std::vector<Crossing>> findCrossings(const AveragedCut& cut, std::span<const ParameterSample> machines,
                                                 const TaskControl& control) {
    return HWY_DYNAMIC_DISPATCH(crossingsInLanes)(cut, machines, control);
}

}  // namespace lobewise
#endif
