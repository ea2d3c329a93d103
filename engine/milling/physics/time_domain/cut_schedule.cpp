#include "engine/milling/physics/time_domain/cut_schedule.h"

#include <algorithm>
#include <cmath>

#include "engine/base/input_error.h"
#include "engine/milling/physics/milling_query.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

constexpr double widestSlice = 0.06;  ///< rad.

/// How far a mode can reach into the negative real receptance that drives chatter, m/N.
double reachOf(const Oscillator& mode) {
    return 1 / (4 * mode.dampingRatio * mode.stiffness);
}

/// Teeth must meet the same places of the wall, so each has to lie a whole number of steps behind the one before.
int stepsFittingPitch(const MillingGeometry& geometry, int least) {
    if (geometry.patternTeeth() == 1) return (least + geometry.teeth() - 1) / geometry.teeth() * geometry.teeth();
    int best = least;
    double bestMiss = units::turn;
    for (int steps = least; steps <= std::max(2 * least, 720); ++steps) {
        double missSteps = 0;
        for (const double pitch : geometry.pitch)
            missSteps = std::max(missSteps, std::abs(std::remainder(pitch / units::turn * steps, 1)));
        const double miss = missSteps * units::turn / steps;
        if (miss < 0.02 * units::turn / least) return steps;
        if (miss < bestMiss) best = steps;
        bestMiss = std::min(bestMiss, miss);
    }
    return best;
}

/// The angles, a step apart, at which a piece of edge that spans `span` reaches into the cut.
std::vector<EdgePiece> stationsOf(const MillingGeometry& geometry, double stepAngle, double span) {
    std::vector<EdgePiece> stations;
    for (int i = 0;; ++i) {
        const double leading = geometry.entryAngle + (i + 1) * stepAngle;
        const Interval within{std::max(leading - span, geometry.entryAngle), std::min(leading, geometry.exitAngle)};
        if (within.width() < 1e-6 * stepAngle) return stations;
        const double angle = within.low + within.width() / 2;
        stations.push_back({.sine = static_cast<float>(std::sin(angle)),
                            .cosine = static_cast<float>(std::cos(angle)),
                            .share = static_cast<float>(within.width() / span),
                            .contactSlope = static_cast<float>(1 / (geometry.feedPerTooth * within.width() *
                                                                    std::max(std::abs(std::cos(angle)), 0.5)))});
    }
}

/// For each step of the period, the pieces of all teeth that are at a station then.
void addNodes(CutSchedule& schedule, const MillingGeometry& geometry, const std::vector<EdgePiece>& stations,
              int turnSteps, const std::vector<int>& sliceLags) {
    const int stationCount = static_cast<int>(stations.size());
    std::vector<int> lags{0};
    double lagAngle = 0;
    for (int tooth = 1; tooth < geometry.teeth(); ++tooth)
        lags.push_back(static_cast<int>(std::lround((lagAngle += geometry.pitch[tooth]) / units::turn * turnSteps)));
    const double outermost = std::ranges::max(geometry.runout);

    std::vector<int> steps;
    for (int step = 0; step < schedule.periodSteps; ++step) {
        const int first = static_cast<int>(schedule.pieces.size());
        for (int slice = 0; slice < schedule.slices; ++slice) {
            for (int tooth = 0; tooth < geometry.teeth(); ++tooth) {
                const int station = ((step - lags[tooth] - sliceLags[slice]) % turnSteps + turnSteps) % turnSteps;
                if (station >= stationCount) continue;
                EdgePiece& piece = schedule.pieces.emplace_back(stations[station]);
                piece.wall = station * schedule.slices + slice;
                piece.slice = slice;
                piece.feed = static_cast<float>(geometry.feedPerTooth * geometry.teeth() * geometry.pitch[tooth] /
                                                units::turn * piece.sine);
                piece.runout = static_cast<float>(geometry.runout[tooth] - outermost);
                if (slice == 0) schedule.removalPerDepth += static_cast<double>(piece.share) * piece.feed;
            }
        }
        if (first == std::ssize(schedule.pieces)) continue;
        schedule.nodes.push_back({first, static_cast<int>(schedule.pieces.size())});
        steps.push_back(step);
    }
    steps.push_back(schedule.periodSteps);
    for (std::size_t i = 0; i < schedule.nodes.size(); ++i) {
        const int gap = steps[i + 1] - steps[i];
        schedule.nodes[i].gap = static_cast<int>(std::ranges::find(schedule.gapSteps, gap) - schedule.gapSteps.begin());
        if (schedule.nodes[i].gap == std::ssize(schedule.gapSteps)) schedule.gapSteps.push_back(gap);
    }
}

}  // namespace

CutSchedule::CutSchedule(const StabilityQuery& query, std::span<const ParameterSample> machines,
                         const Resolution& resolution)
    : edge(geometryOf(query).edge),
      windowPeriods(periodsPerWindow(query, machines)),
      cuttingSpeed(geometryOf(query).cuttingSpeed(query.speedRpm)),
      diameter(geometryOf(query).diameter),
      gapSteps{1} {
    const MillingGeometry& geometry = geometryOf(query);
    const double least = stepsPerTurn(query, machines, resolution);
    const double lag = geometry.lagPerDepth * query.depths.high;
    const double sliceAngle = std::min(widestSlice, geometry.arc() / resolution.stepsInArc);
    constexpr double mostPieces = 1e6;
    if (least * std::max(1.0, (1 + lag / sliceAngle) * geometry.teeth() * geometry.arc() / units::turn) > mostPieces)
        throw InputError(
            {},
            translate("Engine", "%1 rpm is too slow for the time-domain solver to follow these modes; use zero-order")
                .arg(query.speedRpm));

    const int turnSteps = stepsFittingPitch(geometry, static_cast<int>(std::ceil(least)));
    const double stepAngle = units::turn / turnSteps;
    const int sliceSteps = std::max(1, static_cast<int>(std::min(sliceAngle, lag / 4) / stepAngle));
    stepSeconds = units::minute / query.speedRpm / turnSteps;
    periodSteps = turnSteps / periodsPerTurn(geometry);
    const double sliceHeight = lag > stepAngle ? sliceSteps * stepAngle / geometry.lagPerDepth : query.depths.high;
    // The helix parts the edge, and so does its corner.
    sliceTops = edge.cornerBreaks();
    std::erase_if(sliceTops, [&](double top) { return top >= query.depths.high; });
    for (int i = 0; i < query.depths.high / sliceHeight - 1e-9; ++i) sliceTops.push_back((i + 1) * sliceHeight);
    std::ranges::sort(sliceTops);
    slices = static_cast<int>(sliceTops.size());
    std::vector<int> sliceLags(slices);
    std::ranges::transform(sliceTops, sliceLags.begin(),
                           [&](double top) { return sliceSteps * static_cast<int>(top / sliceHeight * (1 - 1e-9)); });

    const std::vector<EdgePiece> stations = stationsOf(geometry, stepAngle, sliceSteps * stepAngle);
    walls = static_cast<int>(stations.size()) * slices;
    thickestChip = geometry.feedPerTooth * std::ranges::max(stations, {}, &EdgePiece::sine).sine;
    addNodes(*this, geometry, stations, turnSteps, sliceLags);

    // In a slow cut, vibration comes and goes between two checkpoints unless they are closer than its ringing lasts.
    const int count = static_cast<int>(nodes.size());
    const double decay = std::ranges::max(machines.front().modes, {}, reachOf).decayRate() * count * stepSeconds;
    teethAlike = !geometry.hasRunout() && geometry.patternTeeth() == 1;
    slow = decay > 1.5;
    forgets = std::ranges::all_of(machines, [&](const ParameterSample& machine) {
        return std::ranges::min(machine.modes, {}, &Oscillator::decayRate).decayRate() * (windowPeriods - 1) *
                   periodSeconds() >
               10;
    });
    checkpoints = std::min(count, 1 + static_cast<int>(std::min(2 * decay, 31.0)));
    for (int i = 1; i <= checkpoints; ++i) nodes[i * count / checkpoints - 1].checkpoint = true;
}

CutSchedule::Chord CutSchedule::chordOf(int slice, double depth) const {
    const double bottom = slice > 0 ? sliceTops[slice - 1] : 0;
    const double height = std::min(depth, sliceTops[slice]) - bottom;
    if (height <= 0 || edge.flat()) return {std::max(height, 0.0)};
    const double width = edge.radiusAt(bottom + height) - edge.radiusAt(bottom);
    const double length = std::hypot(height, width);
    return {length, height / length, width / length};
}

double CutSchedule::stepsPerTurn(const StabilityQuery& query, std::span<const ParameterSample> machines,
                                 const Resolution& resolution) {
    double stepsPerSecond = 0;
    for (const ParameterSample& machine : machines) {
        double inverseMass = 0;
        for (const Oscillator& mode : machine.modes) {
            inverseMass += 1 / mode.mass();
            stepsPerSecond = std::max(stepsPerSecond, mode.omega / resolution.mostPhase);
        }
        // Impulses a step apart act as a further compliance of step^2 / (12 mass).
        stepsPerSecond = std::max(
            stepsPerSecond,
            std::sqrt(inverseMass / (12 * resolution.error * reachOf(std::ranges::max(machine.modes, {}, reachOf)))));
    }
    const double widestStep = std::min(geometryOf(query).arc() / resolution.stepsInArc,
                                       geometryOf(query).lagPerDepth > 0 ? 2 * widestSlice : units::turn);
    return std::max(stepsPerSecond * units::minute / query.speedRpm, units::turn / widestStep);
}

int CutSchedule::periodsPerWindow(const StabilityQuery& query, std::span<const ParameterSample> machines) {
    const MillingGeometry& geometry = geometryOf(query);
    const double turnSeconds = units::minute / query.speedRpm;
    const double periodSeconds = turnSeconds / periodsPerTurn(geometry);
    const double teethInPeriod = static_cast<double>(geometry.teeth()) / periodsPerTurn(geometry);
    double ringing = 0;
    double travel = 0;
    for (const ParameterSample& machine : machines) {
        ringing += 1 / std::ranges::min(machine.modes, {}, &Oscillator::decayRate).decayRate() / periodSeconds;
        // In a slow cut a disturbance may swell for many passes, while it moves a little towards the exit with each.
        travel += 0.5 * std::ranges::max(machine.modes, {}, reachOf).decayRate() * turnSeconds * geometry.arc() /
                  units::turn / teethInPeriod;
    }
    return static_cast<int>(
        std::ceil(std::clamp(std::max(ringing, travel) / static_cast<double>(machines.size()), 2.0, 2000.0)));
}

int CutSchedule::periodsPerTurn(const MillingGeometry& geometry) {
    return geometry.hasRunout() || geometry.patternTeeth() > 1 ? 1 : geometry.teeth();
}

std::array<double, 4> ringing(const Oscillator& mode, double seconds) {
    const double omega = mode.dampedOmega();
    const double fade = std::exp(-mode.decayRate() * seconds);
    const double cosine = fade * std::cos(omega * seconds);
    const double sine = fade * std::sin(omega * seconds) / omega;
    return {cosine + mode.decayRate() * sine, sine, -mode.omega * mode.omega * sine, cosine - mode.decayRate() * sine};
}

}  // namespace lobewise
