#include "engine/milling/service/measured_lobes.h"

#include "engine/base/input_error.h"
#include "engine/base/parallel.h"
#include "engine/identification/modal_fit.h"
#include "engine/milling/physics/milling_solvers.h"
#include "engine/milling/physics/zero_order/averaged_cut.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

using Pair = std::array<std::complex<double>, 2>;

struct MeasuredLine {
    double omega;
    Pair receptances;
};

std::complex<double> interpolatedAt(const Frf& frf, double hz) {
    const auto above = std::lower_bound(frf.frequenciesHz.begin() + 1, frf.frequenciesHz.end() - 1, hz);
    const auto index = above - frf.frequenciesHz.begin();
    return frf.values[index - 1] +
           (frf.values[index] - frf.values[index - 1]) * ((hz - above[-1]) / (*above - above[-1]));
}

/// Where all that were measured are sound.
std::vector<MeasuredLine> linesOf(const std::array<std::optional<Frf>, 2>& receptances, ParameterSample machine) {
    Interval bandHz{0, INFINITY};
    std::vector<double> frequenciesHz;
    for (const std::optional<Frf>& frf : receptances) {
        if (!frf) continue;
        bandHz = {std::max(bandHz.low, soundFromHz(*frf)), std::min(bandHz.high, frf->frequenciesHz.back())};
        if (frf->frequenciesHz.size() > frequenciesHz.size()) frequenciesHz = frf->frequenciesHz;
    }
    std::erase_if(machine.modes, [&](const Oscillator& mode) {
        return mode.body == Body::Tool && mode.axis != Axis::Z && receptances.at(static_cast<std::size_t>(mode.axis));
    });
    std::vector<MeasuredLine> lines;
    for (const double hz : frequenciesHz) {
        if (!bandHz.contains(hz)) continue;
        MeasuredLine& line = lines.emplace_back(MeasuredLine{units::turn * hz, {}});
        for (std::size_t axis = 0; axis < 2; ++axis)
            line.receptances.at(axis) = machine.receptance(static_cast<Axis>(axis), line.omega) +
                                        (receptances.at(axis) ? interpolatedAt(*receptances.at(axis), hz) : 0);
    }
    if (lines.size() < 2) throw InputError({}, translate("Engine", "the two FRFs have no frequencies in common"));
    return lines;
}

DepthProfile measuredProfile(const std::vector<MeasuredLine>& lines, const StabilityQuery& query,
                             const ParameterSample& machine) {
    const AveragedCut cut(query);
    const Matrix2 stiffness = cut.directions.cuttingStiffness(machine);
    const Matrix2 damping = cut.directions.cuttingDamping(machine.processDamping / cut.cuttingSpeed);
    const auto eigenvaluesAt = [&](double omega, const Pair& receptances) {
        std::complex<double> regeneration = 1;
        for (const double delay : cut.delays)
            regeneration -= std::polar(1 / static_cast<double>(cut.delays.size()), -omega * delay);
        const auto entry = [&](std::size_t i) {
            return (regeneration * stiffness.at(i) + std::complex(0.0, omega * damping.at(i))) * receptances.at(i % 2);
        };
        const std::complex<double> half = (entry(0) + entry(3)) / 2.0;
        const std::complex<double> root = std::sqrt(half * half - entry(0) * entry(3) + entry(1) * entry(2));
        return Pair{half + root, half - root};
    };
    Crossing first{INFINITY, 0, true};
    Pair before = eigenvaluesAt(lines[0].omega, lines[0].receptances);
    for (std::size_t i = 1; i < lines.size(); ++i) {
        const MeasuredLine& from = lines[i - 1];
        const MeasuredLine& to = lines[i];
        const double steps = std::ceil((to.omega - from.omega) * std::ranges::max(cut.delays) / 0.2);
        for (double step = 1; step <= steps; ++step) {
            const double share = step / steps;
            const double omega = std::lerp(from.omega, to.omega, share);
            Pair now = eigenvaluesAt(omega, {from.receptances[0] * (1 - share) + to.receptances[0] * share,
                                             from.receptances[1] * (1 - share) + to.receptances[1] * share});
            if (std::norm(now[0] - before[1]) + std::norm(now[1] - before[0]) <
                std::norm(now[0] - before[0]) + std::norm(now[1] - before[1]))
                std::swap(now[0], now[1]);
            for (std::size_t k = 0; k < 2; ++k) {
                if ((now.at(k).imag() < 0) == (before.at(k).imag() < 0)) continue;
                const double back = now.at(k).imag() / (now.at(k).imag() - before.at(k).imag());
                const double depth = -1 / std::lerp(now.at(k).real(), before.at(k).real(), back);
                if (depth > 0 && depth < first.depth)
                    first = {depth, omega - back * (to.omega - from.omega) / steps, true};
            }
            before = now;
        }
    }
    return profileFromCrossings({first}, query.depths);
}

}  // namespace

Lobes findMeasuredLobes(const Project& project, const std::array<std::optional<Frf>, 2>& receptances,
                        const std::vector<double>& speedsRpm, const TaskControl& control) {
    validateProcess(project, Milling::process());
    const ParameterSample machine = ParameterSpace(project).nominalSample();
    if (!millingOf(project).tool.isFlat() && machine.flexible(Axis::Z))
        throw InputError(
            {},
            translate(
                "Engine",
                "Lobes straight from an FRF have x and y alone. With modes in z, fit the modes and take their lobes."));
    const std::vector<MeasuredLine> lines = linesOf(receptances, machine);
    for (const double speedRpm : speedsRpm) requireWithin(speedRpm, limits::speedRpm, optionName("speeds"));
    Lobes lobes{project,
                chooseMillingSolver(SolverKind::ZeroOrder, project, {&machine, 1}, control),
                speedsRpm,
                std::vector<DepthProfile>(speedsRpm.size()),
                {}};
    lobes.solver.reason = translate("Engine", "Zero-order, from the measured FRF between %1 and %2 Hz.")
                              .arg(std::round(lines.front().omega / units::turn))
                              .arg(std::round(lines.back().omega / units::turn));
    lobes.warnings = lobes.solver.warnings;
    lobes.measured = true;
    parallelFor(speedsRpm.size(), control, [&](std::size_t i) {
        const StabilityQuery query = makeQuery(project, speedsRpm[i], project.range.depthMm);
        const AveragedCut cut(query);
        // A shaped edge is taken as it cuts at the limit that was found before.
        double depth = query.depths.high;
        for (int round = 0; round < (cut.edge.flat() ? 1 : 4); ++round) {
            lobes.profiles[i] = measuredProfile(lines, query, cut.acrossAxis(machine, depth));
            if (!lobes.profiles[i].transitions.empty()) depth = lobes.profiles[i].transitions.front().depth;
        }
    });
    return lobes;
}

Lobes findMeasuredLobes(const Project& project, std::array<std::optional<Frf>, 2> receptances,
                        const std::array<std::vector<FittedMode>, 2>& fits, const std::vector<double>& speedsRpm,
                        const TaskControl& control) {
    Lobes lobes = findMeasuredLobes(project, receptances, speedsRpm, control.part(0, 0.5));
    for (std::size_t axis = 0; axis < 2; ++axis) {
        if (std::optional<Frf>& frf = receptances.at(axis))
            std::ranges::transform(frf->frequenciesHz, frf->values.begin(),
                                   [&](double hz) { return receptanceOf(fits.at(axis), hz); });
    }
    lobes.ofFit = findMeasuredLobes(project, receptances, speedsRpm, control.part(0.5, 1)).profiles;
    return lobes;
}

}  // namespace lobewise
