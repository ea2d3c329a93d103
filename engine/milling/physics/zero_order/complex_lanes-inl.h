// Included once for each instruction set, hence Highway's toggling guard.
#if defined(LOBEWISE_COMPLEX_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LOBEWISE_COMPLEX_LANES_INL_H
#undef LOBEWISE_COMPLEX_LANES_INL_H
#else
#define LOBEWISE_COMPLEX_LANES_INL_H
#endif

#include <limits>

#include "engine/stability/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace lobewise::HWY_NAMESPACE {

/// One complex number in each lane.
template <class T>
struct ComplexLanes {
    using V = hn::Vec<hn::ScalableTag<T>>;

    V re;
    V im;

    HWY_INLINE ComplexLanes operator+(const ComplexLanes& other) const { return {re + other.re, im + other.im}; }
    HWY_INLINE ComplexLanes operator-(const ComplexLanes& other) const { return {re - other.re, im - other.im}; }
    HWY_INLINE ComplexLanes operator*(V factor) const { return {re * factor, im * factor}; }
    HWY_INLINE ComplexLanes operator*(const ComplexLanes& other) const {
        return {hn::MulSub(re, other.re, im * other.im), hn::MulAdd(re, other.im, im * other.re)};
    }
    [[nodiscard]] HWY_INLINE V dot(const ComplexLanes& other) const { return hn::MulAdd(re, other.re, im * other.im); }
    [[nodiscard]] HWY_INLINE V size() const { return hn::Sqrt(dot(*this)); }

    /// The square root on the side of `guide`.
    [[nodiscard]] HWY_INLINE ComplexLanes rootNear(const ComplexLanes& guide) const {
        const V large = hn::Sqrt((size() + hn::Abs(re)) * splat<T>(0.5));
        const V small = im / hn::Max(large + large, splat<T>(std::numeric_limits<T>::min()));
        const auto rightHalf = re > splat<T>(0);
        const ComplexLanes root{hn::IfThenElse(rightHalf, large, small), hn::IfThenElse(rightHalf, small, large)};
        return root * hn::CopySign(splat<T>(1), root.dot(guide));
    }

    /// 1 - mean exp(-i omega delay).
    [[nodiscard]] static HWY_INLINE ComplexLanes regeneration(V omega, std::span<const double> delays) {
        const hn::ScalableTag<T> tag;
        ComplexLanes delayed{splat<T>(0), splat<T>(0)};
        for (const double delay : delays) {
            const V phase = omega * splat<T>(delay);
            delayed = delayed + ComplexLanes{hn::Cos(tag, phase), hn::Neg(hn::Sin(tag, phase))};
        }
        return ComplexLanes{splat<T>(1), splat<T>(0)} - delayed * splat<T>(1.0 / static_cast<double>(delays.size()));
    }
};

/// The eigenvalues of the matrix L of AveragedCut are `halfTrace` plus and minus the root of `discriminant`.
template <class T>
struct LoopEigenvalues {
    ComplexLanes<T> halfTrace;
    ComplexLanes<T> discriminant;

    [[nodiscard]] static HWY_INLINE LoopEigenvalues of(const ComplexLanes<T>& regeneration,
                                                       const std::array<Row<T>, 4>& stiffness,
                                                       const std::array<Row<T>, 4>& damping,
                                                       const std::array<ComplexLanes<T>, 2>& receptance,
                                                       hn::Vec<hn::ScalableTag<T>> omega) {
        const auto entry = [&](std::size_t i) HWY_ATTR {
            return ComplexLanes<T>{regeneration.re * stiffness[i].get(),
                                   hn::MulAdd(regeneration.im, stiffness[i].get(), omega * damping[i].get())} *
                   receptance[i % 2];
        };
        const ComplexLanes<T> halfX = entry(0) * splat<T>(0.5);
        const ComplexLanes<T> halfY = entry(3) * splat<T>(0.5);
        return {halfX + halfY, (halfX - halfY) * (halfX - halfY) + entry(1) * entry(2)};
    }
};

}  // namespace lobewise::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
