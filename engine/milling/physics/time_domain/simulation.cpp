#include "engine/milling/physics/time_domain/simulation.h"

#include <algorithm>
#include <cmath>

#include "engine/milling/physics/time_domain/time_domain_solver.h"

namespace lobewise {
namespace {

/// Runs on until the motion has died or stopped changing. Returns the last reading.
WindowReading settle(PlainRun& run, const RunJudge& judge, bool stable) {
    constexpr int block = 16;
    constexpr int mostBlocks = 40;
    WindowReading mean;
    for (int i = 0; i < mostBlocks; ++i) {
        const double before = std::exchange(mean, {}).meanSquare;
        for (int window = 0; window < block; ++window) {
            const WindowReading reading = run.runWindow();
            if (judge.blowsUp(reading) || (stable && reading.meanSquare < 1e-4 * std::pow(judge.threshold(), 2)))
                return reading;
            mean = {mean.meanSquare + reading.meanSquare / block, mean.removal + reading.removal / block};
        }
        // Chatter may be irregular, so only a weak one, which can still be on its way, has to come to rest exactly.
        const bool strong = mean.meanSquare > std::pow(10 * judge.threshold(), 2);
        if (i > 0 && std::abs(mean.meanSquare / before - 1) < (strong ? 0.02 * i : 0.01)) break;
    }
    return mean;
}

/// From a new start, since a run cannot be wound back.
void recordBlowUp(PlainRun run, const CutSchedule& schedule, const RunJudge& judge, Simulation& result,
                  std::size_t mostSteps) {
    const auto beyondBounds = [&](const CutState& state) {
        return std::ranges::any_of(allChannels, [&](Channel channel) {
            return !(std::abs(CutState::at(state.place, channel)) < schedule.diameter / 8);
        });
    };
    if (schedule.teethAlike) run.start(judge);  // A gradual entry can blow up before it is over.
    const int mostPeriods = 1000 * schedule.windowPeriods;
    for (std::vector<CutState> period; run.periodsRun() < mostPeriods; period.clear()) {
        run.runPeriod(&period);
        const bool last = std::ranges::any_of(period, beyondBounds);
        if (last && result.record.size() >= 2 * period.size()) break;
        if (result.record.size() >= 2 * mostSteps)
            result.record.erase(result.record.begin(), result.record.end() - static_cast<std::ptrdiff_t>(mostSteps));
        result.record.insert(result.record.end(), period.begin(), period.end());
    }
    result.startSeconds = (run.periodsRun() - 1) * schedule.periodSeconds() -
                          static_cast<double>(result.record.size()) * schedule.stepSeconds;
}

/// Fills in the metric, the verdict, and the period and frequency of chatter.
void describeRecord(Simulation& result, double threshold, bool cutting) {
    const std::size_t steps = result.periodSteps;
    const std::size_t periods = result.record.size() / steps;
    std::array<std::vector<double>, 3> relative;
    std::size_t worstAxis = 0;
    std::size_t worstPhase = 0;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        relative[axis] =
            result.signalOf([&](const CutState& state) { return state.place[0][axis] - state.place[1][axis]; });
        std::vector<double> means(steps);
        for (std::size_t i = steps; i < relative[axis].size(); ++i)
            means[i % steps] +=
                std::abs(relative[axis][i] - relative[axis][i - steps]) / static_cast<double>(periods - 1);
        const auto largest = std::ranges::max_element(means);
        if (*largest <= result.metric) continue;
        result.metric = *largest;
        worstAxis = axis;
        worstPhase = largest - means.begin();
    }
    result.stable = cutting && result.metric < threshold;
    std::vector<std::array<double, 2>> samples;
    for (std::size_t i = worstPhase; i < result.record.size(); i += steps)
        samples.push_back({relative[0][i] + relative[2][i], relative[1][i]});
    result.period = result.stable ? 1 : result.blewUp ? 0 : repeatsEvery(samples, threshold);
    result.chatterHz = result.chatterHzIn(relative[worstAxis]);
}

}  // namespace

Simulation simulate(const StabilityQuery& query, const ParameterSample& machine, const SimulationOptions& options,
                    const TaskControl& control) {
    const TimeDomainSettings settings = TimeDomainSettings::of(Accuracy::Reference);
    const CutSchedule schedule(query, {&machine, 1}, settings.resolution);
    RunJudge judge(schedule, settings.patience);
    const PlainRun start(schedule, machine, query.depths.high, control);
    PlainRun run = start;
    const double growth = run.runUntilClear(judge);
    const WindowReading settled =
        growth == RunJudge::blownUp ? WindowReading{INFINITY, 0} : settle(run, judge, growth < 0);

    Simulation result{
        .blewUp = judge.blowsUp(settled), .stepSeconds = schedule.stepSeconds, .periodSteps = schedule.periodSteps};
    constexpr double mostSteps = 1e6;
    const int periods =
        static_cast<int>(std::max(4.0, std::min(std::max(options.recordSeconds / schedule.periodSeconds(), 60.0),
                                                mostSteps / schedule.periodSteps)));
    if (result.blewUp) {
        recordBlowUp(start, schedule, judge, result, static_cast<std::size_t>(periods) * schedule.periodSteps);
    } else {
        result.startSeconds = run.periodsRun() * schedule.periodSeconds();
        for (int period = 0; period < periods; ++period) run.runPeriod(&result.record);
    }
    describeRecord(result, judge.threshold(), !result.blewUp && settled.cutting());
    return result;
}

}  // namespace lobewise
