#include "engine/milling/physics/floquet/floquet_kernel.h"

#include <algorithm>
#include <memory>

#include "engine/base/random_stream.h"
#include "engine/stability/flush_denormals.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/milling/physics/floquet/floquet_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "engine/milling/physics/floquet/period_map-inl.h"
#include "engine/milling/physics/floquet/ritz_polynomial-inl.h"

HWY_BEFORE_NAMESPACE();
namespace lobewise::HWY_NAMESPACE {
namespace {

struct Convergence {
    int mostDegree;    ///< Of one Arnoldi run. Higher polynomials lose their roots even in double precision.
    double leftOver;   ///< How little of the start the Ritz values may leave unexplained.
    double agreement;  ///< Between the last two estimates, as a share of their distance from 1.
    int bisections;
};

/// The dominant multiplier of a period map by Arnoldi's method, which needs a handful of periods where plain
/// repetition needs hundreds. A run that does not settle starts again from a disturbance that is many periods older.
template <class Map>
class MultiplierSearch {
public:
    MultiplierSearch(const FloquetProblem& problem, const Convergence& convergence, const JobControl& control)
        : m_problem(problem),
          m_convergence(convergence),
          m_control(control),
          m_map(problem),
          m_rows(m_map.stateRows()),
          m_degree(std::min(convergence.mostDegree, m_rows + 1)),
          m_start(m_rows),
          m_spare(m_rows),
          m_column(m_degree + 1),
          m_polynomial(m_degree) {
        RandomStream random(1);
        // Never near zero, so that no mode is left out of the start.
        for (Row<T>& row : m_start) row.set(splat<T>(random.uniform(0.5, 1) * (random.uniform() < 0.5 ? -1 : 1)));
        m_basis.reserve(m_degree + 1);
        m_basis.emplace_back(m_rows);
    }

    void findGrowth(std::span<const Probe> probes, std::span<double> growth) {
        [[maybe_unused]] const FlushDenormals flush;
        for (std::size_t first = 0; first < probes.size();) {
            if (probes[first].depth == 0) {
                growth[first] = m_problem.idleMultiplier(probes[first].machine) - 1;
                ++first;
                continue;
            }
            std::size_t count = 1;
            while (count < Row<T>::lanes && first + count < probes.size() && probes[first + count].depth != 0) ++count;
            m_map.setProbes(probes.subspan(first, count));
            findMultipliers();
            for (std::size_t lane = 0; lane < count; ++lane)
                growth[first + lane] = static_cast<double>(m_result[lane]) - 1;
            first += count;
        }
    }

private:
    using T = typename Map::Real;
    using V = typename Map::V;
    using State = std::vector<Row<T>>;
    static constexpr hn::ScalableTag<T> tag{};

    void findMultipliers() {
        constexpr int mostRuns = 8;
        m_open.set(splat<T>(1));
        m_overflowed.set(splat<T>(0));
        m_aged = m_start;
        age(1 + static_cast<int>(std::min(m_problem.decayPerPeriod, 500.0)));
        for (int run = 1; !arnoldiSettles() && run < mostRuns; ++run)
            age(run * (m_degree + static_cast<int>(std::min(m_problem.decayPerPeriod, 500.0)) / 2));
    }

    void advance(const State& from, State& to) {
        m_map.apply(from.data(), to.data());
        for (int period = 1; period < m_problem.stride; ++period) {
            m_map.apply(to.data(), m_spare.data());
            to.swap(m_spare);
        }
    }

    void age(int strides) {
        for (int i = 0; i < strides; ++i) {
            m_control.throwIfCancelled();
            advance(m_aged, m_basis[0]);
            const V size = hn::Sqrt(dot(m_basis[0], m_basis[0]));
            m_overflowed.set(hn::IfThenElse(size < splat<T>(1e15), m_overflowed.get(), splat<T>(1)));
            scale(m_basis[0], splat<T>(1) / hn::Max(size, splat<T>(1e-30)), m_aged);
        }
    }

    bool arnoldiSettles() {
        const V rounding = splat<T>(sizeof(T) == 4 ? 3e-7 : 1e-13);
        m_basis[0] = m_aged;
        V leftOver = splat<T>(1);
        for (int k = 0; k < m_degree; ++k) {
            if (static_cast<int>(m_basis.size()) < k + 2) m_basis.emplace_back(m_rows);
            State& next = m_basis[k + 1];
            advance(m_basis[k], next);
            const V rest = orthogonalise(k);
            V square = splat<T>(0);
            for (int i = 0; i <= k + 1; ++i) square = hn::MulAdd(m_column[i].get(), m_column[i].get(), square);
            leftOver = leftOver * rest / hn::Sqrt(hn::Max(square, splat<T>(1)));
            // Once only rounding is left, a lane goes on with zeros, which add nothing but roots at 0.
            scale(next, hn::IfThenElseZero(leftOver > rounding, splat<T>(1) / rest), next);
            m_polynomial.addColumn(k, m_column.data());

            const auto unexplained = leftOver > splat<T>(m_convergence.leftOver);
            const bool ready = hn::AllFalse(tag, hn::And(unexplained, m_open.get() > splat<T>(0)));
            if (k > 0 && (ready || k + 1 == m_degree) && settle(k + 1, leftOver)) return true;
        }
        return false;
    }

    /// Modified Gram-Schmidt, with each subtraction fused to the next projection. Returns the length that is left.
    V orthogonalise(int k) {
        Row<T>* HWY_RESTRICT next = m_basis[k + 1].data();
        V share = dot(m_basis[0], m_basis[k + 1]);
        const int rows = m_rows;
        for (int i = 0; i <= k; ++i) {
            m_column[i].set(share);
            const Row<T>* taken = m_basis[i].data();
            const Row<T>* following = m_basis[i + 1].data();
            std::array<V, 2> sums{splat<T>(0), splat<T>(0)};
            const auto update = [&](int row, V& sum) HWY_ATTR {
                const V value = hn::NegMulAdd(share, taken[row].get(), next[row].get());
                sum = hn::MulAdd(value, i < k ? following[row].get() : value, sum);
                next[row].set(value);
            };
            for (int row = 0; row + 1 < rows; row += 2) {
                update(row, sums[0]);
                update(row + 1, sums[1]);
            }
            if (rows % 2 == 1) update(rows - 1, sums[0]);
            share = sums[0] + sums[1];
        }
        m_column[k + 1].set(hn::Sqrt(share));
        return m_column[k + 1].get();
    }

    /// Takes the estimate in the lanes still open, and closes those where the estimate before agrees with it.
    bool settle(int degree, V leftOver) {
        const V zero = splat<T>(0);
        const V radius = m_polynomial.largestRoot(degree, m_convergence.bisections).get();
        const V distance = hn::Abs(radius - splat<T>(1));
        const V tolerance =
            distance * (splat<T>(m_convergence.agreement) + hn::Min(distance, splat<T>(1)) * splat<T>(0.1)) +
            splat<T>(m_convergence.agreement * 0.01);
        Row<T> bound;
        bound.set(radius + tolerance);
        const auto notAbove = m_polynomial.allRootsWithin(degree - 1, bound).get() > zero;
        bound.set(hn::Max(radius - tolerance, splat<T>(1e-3)));
        const auto below = m_polynomial.allRootsWithin(degree - 1, bound).get() > zero;
        const auto explained = hn::Not(leftOver > splat<T>(m_convergence.leftOver));
        const auto obvious = hn::Or(radius > splat<T>(20), hn::And(notAbove, radius < splat<T>(0.2)));
        const auto overflowed = m_overflowed.get() > zero;
        const auto settled = hn::Or(overflowed, hn::And(explained, hn::Or(obvious, hn::AndNot(below, notAbove))));

        m_result.set(
            hn::IfThenElse(m_open.get() > zero, hn::IfThenElse(overflowed, splat<T>(26), radius), m_result.get()));
        m_open.set(hn::IfThenZeroElse(settled, m_open.get()));
        return hn::AllFalse(tag, m_open.get() > zero);
    }

    [[nodiscard]] V dot(const State& a, const State& b) const {
        V even = splat<T>(0);
        V odd = m_rows % 2 == 1 ? a.back().get() * b.back().get() : even;
        for (int row = 0; row + 1 < m_rows; row += 2) {
            even = hn::MulAdd(a[row].get(), b[row].get(), even);
            odd = hn::MulAdd(a[row + 1].get(), b[row + 1].get(), odd);
        }
        return even + odd;
    }

    static void scale(const State& from, V factor, State& to) {
        Row<T>* target = to.data();
        for (const Row<T>& row : from) (target++)->set(row.get() * factor);
    }

    const FloquetProblem& m_problem;
    Convergence m_convergence;
    const JobControl& m_control;
    Map m_map;
    int m_rows;
    int m_degree;
    State m_start;
    State m_aged;
    State m_spare;
    std::vector<State> m_basis;
    State m_column;
    RitzPolynomial<T> m_polynomial;
    Row<T> m_result;
    Row<T> m_open;  ///< 1 in the lanes that have not settled.
    Row<T> m_overflowed;
};

template <class Map>
GrowthFunction kernelFor(const FloquetProblem& problem, const Convergence& convergence, const JobControl& control) {
    auto search = std::make_shared<MultiplierSearch<Map>>(problem, convergence, control);
    return [search](std::span<const Probe> probes, std::span<double> growth) { search->findGrowth(probes, growth); };
}

template <class T>
GrowthFunction kernelIn(const FloquetProblem& problem, const Convergence& convergence, const JobControl& control) {
    const bool damped = std::ranges::any_of(problem.machines, [](const Machine& m) { return m.processDamping > 0; });
    const Machine& first = problem.machines.front();
    if (first.flexible(Axis::X) && first.flexible(Axis::Y))
        return damped ? kernelFor<PeriodMap<T, 2, true>>(problem, convergence, control)
                      : kernelFor<PeriodMap<T, 2, false>>(problem, convergence, control);
    return damped ? kernelFor<PeriodMap<T, 1, true>>(problem, convergence, control)
                  : kernelFor<PeriodMap<T, 1, false>>(problem, convergence, control);
}

}  // namespace

GrowthFunction makeKernel(const FloquetProblem& problem, Accuracy accuracy, const JobControl& control) {
    if (accuracy == Accuracy::Reference) return kernelIn<double>(problem, {24, 1e-7, 0.003, 18}, control);
    // With more left over than 4e-6, one probe in a few hundred misses a multiplier that lies close to another.
    const Convergence sampling{22, accuracy <= Accuracy::Draft ? 1e-3 : 4e-6, 0.02, 10};
    // A solution that spans more e-folds than this within a period does not fit single precision.
    constexpr double mostSingleDecay = 30;
    if (problem.decayPerPeriod > mostSingleDecay) return kernelIn<double>(problem, sampling, control);
    return kernelIn<float>(problem, sampling, control);
}

}  // namespace lobewise::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lobewise {

HWY_EXPORT(makeKernel);

GrowthFunction makeFloquetKernel(const FloquetProblem& problem, Accuracy accuracy, const JobControl& control) {
    return HWY_DYNAMIC_DISPATCH(makeKernel)(problem, accuracy, control);
}

}  // namespace lobewise
#endif
