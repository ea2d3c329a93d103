#include "engine/milling/service/calibration.h"

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/parallel.h"
#include "engine/milling/physics/time_domain/simulation.h"
#include "engine/milling/physics/time_domain/time_domain_solver.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

constexpr double shownTurns = 6;

/// Process damping over ktc is a length: 0.15 mm for steel and 0.4 mm for aluminium in the example projects.
double usualDamping(const ParameterSample& machine) {
    return 2e-4 * machine.ktc;
}

ParameterSample nominalFor(const Project& project, Channel channel) {
    validateProcess(project, Milling::process());
    ParameterSample machine = ParameterSpace(project).nominalSample();
    const auto moves = [&](const Oscillator& mode) {
        return mode.body == bodyOf(channel) && mode.axis == axisOf(channel);
    };
    if (std::ranges::none_of(machine.modes, moves))
        throw InputError(optionName("signal"),
                         translate("Engine", "%1 has no mode in this project, so it cannot vibrate; choose another")
                             .arg(nameOf(channel)));
    return machine;
}

Recording excerptOf(const Recording& recording, double seconds) {
    const auto first =
        recording.samples.begin() + static_cast<std::ptrdiff_t>(typicalPeak(recording, seconds).blockStart);
    return {recording.sampleRateHz,
            {first, first + std::min<std::ptrdiff_t>(std::lround(seconds * recording.sampleRateHz),
                                                     recording.samples.end() - first)}};
}

class Trial {
public:
    Trial(const Project& project, const VelocityTest& test, const TaskControl& control)
        : m_query(makeQuery(project, test.point.speedRpm, {0, test.point.depthMm})),
          m_machine(nominalFor(project, test.channel)),
          m_test(test),
          m_control(control) {}

    [[nodiscard]] const ParameterSample& machine() const { return m_machine; }
    [[nodiscard]] double blockSeconds() const { return shownTurns * units::minute / m_query.speedRpm; }

    [[nodiscard]] Simulation run(double processDamping) const {
        ParameterSample machine = m_machine;
        machine.processDamping = processDamping;
        return simulate(m_query, machine, {}, m_control);
    }

    [[nodiscard]] Recording velocityMmS(const Simulation& run) const {
        Recording velocity{1 / run.stepSeconds, run.velocity(m_test.channel)};
        for (double& sample : velocity.samples) sample /= units::mm;
        return velocity;
    }

    /// Its peak is taken as the measurement's was.
    [[nodiscard]] SweepPoint at(double processDamping) const {
        const Simulation result = run(processDamping);
        if (result.blewUp) return {processDamping, INFINITY, false};
        return {processDamping,
                m_test.recordMmS ? typicalPeak(velocityMmS(result), blockSeconds()).size
                                 : result.peakVelocity(m_test.channel) / units::mm,
                result.stable};
    }

private:
    StabilityQuery m_query;
    ParameterSample m_machine;
    const VelocityTest& m_test;
    const TaskControl& m_control;
};

/// From no damping to a little more than makes the cut stable.
std::vector<SweepPoint> sweepOf(const Trial& trial, const TaskControl& control) {
    double top = usualDamping(trial.machine());
    if (!trial.at(0).stable) {
        for (int i = 0; i < 8 && trial.at(top / 2).stable; ++i) top /= 2;
        for (int i = 0; i < 12 && !trial.at(top).stable; ++i) top *= 1.5;
    }
    const std::vector<double> values = evenlySpaced({0, roundToDigits(1.1 * top, 2)}, 61);
    std::vector<SweepPoint> sweep(values.size());
    parallelFor(values.size(), control, [&](std::size_t i) { sweep[i] = trial.at(values[i]); });
    return sweep;
}

/// The velocity of chatter is rough in the damping and can pass the measured one several times. This is the passage
/// that leaves the least of the curve on the wrong side: too slow before it, or too fast after it.
std::optional<std::size_t> bestPassage(const std::vector<SweepPoint>& sweep, double peakMmS) {
    std::optional<std::size_t> best;
    double excess = 0;
    double largest = 0;
    for (std::size_t i = 0; i + 1 < sweep.size() && !sweep[i].stable; ++i) {
        excess += std::min(std::log(sweep[i].peakMmS / peakMmS), 1.0);
        if (sweep[i].peakMmS < peakMmS || sweep[i + 1].peakMmS >= peakMmS || (best && excess <= largest)) continue;
        best = i;
        largest = excess;
    }
    return best;
}

double narrowed(const Trial& trial, Interval bracket, double peakMmS) {
    for (int i = 0; i < 4; ++i) {
        const double middle = bracket.low + bracket.width() / 2;
        (trial.at(middle).peakMmS >= peakMmS ? bracket.low : bracket.high) = middle;
    }
    return roundToDigits(bracket.low + bracket.width() / 2, 3);
}

void conclude(const Trial& trial, Calibration& result) {
    const std::vector<SweepPoint>& sweep = result.sweep;
    const double peakMmS = result.test.peakMmS;
    const auto matches = [&](const SweepPoint& point) {
        return std::abs(std::log(point.peakMmS / peakMmS)) <= std::log(Calibration::tolerance);
    };
    if (sweep.front().stable) {
        result.warnings.push_back(translate("Engine",
                                            "This cut is stable even with no process damping, so its velocity tells "
                                            "nothing about it. Measure a cut that chatters."));
        return;
    }
    const auto firstStable = std::ranges::find_if(sweep, &SweepPoint::stable);
    if (firstStable != sweep.end() && peakMmS <= Calibration::tolerance * firstStable->peakMmS) {
        result.warnings.push_back(
            translate("Engine",
                      "This velocity is that of a stable cut, which any damping above %1 N/m gives. So the cut tells "
                      "nothing but that bound; measure one that chatters harder.")
                .arg(roundToDigits(firstStable->processDamping, 2)));
        return;
    }
    const std::optional<std::size_t> passage = bestPassage(sweep, peakMmS);
    if (!passage) {
        result.warnings.push_back(translate("Engine",
                                            "No process damping gives %1 mm/s: without any, the model gives %2 mm/s. "
                                            "Check the signal, its unit, the modes and the force coefficients.")
                                      .arg(roundToDigits(peakMmS, 3))
                                      .arg(roundToDigits(sweep.front().peakMmS, 3)));
        return;
    }
    result.processDamping =
        narrowed(trial, {sweep[*passage].processDamping, sweep[*passage + 1].processDamping}, peakMmS);

    const double half = sweep[1].processDamping / 2;
    result.interval = {std::max(*result.processDamping - half, 0.0), *result.processDamping + half};
    for (const SweepPoint& point : sweep) {
        if (matches(point))
            result.interval =
                result.interval.hull({std::max(point.processDamping - half, 0.0), point.processDamping + half});
    }
    result.interval = {roundToDigits(result.interval.low, 3), roundToDigits(result.interval.high, 3)};
    if (result.interval.high > 3 * result.interval.low)
        result.warnings.push_back(translate("Engine",
                                            "The velocity of this cut hardly depends on the process damping, so it "
                                            "tells little. Try the proposed cut."));
}

}  // namespace

Calibration calibrate(const Project& project, const VelocityTest& test, const TaskControl& control) {
    requireWithin(test.point.speedRpm, limits::speedRpm, optionName("speed"));
    requireWithin(test.point.depthMm, limits::depthMm, optionName("depth"));
    const Trial trial(project, test, control);
    Calibration result{.project = project, .test = test};
    if (test.recordMmS) {
        if (test.recordMmS->seconds() < trial.blockSeconds() / 2)
            throw InputError(
                optionName("recording"),
                translate("Engine", "lasts %1 s, which is less than three revolutions").arg(test.recordMmS->seconds()));
        result.test.peakMmS = typicalPeak(*test.recordMmS, trial.blockSeconds()).size;
        result.measuredMmS = excerptOf(*test.recordMmS, trial.blockSeconds());
        if (!(result.test.peakMmS > 0)) throw InputError(optionName("recording"), translate("Engine", "is silent"));
    }
    requireWithin(result.test.peakMmS, {1e-4, 1e5},
                  test.recordMmS ? optionName("recording") : optionName("velocity_mm_s"));
    result.sweep = sweepOf(trial, control.part(0.1, 0.9));
    conclude(trial, result);
    const Simulation matched = trial.run(result.processDamping.value_or(trial.machine().processDamping));
    result.simulatedMmS = excerptOf(trial.velocityMmS(matched), trial.blockSeconds());
    const std::optional<double> chatterHz = matched.chatterHzIn(matched.velocity(test.channel));
    if (test.recordMmS && test.recordMmS->sampleRateHz < 4 * chatterHz.value_or(0))
        result.warnings.push_back(
            translate("Engine", "The record has too few samples a second to catch the peaks of a vibration at %1 Hz.")
                .arg(std::round(*chatterHz)));
    return result;
}

std::optional<CalibrationCut> proposeCalibrationCut(const Project& project, Channel channel,
                                                    const TaskControl& control) {
    ParameterSample damped = nominalFor(project, channel);
    const double expected = damped.processDamping > 0 ? damped.processDamping : usualDamping(damped);
    constexpr double spread = 1.3;
    damped.processDamping = spread * expected;
    // Even in the logarithm, since the damping matters most at low speeds.
    constexpr int speeds = 12;
    const Interval range = project.range.speedRpm;
    std::vector<CalibrationCut> best(speeds);
    parallelFor(speeds, control, [&](std::size_t i) {
        const double speedRpm = std::clamp(
            roundToDigits(range.low * std::pow(range.high / range.low, static_cast<double>(i) / (speeds - 1)), 3),
            range.low, range.high);
        const DepthProfile profile =
            TimeDomainSolver(Accuracy::Draft)
                .solve(makeQuery(project, speedRpm, {0, project.range.depthMm.high}), {&damped, 1}, control)
                .front();
        if (profile.transitions.empty()) return;
        for (const double beyond : {1.1, 1.4}) {
            const VelocityTest test{
                {speedRpm, std::min(roundToDigits(beyond * profile.transitions.front().depth / units::mm, 2),
                                    project.range.depthMm.high)},
                channel};
            const Trial trial(project, test, control);
            const SweepPoint low = trial.at(expected / spread);
            const SweepPoint high = trial.at(expected * spread);
            const double middle = trial.at(expected).peakMmS;
            // The lesser slope, so that one jump in a rough curve does not pass for sensitivity.
            const double sensitivity =
                std::log(std::min(low.peakMmS / middle, middle / high.peakMmS)) / std::log(spread);
            if (!high.stable && std::isfinite(low.peakMmS) && sensitivity > best[i].sensitivity)
                best[i] = {test.point, sensitivity, middle};
        }
    });
    const CalibrationCut cut = std::ranges::max(best, {}, &CalibrationCut::sensitivity);
    return cut.sensitivity > 0 ? std::optional(cut) : std::nullopt;
}

}  // namespace lobewise
