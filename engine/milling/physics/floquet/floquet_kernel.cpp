#include "engine/milling/physics/floquet/floquet_kernel.h"

#include <algorithm>
#include <memory>

#include "engine/model/units.h"
#include "engine/stability/flush_denormals.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/milling/physics/floquet/floquet_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include <hwy/contrib/math/math-inl.h>

#include "engine/milling/physics/floquet/krylov_space-inl.h"
#include "engine/milling/physics/floquet/ritz_polynomial-inl.h"

HWY_BEFORE_NAMESPACE();
namespace lobewise::HWY_NAMESPACE {
namespace {

struct Convergence {
    bool sketched;
    int mostDegree;    ///< Of one run. Higher polynomials lose their roots even in double precision.
    double leftOver;   ///< How little of the start the Ritz values may leave unexplained.
    double agreement;  ///< Between the last two estimates, as a share of their distance from 1.
    int bisections;
    bool checked = false;  ///< Against the mean growth.
};

/// Above this decay in a period, a disturbance that will die may first swell for many periods.
constexpr double swellingDecay = 15;
/// As RitzPolynomial gives it.
constexpr double largestMultiplier = 26;

template <class T>
std::unique_ptr<LaneMap<T>> mapOf(const FloquetProblem& problem) {
    const ParameterSample& first = problem.machines.front();
    const auto axes = std::ranges::count_if(allAxes, [&](Axis axis) { return first.flexible(axis); });
    if (!problem.grid.edge().flat() || first.flexible(Axis::Z)) {
        if (axes == 3) return std::make_unique<PeriodMap<T, 3, true, true>>(problem);
        if (axes == 2) return std::make_unique<PeriodMap<T, 2, true, true>>(problem);
        return std::make_unique<PeriodMap<T, 1, true, true>>(problem);
    }
    if (axes == 2) return std::make_unique<PeriodMap<T, 2, true, false>>(problem);
    if (std::ranges::any_of(problem.machines, [](const ParameterSample& m) { return m.processDamping > 0; }))
        return std::make_unique<PeriodMap<T, 1, true, false>>(problem);
    return std::make_unique<PeriodMap<T, 1, false, false>>(problem);
}

/// The dominant multiplier of a period map from its Ritz values, which need a handful of periods where plain
/// repetition needs hundreds. A run that does not settle starts again from a disturbance that is many periods older.
template <class T>
class MultiplierSearch {
public:
    MultiplierSearch(const FloquetProblem& problem, const Convergence& convergence, const TaskControl& control)
        : m_problem(problem),
          m_convergence(convergence),
          m_control(control),
          m_map(mapOf<T>(problem)),
          m_degree(std::min(convergence.mostDegree, m_map->stateRows() + 1)),
          m_column(m_degree + 1),
          m_polynomial(m_degree) {
        if (convergence.sketched)
            m_space = std::make_unique<SketchedSpace<T>>(*m_map, problem.stride, m_degree);
        else
            m_space = std::make_unique<ArnoldiSpace<T>>(*m_map, problem.stride, m_degree);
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
            m_map->setProbes(probes.subspan(first, count));
            findMultipliers();
            for (std::size_t lane = 0; lane < count; ++lane)
                growth[first + lane] = static_cast<double>(m_result[lane]) - 1;
            first += count;
        }
    }

private:
    using V = LaneMap<T>::V;
    static constexpr hn::ScalableTag<T> tag{};

    void findMultipliers() {
        const int decay = static_cast<int>(std::min(m_problem.decayPerPeriod, 500.0));
        const bool mayTravel = m_problem.packetsMayTravel();
        const int mostRuns = mayTravel ? 2 : 8;
        m_open.set(splat<T>(1));
        m_space->disturb();
        age(1 + (m_convergence.sketched && decay > swellingDecay ? 3 * decay / 2 : decay));
        // The disturbance of a sketched run has aged in the course of it.
        for (int run = 1; !settles() && run < mostRuns; ++run)
            age(run * ((m_convergence.sketched ? 0 : m_degree) + decay / 2));
        const auto open = m_open.get() > splat<T>(0);
        if (!m_convergence.checked && (!mayTravel || hn::AllFalse(tag, open))) return;
        const V mean = meanGrowth((m_convergence.sketched ? 60 : 200) + 3 * decay);
        const auto belied = hn::Abs(m_result.get() - mean) > mean * splat<T>(0.02);
        m_result.set(hn::IfThenElse(m_convergence.checked ? hn::Or(open, belied) : open, mean, m_result.get()));
    }

    /// By a smooth window, which need not hold whole rounds of a packet.
    V meanGrowth(int strides) {
        V sum = splat<T>(0);
        for (int i = 0; i < strides; ++i) {
            m_control.throwIfCancelled();
            const double weight = (1 - std::cos(units::turn * (i + 0.5) / strides)) / strides;
            sum = hn::MulAdd(splat<T>(weight), hn::Log(tag, hn::Max(m_space->age(), splat<T>(1e-30))), sum);
        }
        const V largest = splat<T>(largestMultiplier);
        return hn::IfThenElse(m_space->overflowed() > splat<T>(0), largest, hn::Min(hn::Exp(tag, sum), largest));
    }

    void age(int strides) {
        for (int i = 0; i < strides; ++i) {
            m_control.throwIfCancelled();
            m_space->age();
        }
    }

    bool settles() {
        const V rounding = splat<T>(m_space->rounding());
        m_space->begin();
        V leftOver = splat<T>(1);
        for (int k = 0; k < m_degree; ++k) {
            m_space->column(k, leftOver > rounding, m_column.data());
            V square = splat<T>(0);
            for (int i = 0; i <= k + 1; ++i) square = hn::MulAdd(m_column[i].get(), m_column[i].get(), square);
            leftOver = leftOver * m_column[k + 1].get() / hn::Sqrt(hn::Max(square, splat<T>(1)));
            m_polynomial.addColumn(k, m_column.data());

            const auto unexplained = leftOver > splat<T>(m_convergence.leftOver);
            const bool ready = hn::AllFalse(tag, hn::And(unexplained, m_open.get() > splat<T>(0)));
            if (k > 0 && (ready || k + 1 == m_degree) && settle(k + 1, leftOver)) return true;
        }
        return false;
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
        const auto overflowed = m_space->overflowed() > zero;
        const auto settled = hn::Or(overflowed, hn::And(explained, hn::Or(obvious, hn::AndNot(below, notAbove))));

        m_result.set(hn::IfThenElse(m_open.get() > zero,
                                    hn::IfThenElse(overflowed, splat<T>(largestMultiplier), radius), m_result.get()));
        m_open.set(hn::IfThenZeroElse(settled, m_open.get()));
        return hn::AllFalse(tag, m_open.get() > zero);
    }

    const FloquetProblem& m_problem;
    Convergence m_convergence;
    const TaskControl& m_control;
    std::unique_ptr<LaneMap<T>> m_map;
    std::unique_ptr<KrylovSpace<T>> m_space;
    int m_degree;
    std::vector<Row<T>> m_column;
    RitzPolynomial<T> m_polynomial;
    Row<T> m_result;
    Row<T> m_open;  ///< 1 in the lanes that have not settled.
};

template <class T>
GrowthFunction kernelIn(const FloquetProblem& problem, const Convergence& convergence, const TaskControl& control) {
    auto search = std::make_shared<MultiplierSearch<T>>(problem, convergence, control);
    return [search](std::span<const Probe> probes, std::span<double> growth) { search->findGrowth(probes, growth); };
}

Convergence convergenceFor(const FloquetProblem& problem, Accuracy accuracy) {
    // Sketches save little in a short period. They also fail where modes ring for many periods, so that multipliers
    // crowd together, and err by a tenth or so where a disturbance swells for very many.
    const auto sketched = [&](double mostDecay) {
        return problem.grid.nodes().size() > 32 && Interval{0.7, mostDecay}.contains(problem.decayPerPeriod);
    };
    switch (accuracy) {
        case Accuracy::Survey:
            return {sketched(75), 22, 1e-3, 0.1, 8};
        case Accuracy::Draft:
            return {sketched(swellingDecay), 22, 1e-3, 0.02, 10};
        case Accuracy::Sampling:
            // With more left over, one probe in a few hundred misses a multiplier that lies close to another.
            return {false, 22, 4e-6, 0.02, 10};
        default:
            return {false, 24, 1e-7, 0.003, 18, problem.decayPerPeriod > swellingDecay / 2};
    }
}

}  // namespace

GrowthFunction makeKernel(const FloquetProblem& problem, Accuracy accuracy, const TaskControl& control) {
    const Convergence convergence = convergenceFor(problem, accuracy);
    // A solution that spans more e-folds than this within a period does not fit single precision.
    constexpr double mostSingleDecay = 30;
    if (accuracy == Accuracy::Reference || (problem.decayPerPeriod > mostSingleDecay && !convergence.sketched))
        return kernelIn<double>(problem, convergence, control);
    return kernelIn<float>(problem, convergence, control);
}

}  // namespace lobewise::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lobewise {

HWY_EXPORT(makeKernel);

GrowthFunction makeFloquetKernel(const FloquetProblem& problem, Accuracy accuracy, const TaskControl& control) {
    return HWY_DYNAMIC_DISPATCH(makeKernel)(problem, accuracy, control);
}

}  // namespace lobewise
#endif
