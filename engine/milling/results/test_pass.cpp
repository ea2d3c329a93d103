#include "engine/milling/results/test_pass.h"

#include <algorithm>
#include <cmath>

#include "engine/base/input_error.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/loads.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

/// Chatter takes revolutions to build up, and an ear takes time.
constexpr double fewestSteadyTurns = 30;
constexpr double fewestSteadySeconds = 0.3;
constexpr double easySteadySeconds = 1;
constexpr std::size_t mostClearingPasses = 60;
/// Depths that differ by no more are the same floor, in a program of either unit.
constexpr double sameFloorMm = 0.005;

/// `wallMm` is how far from Y 0 it leaves the edge.
StraightPass straightPass(const Project& project, double speedRpm, const Engagement& engagement, double wallMm,
                          double depthMm) {
    const double rpm = std::max(std::round(speedRpm), 1.0);
    return {rpm, project.feedRateMmMin(rpm, engagement),
            sideOfStock(engagement.direction) * (wallMm - millingOf(project).tool.diameterMm / 2), -depthMm};
}

/// Why the machine cannot make this pass, if it cannot.
std::optional<Message> objectionOfMachine(const Project& project, double speedRpm, const Engagement& engagement) {
    const Limit limit = Loads(project, {}).at(engagement).deepestAt(speedRpm).limit;
    if (limit == Limit::SpindleSpeed) return translate("Engine", "The spindle cannot turn at %1 rpm.").arg(speedRpm);
    if (limit != Limit::FeedRate) return std::nullopt;
    return translate("Engine", "At %1 rpm the feed is above the machine's highest.").arg(speedRpm);
}

/// No wider, deeper or faster than a cut that has been stable: the one that takes the fewest passes.
std::vector<StraightPass> clearingPasses(const Project& project, const TestPass& pass) {
    const Stock& stock = pass.stock;
    const double ledgeMm = pass.depthMm() - stock.stepDepthMm;
    // A slot lies wholly behind the new edge.
    if (stock.stepOverMm == 0 || ledgeMm <= sameFloorMm || pass.engagement.radialDepthMm >= pass.diameterMm) return {};
    std::vector<StraightPass> fewest;
    for (const Cut& cut : project.cutsInOrder()) {
        const Engagement at = project.engagementOf(cut);
        // Also true of the cut itself, if that has failed.
        const auto failedAlike = [&](const Cut& other) {
            return other.enabled && other.result != CutResult::Stable && project.sameSetting(cut, other);
        };
        const double layers = std::ceil(ledgeMm / cut.depthMm - 1e-9);
        const double steps = std::ceil(stock.stepOverMm / at.radialDepthMm - 1e-9);
        const std::size_t toBeat = fewest.empty() ? mostClearingPasses + 1 : fewest.size();
        if (at.direction != pass.engagement.direction || layers * steps >= static_cast<double>(toBeat) ||
            std::ranges::any_of(project.cuts, failedAlike) || objectionOfMachine(project, cut.speedRpm, at))
            continue;
        fewest.clear();
        for (int layer = 1; layer <= layers; ++layer) {
            for (int step = 1; step <= steps; ++step)
                fewest.push_back(straightPass(project, cut.speedRpm, at, stock.stepOverMm * step / steps,
                                              stock.stepDepthMm + ledgeMm * layer / layers));
        }
    }
    if (fewest.empty())
        throw InputError(optionName("step_over"),
                         translate("Engine",
                                   "this cut is %1 deeper than the earlier passes and would also take the ledge under "
                                   "them, which no stable cut so far can clear. Start on a fresh edge.")
                             .length(ledgeMm));
    return fewest;
}

void requireHolderClear(const Project& project, double depthMm) {
    const Job* job = jobOf(project);
    if (job != nullptr && depthMm > job->assembly.stickOutMm - 0.5)
        throw InputError(
            {}, translate("Engine", "At a depth of %1 the holder would touch the stock, since the tool sticks out %2.")
                    .length(depthMm)
                    .length(job->assembly.stickOutMm));
}

}  // namespace

Stock TestPass::stockLeft() const {
    const bool ledgeStays = stock.stepOverMm > 0 && clearing.empty();
    return {stock.lengthMm, stock.stepOverMm + engagement.radialDepthMm,
            ledgeStays ? std::min(stock.stepDepthMm, depthMm()) : depthMm()};
}

Parsed<TestPass> layOutTest(const Project& project, const CutPoint& point, const Engagement& engagement,
                            const Stock& stock) {
    requireProcess(project, Milling::process());
    requireWithin(stock.lengthMm, {0, 5000}, optionName("stock_length"));
    requireWithin(stock.stepOverMm, {0, 2000}, optionName("step_over"));
    requireWithin(stock.stepDepthMm, {0, limits::depthMm.high}, optionName("step_depth"));
    if (stock.stepOverMm > 0 && !hasShapeOf(millingOf(project).tool, {millingOf(project).tool.diameterMm}))
        throw InputError(
            optionName("step_over"),
            translate("Engine", "this tool leaves no square edge to step over from. Start on a fresh edge."));
    if (stock.stepOverMm > 0 && stock.stepDepthMm == 0)
        throw InputError(optionName("step_depth"),
                         translate("Engine", "is needed for a step-over: how deep were the earlier passes?"));
    requireHolderClear(project, point.depthMm);
    if (const std::optional<Message> objection = objectionOfMachine(project, point.speedRpm, engagement))
        throw InputError({}, *objection);
    const double widthMm = engagement.radialDepthMm;
    // In inches a control counts in steps of 0.0025 mm.
    if (std::min(widthMm, point.depthMm) < 0.025)
        throw InputError({}, translate("Engine", "A cut that is only %1 wide or deep is too fine to program.")
                                 .length(std::min(widthMm, point.depthMm)));

    TestPass pass{stock, millingOf(project).tool.diameterMm, engagement, sideOfStock(engagement.direction)};
    pass.test = straightPass(project, point.speedRpm, engagement, stock.stepOverMm + widthMm, point.depthMm);
    const double mmPerSecond = pass.test.feedMmMin / 60;
    // Room for a slow axis, of 0.5 m/s^2, to reach the feed before the tool touches.
    const double leadMm = std::clamp(std::ceil(mmPerSecond * mmPerSecond / 1000), 5.0, 25.0);
    // An edge with a lead angle is wider above its foot.
    pass.startXMm =
        -std::max(pass.diameterMm, project.process().effectiveDiameterMm(project, point.depthMm).value_or(0)) / 2 -
        leadMm;
    pass.endXMm = stock.lengthMm - pass.startXMm;

    // The cut has its full width from where the axis is level with the stock to where the teeth break out of its end.
    const double aheadMm =
        2 * widthMm < pass.diameterMm ? std::sqrt(widthMm * (pass.diameterMm - widthMm)) : pass.diameterMm / 2;
    const auto lengthForMm = [&](double seconds) {
        return std::ceil(std::max(
            aheadMm + mmPerSecond * std::max(seconds, 60 * fewestSteadyTurns / pass.test.speedRpm), pass.diameterMm));
    };
    pass.steadySeconds = (stock.lengthMm - aheadMm) / mmPerSecond;
    if (stock.lengthMm < lengthForMm(fewestSteadySeconds))
        throw InputError(optionName("stock_length"),
                         translate("Engine", "%1 is too short to judge this cut, which needs %2 or more")
                             .length(stock.lengthMm)
                             .length(lengthForMm(fewestSteadySeconds)));
    pass.clearing = clearingPasses(project, pass);

    Messages warnings;
    if (pass.steadySeconds < easySteadySeconds)
        warnings.push_back(translate("Engine", "The cut is over in under a second. Stock of %1 is easier to judge.")
                               .length(lengthForMm(easySteadySeconds)));
    if (!pass.clearing.empty())
        warnings.push_back(
            translate("Engine",
                      "The program first clears the ledge under the earlier passes (passes: %1), and stops. "
                      "Judge only the pass after that.")
                .arg(static_cast<double>(pass.clearing.size())));
    return {pass, warnings};
}

}  // namespace lobewise
