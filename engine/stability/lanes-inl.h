// Included once for each instruction set, hence Highway's toggling guard.
#if defined(LOBEWISE_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LOBEWISE_LANES_INL_H
#undef LOBEWISE_LANES_INL_H
#else
#define LOBEWISE_LANES_INL_H
#endif

#include <hwy/highway.h>

#include <array>

HWY_BEFORE_NAMESPACE();
namespace lobewise::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// One number for each lane, in memory. Arrays of rows are how the kernels store all their data.
template <class T>
class Row {
public:
    using Tag = hn::ScalableTag<T>;
    static constexpr std::size_t lanes = hn::MaxLanes(Tag());

    [[nodiscard]] HWY_INLINE hn::Vec<Tag> get() const { return hn::Load(Tag(), m_values.data()); }
    HWY_INLINE void set(hn::Vec<Tag> value) { hn::Store(value, Tag(), m_values.data()); }

    T& operator[](std::size_t lane) { return m_values[lane]; }
    const T& operator[](std::size_t lane) const { return m_values[lane]; }

private:
    alignas(lanes * sizeof(T)) std::array<T, lanes> m_values{};
};

template <class T>
HWY_INLINE hn::Vec<hn::ScalableTag<T>> splat(double value) {
    return hn::Set(hn::ScalableTag<T>(), static_cast<T>(value));
}

/// Of a 3 x 3 matrix by rows: its inverse times its determinant.
template <class V>
HWY_INLINE std::array<V, 9> adjugate(const std::array<V, 9>& m) {
    return {m[4] * m[8] - m[5] * m[7], m[2] * m[7] - m[1] * m[8], m[1] * m[5] - m[2] * m[4],
            m[5] * m[6] - m[3] * m[8], m[0] * m[8] - m[2] * m[6], m[2] * m[3] - m[0] * m[5],
            m[3] * m[7] - m[4] * m[6], m[1] * m[6] - m[0] * m[7], m[0] * m[4] - m[1] * m[3]};
}

}  // namespace lobewise::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
