#include "engine/identification/modal_fit.h"

#include <algorithm>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/statistics.h"
#include "engine/identification/lobe_match.h"
#include "engine/identification/modal_problem.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

/// At each point, from how rough the curve is around it.
std::vector<double> noiseOf(const Frf& frf) {
    constexpr std::size_t stretch = 12;
    const std::vector<std::complex<double>>& values = frf.values;
    std::vector<double> rough(values.size() - 2);
    for (std::size_t i = 0; i < rough.size(); ++i)
        rough[i] = std::abs(values[i] - 2.0 * values[i + 1] + values[i + 2]) / 2;
    std::vector<double> noise(values.size());
    for (std::size_t i = 0; i < noise.size(); ++i) {
        const std::size_t first = std::min(i - std::min(i, stretch), rough.size() - 1);
        noise[i] = percentile({&rough[first], &rough[std::min(i + stretch, rough.size() - 1)] + 1}, 0.4);
    }
    return noise;
}

ModalProblem problemOf(const Frf& frf, double fromHz) {
    const std::vector<double> noise = noiseOf(frf);
    std::vector<ModalProblem::Point> points;
    double peak = 1e-30;
    for (std::size_t i = 0; i < noise.size(); ++i) {
        // A long record is thinned where its lines are far closer than any mode is wide.
        if (frf.frequenciesHz[i] < fromHz ||
            (noise.size() > 4000 && !points.empty() && frf.frequenciesHz[i] < 1.0004 * points.back().hz))
            continue;
        const double doubt =
            frf.coherence.empty() ? 0 : std::max(0.8 - frf.coherence[i], 0.0) * std::abs(frf.values[i]);
        points.push_back({frf.frequenciesHz[i], frf.values[i], noise[i] + doubt, 0});
        if (points.back().noise < 0.1 * std::abs(frf.values[i])) peak = std::max(peak, std::abs(frf.values[i]));
    }
    for (ModalProblem::Point& point : points) point.weight = 1 / std::hypot(0.05 * peak, 3 * point.noise);
    return ModalProblem(points);
}

/// Which modes are worth their cost in every later solution.
struct Worth {
    double smallest = 0.08;  ///< Their dip, as a share of the band's deepest.
    double costLeft = 0.9;
    double costLeftNearby = 0;  ///< A small mode with a peak of its own may instead leave this share of the cost there.
    double smallestApart = 0.08;  ///< The dip of such a one.
};

double costNear(const ModalProblem& problem, const FittedMode& mode, const FittedModes& modes) {
    double sum = 0;
    for (const ModalProblem::Point& point : problem.points()) {
        if (std::abs(point.hz / mode.frequencyHz - 1) < 3 * mode.dampingRatio)
            sum += std::norm(point.weight * (point.value - receptanceOf(modes, point.hz)));
    }
    return sum;
}

/// Adds modes at the deepest dips left in the band, until those are small beside the band's own.
void addModes(const ModalProblem& problem, Interval bandHz, FittedModes& modes, const TaskControl& control,
              Worth worth = {}) {
    const std::vector<ModalProblem::Point>& points = problem.points();
    std::vector<bool> tried(points.size());
    const auto deepest = [&](const FittedModes& fitted) {
        std::pair<double, std::size_t> best{0, 0};
        for (std::size_t i = 1; i + 1 < points.size(); ++i) {
            const double dip = (receptanceOf(fitted, points[i].hz) - points[i].value).imag();
            if (!tried[i] && bandHz.contains(points[i].hz) && dip > 5 * points[i].noise &&
                -points[i].value.imag() > dip / 2)
                best = std::max(best, {dip, i});
        }
        return best;
    };
    const double largest = deepest({}).first;
    for (int attempt = 0; attempt < 32; ++attempt) {
        control.throwIfCancelled();
        const auto [dip, index] = deepest(modes);
        if (dip <= worth.smallestApart * largest) return;
        const FittedMode guess = problem.guessAt(index, modes);
        const bool large = dip > worth.smallest * largest;
        // One on the flank of a resonance would only split that.
        const bool apart = std::ranges::none_of(modes, [&](const FittedMode& mode) {
            return mode.dampingRatio < 0.08 &&
                   std::abs(guess.frequencyHz / mode.frequencyHz - 1) < 3 * mode.dampingRatio;
        });
        if (large || apart) {
            FittedModes trial = modes;
            trial.push_back(guess);
            trial = problem.solved(trial);
            const double left = problem.cost(trial) / problem.cost(modes);
            if ((large && left < worth.costLeft) ||
                (apart && left < 1 &&
                 costNear(problem, guess, trial) < worth.costLeftNearby * costNear(problem, guess, modes)))
                modes = trial;
        }
        for (std::size_t i = 0; i < points.size(); ++i)
            tried[i] = tried[i] || std::abs(points[i].hz / guess.frequencyHz - 1) < guess.dampingRatio / 2;
    }
}

/// Each starts at the deepest dip within 2 % of its pick.
FittedModes pickedModes(const ModalProblem& problem, const std::vector<double>& peaksHz) {
    const std::vector<ModalProblem::Point>& points = problem.points();
    FittedModes modes;
    for (const double hz : peaksHz) {
        if (hz < points.front().hz || hz > points.back().hz)
            throw InputError(optionName("peaks"),
                             translate("Engine", "%1 Hz is outside the sound part of the FRF").arg(hz));
        double reach = 0.02;
        for (const double other : peaksHz) reach = other == hz ? reach : std::min(reach, std::abs(other / hz - 1) / 3);
        const auto nearest = std::ranges::min_element(points, {}, [&](const ModalProblem::Point& point) {
            const double apart = std::abs(point.hz / hz - 1);
            return apart < reach ? std::pair(0.0, point.value.imag()) : std::pair(apart, 0.0);
        });
        modes.push_back(problem.guessAt(nearest - points.begin(), {}));
    }
    return modes;
}

constexpr double allowedExcess = 1.1;

/// The priors then cover what the modes leave out.
void compareLobes(const ModalProblem& problem, ModalFit& fit) {
    const LobeMatch::Ratios ratios = LobeMatch(problem, fit.modes, fit.bandHz).ratios(fit.modes);
    fit.deepestLobe = ratios.deepest;
    fit.deepLobe = ratios.deep;
    fit.usualLobe = ratios.usual;
    for (FittedMode& mode : fit.modes)
        mode.errors[1] = std::hypot(mode.errors[1], std::min(std::log(std::max(ratios.deep, 1.0)), 0.4));
    if (ratios.deep > allowedExcess)
        fit.warnings.push_back(translate("Engine",
                                         "At one speed in twenty, lobes from these modes are over %1 % deeper than "
                                         "those of the curve. The priors are widened for that.")
                                   .arg(std::round(100 * (ratios.deep - 1))));
    if (ratios.usual < 0.8)
        fit.warnings.push_back(
            translate("Engine", "Lobes from these modes are mostly %1 % shallower than those of the curve.")
                .arg(std::round(100 * (1 - ratios.usual))));
}

}  // namespace

double soundFromHz(const Frf& receptance) {
    const std::vector<double> noise = noiseOf(receptance);
    const auto size = [&](std::size_t i) { return std::abs(receptance.values[i]); };
    // Below its first mode a receptance is smooth, and level or rising.
    std::size_t first = 0;
    const std::size_t last = noise.size() / 4;
    for (std::size_t run = 0; first + run < last && run < std::max<std::size_t>(12, first / 2);) {
        const std::size_t i = first + run;
        const bool sound = noise[i] < 0.15 * size(i) && size(i) < 1.5 * size(i + i / 4 + 2);
        first = sound ? first : i + 1;
        run = sound ? run + 1 : 0;
    }
    return receptance.frequenciesHz[first];
}

std::vector<FittedMode> refitModes(const Frf& receptance, std::vector<FittedMode> start) {
    std::vector<ModalProblem::Point> points;
    points.reserve(receptance.values.size());
    for (std::size_t i = 0; i < receptance.values.size(); ++i)
        points.push_back({receptance.frequenciesHz[i], receptance.values[i], 0, 1e6});
    return ModalProblem(points).solved(std::move(start));
}

ModalFit fitModes(const Frf& receptance, const ModalFitOptions& options, const TaskControl& control) {
    const double fromHz =
        std::min(soundFromHz(receptance), options.peaksHz.empty() ? INFINITY : 0.7 * std::ranges::min(options.peaksHz));
    const Interval sound{fromHz, receptance.frequenciesHz.back()};
    ModalFit fit{.bandHz = {std::max(options.bandHz.low, sound.low), std::min(options.bandHz.high, sound.high)}};
    if (fit.bandHz.width() <= 0)
        throw InputError(optionName("band"),
                         translate("Engine", "the FRF is sound only from %1 to %2 Hz").arg(sound.low).arg(sound.high));
    if (options.peaksHz.size() > 30)
        throw InputError(optionName("peaks"), translate("Engine", "holds %1 entries; the limit is %2")
                                                  .arg(static_cast<double>(options.peaksHz.size()))
                                                  .arg(30));
    const ModalProblem problem = problemOf(receptance, fromHz);
    if (options.peaksHz.empty()) {
        addModes(problem, sound, fit.modes, control,
                 options.measured ? Worth{.costLeftNearby = 0.5, .smallestApart = 0.04} : Worth());
        const auto inBand = [&](const FittedMode& mode) { return fit.bandHz.contains(mode.frequencyHz); };
        if (std::ranges::none_of(fit.modes, inBand)) addModes(problem, fit.bandHz, fit.modes, control);
    } else {
        fit.modes = problem.solved(pickedModes(problem, options.peaksHz));
    }
    if (!fit.modes.empty()) problem.addErrors(fit.modes);
    const double largest = fit.modes.empty() ? 0 : std::ranges::max(fit.modes, {}, &FittedMode::peak).peak();
    std::erase_if(fit.modes, [&](const FittedMode& mode) {
        if (!options.peaksHz.empty() || fit.bandHz.contains(mode.frequencyHz)) return false;
        if (mode.peak() > largest / 2)
            fit.warnings.push_back(
                translate("Engine", "A flexible mode at %1 Hz lies outside the band, and is left out.")
                    .arg(roundToDigits(mode.frequencyHz, 4)));
        return true;
    });
    if (fit.modes.empty())
        throw InputError(receptance.name, translate("Engine",
                                                    "shows no mode between %1 and %2 Hz. It must be measured where the "
                                                    "hammer strikes; or pick the peaks yourself")
                                              .arg(fit.bandHz.low)
                                              .arg(fit.bandHz.high));
    std::ranges::sort(fit.modes, {}, &FittedMode::frequencyHz);

    double missed = 0;
    double measured = 1e-300;
    for (const ModalProblem::Point& point : problem.points()) {
        if (!fit.bandHz.contains(point.hz)) continue;
        missed += std::norm(point.weight * (point.value - receptanceOf(fit.modes, point.hz)));
        measured += std::norm(point.weight * point.value);
    }
    fit.misfit = std::sqrt(missed / measured);
    if (fit.misfit > 0.3)
        fit.warnings.push_back(
            translate("Engine",
                      "The modes miss the measurement by %1 %. It may be no driving point, or need more peaks.")
                .arg(std::round(100 * fit.misfit)));
    if (options.measured) compareLobes(problem, fit);
    // From a wire of a tool to the nose of a large spindle.
    const double stiffnessNUm = std::ranges::min(fit.modes, {}, &FittedMode::stiffness).stiffness / units::nPerUm;
    if (stiffnessNUm < 0.02 || stiffnessNUm > 1000)
        fit.warnings.push_back(translate("Engine",
                                         "A stiffness of %1 N/µm is implausible for any tool or part. Check the "
                                         "units and the sensitivities.")
                                   .arg(roundToDigits(stiffnessNUm, 3)));
    return fit;
}

}  // namespace lobewise
