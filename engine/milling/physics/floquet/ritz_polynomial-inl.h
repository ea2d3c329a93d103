// Included once for each instruction set, hence Highway's toggling guard.
#if defined(LOBEWISE_RITZ_POLYNOMIAL_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LOBEWISE_RITZ_POLYNOMIAL_INL_H
#undef LOBEWISE_RITZ_POLYNOMIAL_INL_H
#else
#define LOBEWISE_RITZ_POLYNOMIAL_INL_H
#endif

#include <hwy/highway.h>

#include <array>
#include <vector>

#include "engine/stability/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace lobewise::HWY_NAMESPACE {

/// The characteristic polynomials of a growing Hessenberg matrix, in each lane, and the size of their largest root.
/// That size is found by bisection with the Schur-Cohn test, which unlike a QR iteration takes the same path in every
/// lane. Polynomials are always in double precision: in single they lose close roots.
template <class T>
class RitzPolynomial {
public:
    explicit RitzPolynomial(int mostDegree)
        : m_coefficients(start(mostDegree + 1)),
          m_subdiagonal(mostDegree),
          m_work(2 * static_cast<std::size_t>(mostDegree + 1)) {
        for (int degree = 0; degree <= mostDegree; ++degree) m_coefficients[start(degree) + degree] = constant(1);
    }

    /// Takes column `k` of the matrix, k + 2 rows long, and makes the polynomial of degree k + 1.
    void addColumn(int k, const Row<T>* column) {
        Wide* next = &m_coefficients[start(k + 1)];
        next[0] = constant(0);
        std::copy_n(&m_coefficients[start(k)], k, next + 1);
        for (std::size_t part = 0; part < parts; ++part) {
            V product = splat<double>(1);
            for (int i = k; i >= 0; --i) {
                const V factor = product * widen(column[i], part);
                const Wide* earlier = &m_coefficients[start(i)];
                for (int power = 0; power <= i; ++power)
                    next[power][part].set(hn::NegMulAdd(factor, earlier[power][part].get(), next[power][part].get()));
                if (i > 0) product = product * m_subdiagonal[i - 1][part].get();
            }
            m_subdiagonal[k][part].set(widen(column[k + 1], part));
        }
    }

    /// The size of the largest root. The bisection is finest near 1, where the verdict is decided.
    [[nodiscard]] Row<T> largestRoot(int degree, int bisections) {
        Vectors place;  // Between -1 and 1; see radiusAt().
        place.fill(splat<double>(0));
        double step = 0.5;
        for (int i = 0; i < bisections; ++i, step /= 2) {
            const Vectors inside = schurCohn(degree, radiusAt(place));
            for (std::size_t part = 0; part < parts; ++part)
                place[part] = place[part] + hn::IfThenElse(inside[part] > splat<double>(0), splat<double>(-step),
                                                           splat<double>(step));
        }
        return narrow(radiusAt(place));
    }

    /// Positive in the lanes whose roots are all smaller than `radius`.
    [[nodiscard]] Row<T> allRootsWithin(int degree, const Row<T>& radius) {
        Vectors wide;
        for (std::size_t part = 0; part < parts; ++part) wide[part] = widen(radius, part);
        return narrow(schurCohn(degree, wide));
    }

private:
    using V = hn::Vec<hn::ScalableTag<double>>;
    static constexpr std::size_t parts = Row<T>::lanes / Row<double>::lanes;
    using Wide = std::array<Row<double>, parts>;
    using Vectors = std::array<V, parts>;

    static std::size_t start(int degree) { return static_cast<std::size_t>(degree) * (degree + 1) / 2; }

    static Wide constant(double value) {
        Wide result;
        for (Row<double>& row : result) row.set(splat<double>(value));
        return result;
    }

    static HWY_INLINE V widen(const Row<T>& row, std::size_t part) {
        if constexpr (std::is_same_v<T, double>) {
            return row.get();
        } else {
            const hn::ScalableTag<double> tag;
            return hn::PromoteTo(tag, hn::Load(hn::Rebind<float, decltype(tag)>(), &row[part * Row<double>::lanes]));
        }
    }

    static HWY_INLINE Row<T> narrow(const Vectors& values) {
        Row<T> row;
        if constexpr (std::is_same_v<T, double>) {
            row.set(values[0]);
        } else {
            const hn::Rebind<float, hn::ScalableTag<double>> tag;
            for (std::size_t part = 0; part < parts; ++part)
                hn::Store(hn::DemoteTo(tag, values[part]), tag, &row[part * Row<double>::lanes]);
        }
        return row;
    }

    /// Rises from 0 at -1 through 1 at 0 to 26 at 1.
    static HWY_INLINE Vectors radiusAt(Vectors place) {
        for (V& value : place) {
            const V square = value * hn::Abs(value);
            const V above = hn::Max(square, splat<double>(0));
            value = hn::MulAdd(above * above, splat<double>(24), splat<double>(1) + square);
        }
        return place;
    }

    /// 1 where all roots lie within the radius, else 0.
    HWY_INLINE Vectors schurCohn(int degree, const Vectors& radius) {
        const Wide* coefficients = &m_coefficients[start(degree)];
        Wide* from = m_work.data();
        Wide* to = from + m_work.size() / 2;
        Vectors inside;
        inside.fill(splat<double>(1));
        Vectors scale = inside;
        for (int power = 0; power <= degree; ++power) {
            for (std::size_t part = 0; part < parts; ++part) {
                from[power][part].set(coefficients[power][part].get() * scale[part]);
                scale[part] = scale[part] * radius[part];
            }
        }
        for (int n = degree; n > 0; --n) {
            Vectors reflection;
            for (std::size_t part = 0; part < parts; ++part) {
                reflection[part] = from[0][part].get() / from[n][part].get();
                inside[part] = hn::IfThenElseZero(hn::Abs(reflection[part]) < splat<double>(1), inside[part]);
            }
            for (int power = 0; power < n; ++power) {
                for (std::size_t part = 0; part < parts; ++part)
                    to[power][part].set(
                        hn::NegMulAdd(reflection[part], from[n - 1 - power][part].get(), from[power + 1][part].get()));
            }
            std::swap(from, to);
        }
        return inside;
    }

    std::vector<Wide> m_coefficients;  ///< Of each degree in turn, lowest power first.
    std::vector<Wide> m_subdiagonal;
    std::vector<Wide> m_work;
};

}  // namespace lobewise::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
