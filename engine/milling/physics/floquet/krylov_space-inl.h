// Included once for each instruction set, hence Highway's toggling guard.
#if defined(LOBEWISE_KRYLOV_SPACE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LOBEWISE_KRYLOV_SPACE_INL_H
#undef LOBEWISE_KRYLOV_SPACE_INL_H
#else
#define LOBEWISE_KRYLOV_SPACE_INL_H
#endif

#include <hwy/highway.h>

#include <algorithm>
#include <vector>

#include "engine/base/random_stream.h"
#include "engine/milling/physics/floquet/period_map-inl.h"

HWY_BEFORE_NAMESPACE();
namespace lobewise::HWY_NAMESPACE {

/// Vectors that are made orthonormal one by one.
template <class T>
class Basis {
public:
    using V = LaneMap<T>::V;
    using State = std::vector<Row<T>>;

    Basis(int rows, int mostVectors) : m_rows(rows) { m_vectors.reserve(mostVectors); }

    State& operator[](int index) {
        if (index == static_cast<int>(m_vectors.size())) m_vectors.emplace_back(m_rows);
        return m_vectors[index];
    }

    /// Takes from the vector after `k` its shares of those before. They go into `column`, and then the length that is
    /// left. This is modified Gram-Schmidt, with each subtraction fused to the next projection.
    void orthogonalise(int k, Row<T>* column) {
        Row<T>* HWY_RESTRICT next = m_vectors[k + 1].data();
        V share = dot(m_vectors[0], m_vectors[k + 1]);
        const int rows = m_rows;
        for (int i = 0; i <= k; ++i) {
            column[i].set(share);
            const Row<T>* taken = m_vectors[i].data();
            const Row<T>* following = m_vectors[i + 1].data();
            const auto updated = [&](int row, V sum) HWY_ATTR {
                const V value = hn::NegMulAdd(share, taken[row].get(), next[row].get());
                const V product = hn::MulAdd(value, i < k ? following[row].get() : value, sum);
                next[row].set(value);
                return product;
            };
            V even = rows % 2 == 1 ? updated(rows - 1, splat<T>(0)) : splat<T>(0);
            V odd = splat<T>(0);
            for (int row = 0; row + 1 < rows; row += 2) {
                even = updated(row, even);
                odd = updated(row + 1, odd);
            }
            share = even + odd;
        }
        column[k + 1].set(hn::Sqrt(share));
    }

    [[nodiscard]] static V dot(const State& a, const State& b) {
        V even = splat<T>(0);
        V odd = a.size() % 2 == 1 ? a.back().get() * b.back().get() : even;
        for (std::size_t row = 0; row + 1 < a.size(); row += 2) {
            even = hn::MulAdd(a[row].get(), b[row].get(), even);
            odd = hn::MulAdd(a[row + 1].get(), b[row + 1].get(), odd);
        }
        return even + odd;
    }

    static void scale(State& vector, V factor) {
        for (Row<T>& row : vector) row.set(row.get() * factor);
    }

private:
    int m_rows;
    std::vector<State> m_vectors;
};

/// A disturbance that a period map carries on, and the Hessenberg matrix of that map on the states it then goes
/// through.
template <class T>
class KrylovSpace {
public:
    using V = LaneMap<T>::V;
    using State = std::vector<Row<T>>;

    /// `stride` periods are taken as one.
    KrylovSpace(const LaneMap<T>& map, int stride)
        : m_state(map.stateRows()), m_map(map), m_stride(stride), m_next(m_state), m_spare(m_state) {
        RandomStream random(1);
        // Never near zero, so that no mode is left out of the start.
        for (std::size_t row = 0; row < m_state.size(); ++row)
            m_start.push_back(static_cast<T>(random.uniform(0.5, 1) * (random.uniform() < 0.5 ? -1 : 1)));
    }
    virtual ~KrylovSpace() = default;

    void disturb() {
        for (std::size_t row = 0; row < m_state.size(); ++row) m_state[row].set(splat<T>(m_start[row]));
        m_factor.set(splat<T>(1));
        m_overflowed.set(splat<T>(0));
    }

    /// Carries the disturbance on by one stride. Returns by how much it grew.
    V age() {
        advance(m_state, m_factor, m_next);
        m_state.swap(m_next);
        const V size = measure();
        m_overflowed.set(hn::IfThenElse(size < splat<T>(1e15), m_overflowed.get(), splat<T>(1)));
        m_factor.set(splat<T>(1) / hn::Max(size, splat<T>(1e-30)));
        return size;
    }

    /// Positive in the lanes that have grown beyond all bounds.
    [[nodiscard]] V overflowed() const { return m_overflowed.get(); }

    /// Starts a matrix from the disturbance as age() has left it.
    virtual void begin() = 0;
    /// Column `k`, which is k + 2 rows long. In lanes that are not `live` it is zero, which adds a root at 0.
    virtual void column(int k, hn::Mask<hn::ScalableTag<T>> live, Row<T>* column) = 0;
    /// The share of the disturbance below which all is rounding.
    [[nodiscard]] virtual double rounding() const = 0;

protected:
    /// The size of the state.
    virtual V measure() = 0;

    void advance(const State& from, const Row<T>& factor, State& to) {
        m_map.apply(from.data(), factor, to.data());

        Row<T> one;
        one.set(splat<T>(1));
        for (int period = 1; period < m_stride; ++period) {
            m_map.apply(to.data(), one, m_spare.data());
            to.swap(m_spare);
        }
    }

    State m_state;
    Row<T> m_factor;  ///< Brings the state to the size 1.
    std::vector<T> m_start;

private:
    const LaneMap<T>& m_map;
    int m_stride;
    State m_next;
    State m_spare;
    Row<T> m_overflowed;
};

/// Arnoldi's method: the map is applied to an orthonormal basis, so nothing is lost to rounding.
template <class T>
class ArnoldiSpace final : public KrylovSpace<T> {
public:
    using V = LaneMap<T>::V;

    ArnoldiSpace(const LaneMap<T>& map, int stride, int mostDegree)
        : KrylovSpace<T>(map, stride), m_basis(map.stateRows(), mostDegree + 1) {}

    void begin() override {
        m_basis[0] = this->m_state;
        m_length.set(splat<T>(1) / this->m_factor.get());
    }

    void column(int k, hn::Mask<hn::ScalableTag<T>> live, Row<T>* column) override {
        Basis<T>::scale(m_basis[k], hn::IfThenElseZero(live, splat<T>(1) / m_length.get()));
        m_length.set(splat<T>(1));
        this->advance(m_basis[k], m_length, m_basis[k + 1]);
        m_basis.orthogonalise(k, column);
        m_length = column[k + 1];
    }

    [[nodiscard]] double rounding() const override { return sizeof(T) == 4 ? 3e-7 : 1e-13; }

private:
    V measure() override { return hn::Sqrt(Basis<T>::dot(this->m_state, this->m_state)); }

    Basis<T> m_basis;
    Row<T> m_length;  ///< Of the last vector.
};

/// The disturbance just goes on, and only a sketch of each state is made orthogonal: a few sums of its rows with random
/// signs. That costs next to nothing beside a long period, but sees no part that is very faint.
template <class T>
class SketchedSpace final : public KrylovSpace<T> {
public:
    using V = LaneMap<T>::V;

    SketchedSpace(const LaneMap<T>& map, int stride, int mostDegree)
        : KrylovSpace<T>(map, stride),
          m_sketch(std::min(map.stateRows(), 32)),
          m_basis(static_cast<int>(m_sketch.size()), mostDegree + 1),
          m_shares(mostDegree + 1),
          m_columns(mostDegree, m_shares) {}

    void begin() override {
        m_basis[0] = m_sketch;
        m_shares[0].set(splat<T>(1));
        Basis<T>::scale(m_basis[0], this->m_factor.get());
    }

    /// The state has `m_shares` of the basis. So the map makes of the last vector the next state, less what it makes of
    /// the other vectors' shares.
    void column(int k, hn::Mask<hn::ScalableTag<T>> live, Row<T>* column) override {
        const V inverse = hn::IfThenElseZero(live, splat<T>(1) / m_shares[k].get());
        this->age();
        m_basis[k + 1] = m_sketch;
        m_basis.orthogonalise(k, column);
        Basis<T>::scale(m_basis[k + 1], splat<T>(1) / hn::Max(column[k + 1].get(), splat<T>(1e-30)));
        for (int i = 0; i <= k + 1; ++i) {
            V entry = column[i].get();
            for (int j = std::max(i - 1, 0); j < k; ++j)
                entry = hn::NegMulAdd(m_shares[j].get(), m_columns[j][i].get(), entry);
            m_columns[k][i].set(hn::IfThenElseZero(live, entry * inverse));
        }
        for (int i = 0; i <= k + 1; ++i) {
            m_shares[i].set(column[i].get() * this->m_factor.get());
            column[i] = m_columns[k][i];
        }
    }

    [[nodiscard]] double rounding() const override { return sizeof(T) == 4 ? 2e-5 : 1e-12; }

private:
    V measure() override {
        const std::size_t size = m_sketch.size();
        const std::size_t rows = this->m_state.size();
        const Row<T>* HWY_RESTRICT state = this->m_state.data();
        const T* signs = this->m_start.data();
        Row<T>* HWY_RESTRICT sketch = m_sketch.data();
        for (std::size_t i = 0; i < size; ++i) sketch[i].set(state[i].get() * splat<T>(signs[i]));
        for (std::size_t first = size; first < rows; first += size) {
            for (std::size_t i = 0; i < std::min(size, rows - first); ++i)
                sketch[i].set(hn::MulAdd(state[first + i].get(), splat<T>(signs[first + i]), sketch[i].get()));
        }
        return hn::Sqrt(Basis<T>::dot(m_sketch, m_sketch));
    }

    std::vector<Row<T>> m_sketch;
    Basis<T> m_basis;
    std::vector<Row<T>> m_shares;
    std::vector<std::vector<Row<T>>> m_columns;
};

}  // namespace lobewise::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
