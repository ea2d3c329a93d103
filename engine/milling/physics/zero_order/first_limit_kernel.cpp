#include "engine/milling/physics/zero_order/first_limit_kernel.h"

#include <algorithm>

#include "engine/stability/flush_denormals.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/milling/physics/zero_order/first_limit_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <hwy/contrib/math/math-inl.h>

#include "engine/milling/physics/zero_order/complex_lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace lobewise::HWY_NAMESPACE {
namespace {

using Tag = hn::ScalableTag<float>;
using V = hn::Vec<Tag>;
using Complex = ComplexLanes<float>;
constexpr std::size_t lanes = Row<float>::lanes;

HWY_INLINE V number(double value) {
    return splat<float>(value);
}

/// The largest factor by which it lengthens a vector.
double spectralNorm(const Matrix2& m) {
    return (std::sqrt((m[0] + m[3]) * (m[0] + m[3]) + (m[1] - m[2]) * (m[1] - m[2])) +
            std::sqrt((m[0] - m[3]) * (m[0] - m[3]) + (m[1] + m[2]) * (m[1] + m[2]))) /
           2;
}

/// The depth whose product with Oscillator::shareOver() is `felt`.
HWY_INLINE V depthThatFeelsLike(V felt, V taper) {
    const V cube = hn::Min(number(3) * taper * felt, number(1.125)) - number(1);
    const V size = hn::Exp(Tag(), hn::Log(Tag(), hn::Max(hn::Abs(cube), number(1e-9))) * number(1.0 / 3));
    const V fall = number(1) + hn::CopySign(size, cube);
    return felt / (number(1) - fall + fall * fall * number(1.0 / 3));
}

/// One sample in each lane. Each walks up in frequency at its own pace.
class FirstCrossingSweep {
public:
    FirstCrossingSweep(const AveragedCut& cut, const ParameterSample& like) : m_cut(cut), m_modes(like.modes.size()) {
        for (std::size_t i = 0; i < m_modes.size(); ++i) m_modes[i].inX = like.modes[i].axis == Axis::X;
    }

    void put(std::size_t lane, const ParameterSample& sample) {
        const Matrix2 stiffness = m_cut.directions.cuttingStiffness(sample);
        const Matrix2 damping = m_cut.directions.cuttingDamping(sample.processDamping / m_cut.cuttingSpeed);
        for (std::size_t i = 0; i < stiffness.size(); ++i) {
            m_stiffness[i][lane] = static_cast<float>(stiffness[i]);
            m_damping[i][lane] = static_cast<float>(damping[i]);
        }
        m_stiffnessNorm[lane] = static_cast<float>(spectralNorm(stiffness));
        for (std::size_t i = 0; i < m_modes.size(); ++i) {
            const Oscillator& mode = sample.modes[i];
            m_modes[i].omega[lane] = static_cast<float>(mode.omega);
            m_modes[i].twiceDecay[lane] = static_cast<float>(2 * mode.decayRate());
            m_modes[i].inverseMass[lane] = static_cast<float>(mode.omega * mode.omega / mode.stiffness);
            m_modes[i].taper[lane] = static_cast<float>(mode.taper);
        }
    }

    void run(const TaskControl& control) {
        V slowest = m_modes.front().omega.get();
        V fastest = slowest;
        for (const ModeRows& mode : m_modes) {
            slowest = hn::Min(slowest, mode.omega.get());
            fastest = hn::Max(fastest, mode.omega.get());
        }
        m_depth.set(number(m_cut.topDepth));
        m_omega.set(number(0));
        const V phaseStep = number(0.6 / std::ranges::max(m_cut.delays));
        Point point = at(slowest * number(0.3));
        Complex root = point.discriminant.rootNear(point.halfTrace);
        for (int step = 0;; ++step) {
            if (step % 1024 == 0) control.throwIfCancelled();
            // The regeneration doubles the force at most, and the gain rises by about a quarter in one step.
            const V gain = point.gain * m_depth.get();
            const auto quiet = gain < number(0.4);
            const auto open = hn::And(hn::Not(hn::And(quiet, point.omega > fastest)), point.omega < fastest + fastest);
            if (hn::AllFalse(Tag(), open)) return;

            // Two crossings lie close together beside a zero of the regeneration. No step is lost in rounding.
            const V nearZero = hn::Min(number(1), point.regenerationSize + number(0.3));
            const V poleStep = point.poleDistance * number(0.25);
            const V stride = hn::IfThenElse(quiet, poleStep, hn::Min(poleStep, phaseStep * nearZero));
            const Point next = at(point.omega + hn::IfThenElseZero(open, hn::Max(stride, point.omega * number(1e-6))));
            const Complex nextRoot = next.discriminant.rootNear(root);
            note(hn::Not(quiet), point, next, point.halfTrace + root, next.halfTrace + nextRoot);
            note(hn::Not(quiet), point, next, point.halfTrace - root, next.halfTrace - nextRoot);
            point = next;
            root = nextRoot;
        }
    }

    [[nodiscard]] std::optional<Crossing> crossing(std::size_t lane) const {
        if (m_omega[lane] == 0) return std::nullopt;
        return Crossing{m_depth[lane], m_omega[lane], true};
    }

private:
    struct ModeRows {
        Row<float> omega;
        Row<float> twiceDecay;
        Row<float> inverseMass;
        Row<float> taper;
        bool inX = true;
    };

    struct Point : LoopEigenvalues<float> {
        V omega;
        V regenerationSize;
        V poleDistance;  ///< To the nearest pole of the receptance, rad/s.
        V gain;          ///< A bound on the size of stiffness times receptance.
        V taper;         ///< That of the modes that move most.
    };

    [[nodiscard]] HWY_INLINE Point at(V omega) const {
        Complex x{number(0), number(0)};
        Complex y = x;
        V nearness = number(0);
        V squares = number(0);
        V tapers = number(0);
        for (const ModeRows& mode : m_modes) {
            const V sum = mode.omega.get() + omega;
            const Complex conjugate{(mode.omega.get() - omega) * sum, hn::Neg(mode.twiceDecay.get() * omega)};
            const V inverseSquare = number(1) / conjugate.dot(conjugate);
            const V factor = mode.inverseMass.get() * inverseSquare;
            if (mode.inX)
                x = x + conjugate * factor;
            else
                y = y + conjugate * factor;
            const V square = factor * mode.inverseMass.get();
            squares = squares + square;
            tapers = hn::MulAdd(square, mode.taper.get(), tapers);
            nearness = hn::Max(nearness, sum * sum * inverseSquare);
        }
        const Complex regeneration = Complex::regeneration(omega, m_cut.delays);
        return {LoopEigenvalues<float>::of(regeneration, m_stiffness, m_damping, {x, y}, omega),
                omega,
                regeneration.size(),
                number(1) / hn::Sqrt(nearness),
                m_stiffnessNorm.get() * hn::Sqrt(hn::Max(x.dot(x), y.dot(y))),
                tapers / squares};
    }

    /// Where an eigenvalue crosses the negative real axis between two points.
    HWY_INLINE void note(hn::Mask<Tag> wanted, const Point& low, const Point& high, const Complex& from,
                         const Complex& to) {
        const auto crosses = hn::And(wanted, hn::Xor(from.im < number(0), to.im < number(0)));
        const V share = from.im / (from.im - to.im);
        const V real = hn::MulAdd(share, to.re - from.re, from.re);
        const auto found = hn::And(crosses, real * m_depth.get() < number(-1));
        if (hn::AllFalse(Tag(), found)) return;
        const V depth = depthThatFeelsLike(number(-1) / hn::IfThenElse(found, real, number(-1)), low.taper);
        const auto shallower = hn::And(found, depth < m_depth.get());
        m_omega.set(hn::IfThenElse(shallower, hn::MulAdd(share, high.omega - low.omega, low.omega), m_omega.get()));
        m_depth.set(hn::IfThenElse(shallower, depth, m_depth.get()));
    }

    std::array<Row<float>, 4> m_stiffness;
    std::array<Row<float>, 4> m_damping;
    Row<float> m_stiffnessNorm;
    Row<float> m_depth;  ///< This and the next: of the shallowest crossing so far.
    Row<float> m_omega;
    const AveragedCut& m_cut;
    std::vector<ModeRows> m_modes;
};

}  // namespace

std::vector<std::optional<Crossing>> firstCrossingsInLanes(const AveragedCut& cut,
                                                           std::span<const ParameterSample> samples,
                                                           const TaskControl& control) {
    [[maybe_unused]] const FlushDenormals flush;
    FirstCrossingSweep sweep(cut, samples.front());
    std::vector<std::optional<Crossing>> crossings(samples.size());
    for (std::size_t first = 0; first < samples.size(); first += lanes) {
        const std::size_t count = std::min(lanes, samples.size() - first);
        for (std::size_t lane = 0; lane < lanes; ++lane) sweep.put(lane, samples[first + std::min(lane, count - 1)]);
        sweep.run(control);
        for (std::size_t lane = 0; lane < count; ++lane) crossings[first + lane] = sweep.crossing(lane);
    }
    return crossings;
}

}  // namespace lobewise::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lobewise {

HWY_EXPORT(firstCrossingsInLanes);

std::vector<std::optional<Crossing>> findFirstCrossings(const AveragedCut& cut,
                                                        std::span<const ParameterSample> samples,
                                                        const TaskControl& control) {
    return HWY_DYNAMIC_DISPATCH(firstCrossingsInLanes)(cut, samples, control);
}

}  // namespace lobewise
#endif
