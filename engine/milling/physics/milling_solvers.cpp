#include "engine/milling/physics/milling_solvers.h"

#include <algorithm>
#include <cmath>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/physics/floquet/floquet_solver.h"
#include "engine/milling/physics/time_domain/time_domain_solver.h"
#include "engine/milling/physics/zero_order/zero_order_solver.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

class SplitSolver : public Solver {
public:
    SplitSolver(double splitRpm, SolverPtr above) : m_splitRpm(splitRpm), m_above(std::move(above)) {}

    [[nodiscard]] std::vector<DepthProfile> solve(const StabilityQuery& query,
                                                  std::span<const ParameterSample> machines,
                                                  const TaskControl& control) const override {
        return solverFor(query).solve(query, machines, control);
    }
    [[nodiscard]] double cost(const StabilityQuery& query, const ParameterSample& machine) const override {
        return solverFor(query).cost(query, machine);
    }

private:
    [[nodiscard]] const Solver& solverFor(const StabilityQuery& query) const {
        return query.speedRpm < m_splitRpm ? m_below : *m_above;
    }

    double m_splitRpm;
    ZeroOrderSolver m_below;
    SolverPtr m_above;
};

struct Limits {
    double speedRpm = 0;
    double floquetMm = 0;  ///< This and the next are held to the top of the range.
    double zeroOrderMm = 0;

    [[nodiscard]] double excess() const { return zeroOrderMm / floquetMm; }
};

class Comparison {
public:
    Comparison(const Project& project, const TaskControl& control) : m_project(project), m_control(control) {}

    /// The lowest speed of the range at which Floquet takes no longer than this for a machine.
    [[nodiscard]] double slowestRpm(const ParameterSample& machine, double seconds) const {
        double speedRpm = m_project.range.speedRpm.low;
        while (speedRpm < m_project.range.speedRpm.high && m_floquet.cost(queryAt(speedRpm), machine) > seconds)
            speedRpm = roundToDigits(speedRpm * 1.1, 2);
        return std::min(speedRpm, m_project.range.speedRpm.high);
    }

    /// Where zero-order lies lowest and highest against Floquet.
    [[nodiscard]] std::ranges::minmax_result<Limits> extremes(Interval speedsRpm, int speeds,
                                                              std::span<const ParameterSample> machines) const {
        std::vector<StabilityTask> jobs;
        for (const double speedRpm : evenlySpaced(speedsRpm, speeds))
            jobs.push_back({queryAt(roundToDigits(speedRpm, 4)), machines.size()});
        std::vector<Limits> limits(jobs.size() * machines.size());
        const auto fill = [&](const Solver& solver, double Limits::* limit) {
            solveAll(solver, jobs, machines, m_control,
                     [&](std::size_t job, std::size_t first, std::span<DepthProfile> profiles) {
                         for (const DepthProfile& profile : profiles) {
                             Limits& entry = limits[job * machines.size() + first++];
                             entry.speedRpm = jobs[job].query.speedRpm;
                             entry.*limit = (profile.transitions.empty() ? jobs[job].query.depths.high
                                                                         : profile.transitions.front().depth) /
                                            units::mm;
                         }
                     });
        };
        fill(m_floquet, &Limits::floquetMm);
        fill(ZeroOrderSolver(), &Limits::zeroOrderMm);
        return std::ranges::minmax(limits, {}, &Limits::excess);
    }

private:
    [[nodiscard]] StabilityQuery queryAt(double speedRpm) const {
        return makeQuery(m_project, speedRpm, {0, m_project.range.depthMm.high});
    }

    const Project& m_project;
    const TaskControl& m_control;
    FloquetSolver m_floquet{Accuracy::Sampling};
};

Message withLimits(const Message& message, const Limits& limits) {
    return message.length(roundToDigits(limits.zeroOrderMm, 3))
        .arg(limits.speedRpm)
        .length(roundToDigits(limits.floquetMm, 3));
}

/// Zero-order may be a little too cautious, but hardly at all too bold.
constexpr Interval agreement{0.9, 1.03};
constexpr double worthTelling = 1.1;

/// Seconds for one machine at one speed.
constexpr double quickCost = 3e-4;
constexpr double slowCost = 3e-3;
constexpr double checkableCost = 3e-2;

double zeroOrderBelowRpm(const Project& project, const Comparison& comparison,
                         std::span<const ParameterSample> machines) {
    const double splitRpm = comparison.slowestRpm(machines.front(), machines.size() > 1 ? slowCost : 100 * slowCost);
    if (splitRpm <= project.range.speedRpm.low) return 0;
    const double checkRpm = comparison.slowestRpm(machines.front(), checkableCost);
    const auto [lowest, highest] = comparison.extremes({checkRpm, std::max(splitRpm, 1.2 * checkRpm)}, 5, machines);
    return agreement.contains(lowest.excess()) && agreement.contains(highest.excess()) ? splitRpm : 0;
}

Limits boldestZeroOrder(const Project& project, const Comparison& comparison,
                        std::span<const ParameterSample> machines) {
    const Interval speedsRpm{comparison.slowestRpm(machines.front(), 3 * quickCost), project.range.speedRpm.high};
    return comparison.extremes(speedsRpm, speedsRpm.width() > 0 ? 21 : 2, machines.first(1)).max;
}

}  // namespace

SolverPtr makeMillingSolver(const SolverChoice& choice, Accuracy accuracy) {
    if (choice.kind == SolverKind::ZeroOrder && accuracy == Accuracy::Survey)
        return std::make_shared<FirstLimitSolver>();
    if (choice.kind == SolverKind::ZeroOrder) return std::make_shared<ZeroOrderSolver>();
    if (choice.kind == SolverKind::TimeDomain) return std::make_shared<TimeDomainSolver>(accuracy);
    return std::make_shared<SplitSolver>(choice.zeroOrderBelowRpm, std::make_shared<FloquetSolver>(accuracy));
}

SolverChoice chooseMillingSolver(SolverKind wanted, const Project& project, std::span<const ParameterSample> machines,
                                 const TaskControl& control) {
    if (wanted == SolverKind::Exact)
        throw InputError(optionName("solver"), translate("Engine", "the exact solver is for turning only"));
    SolverChoice choice{.kind = wanted == SolverKind::Auto ? SolverKind::Floquet : wanted};
    if (wanted == SolverKind::TimeDomain) {
        choice.reason = translate("Engine", "Time-domain, as asked.");
        return choice;
    }
    const MillingGeometry geometry(millingOf(project).tool, millingOf(project).engagement);
    if (geometry.hasRunout())
        choice.warnings.push_back(translate(
            "Engine",
            "This solver does not see runout, which can move the limit either way; the time-domain solver does."));
    if (wanted == SolverKind::Floquet) {
        choice.reason = translate("Engine", "Floquet, as asked.");
        return choice;
    }
    if (wanted == SolverKind::ZeroOrder) {
        choice.reason = translate("Engine", "Zero-order, as asked.");
        choice.warnings.push_back(
            geometry.patternTeeth() > 1
                ? translate("Engine",
                            "Zero-order averages the uneven pitch and misses flip lobes, so it can call a chattering "
                            "cut stable.")
                : translate("Engine", "Zero-order misses flip lobes, so it can call a chattering cut stable."));
        return choice;
    }

    choice.reason = translate("Engine", "Floquet, because it also sees flip lobes, helix and uneven pitch.");
    // Tapered modes and shaped edges give each depth lobes of its own, so zero-order is no faster for them.
    if (machines.front().tapered() || !geometry.edge.flat()) return choice;

    const TaskControl quiet = control.quiet();
    const Comparison comparison(project, quiet);
    choice.zeroOrderBelowRpm = zeroOrderBelowRpm(project, comparison, machines);
    if (choice.zeroOrderBelowRpm > 0) {
        choice.reason =
            translate("Engine",
                      "Floquet, and zero-order below %1 rpm, where Floquet is slow and the two agreed at five speeds.")
                .arg(choice.zeroOrderBelowRpm);
    } else if (const Limits boldest = boldestZeroOrder(project, comparison, machines);
               boldest.excess() > worthTelling) {
        choice.reason = withLimits(translate("Engine",
                                             "Floquet, because with the values as entered zero-order would allow %1 "
                                             "at %2 rpm, where chatter starts at %3."),
                                   boldest);
    }
    return choice;
}

}  // namespace lobewise
