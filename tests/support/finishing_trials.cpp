#include "tests/support/finishing_trials.h"

#include "engine/base/random_stream.h"
#include "engine/base/statistics.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/physics/wall_response.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/service/learn.h"
#include "engine/service/simulated_machine.h"

namespace lobewise::testing {
namespace {

std::vector<double> trueWallUm(const Project& truth, const CutConditions& cut) {
    const ParameterSample machine = ParameterSpace(truth).nominalSample();
    const double depth = cut.depthMm * units::mm;
    const WallResponse response({millingOf(truth).tool, cut.engagement}, depth, evenlySpaced({0, depth}, 25),
                                cut.speedRpm, WallResponse::highestOmegaFor(machine));
    std::vector<double> errors = response.of(machine, std::array{cut.speedRpm}).front().errors;
    for (double& error : errors) error /= units::um;
    return errors;
}

}  // namespace

FinishingTrial FinishingTrial::of(const SimulatedShop& shop, double depthMm, double toleranceUm, std::uint64_t seed) {
    const SimulatedMachine machine(shop.truth, {});
    RandomStream random(seed);
    Project project = shop.job;
    project.plan.depthMm = depthMm;
    project.plan.toleranceUm = toleranceUm;
    FinishingTrial trial;
    for (const double speedRpm : project.range.speedsRpm()) {
        for (const double share : {1.0, 0.7, 0.5, 0.35}) {
            CutConditions cut{{speedRpm, depthMm}, project.engagement()};
            cut.engagement.feedPerToothMm *= share;
            const auto [low, high] = std::ranges::minmax(trueWallUm(shop.truth, cut));
            // Room for the scatter of a measurement.
            trial.possible = trial.possible || (high - low < 1.5 * toleranceUm &&
                                                machine.cut(cut, cut.engagement, false).result == CutResult::Stable);
        }
    }
    Plan plan = learn(project, {}).plan;
    for (; !plan.stop && plan.next && trial.cuts < 12; ++trial.cuts) {
        Cut& cut = project.cuts.emplace_back(machine.cut(*plan.next, plan.next->engagement, true));
        if (cut.result == CutResult::Stable && trial.walls < 3) {
            const double errorUm = trueWallUm(shop.truth, *plan.next).front();
            cut.wallErrorUm = errorUm + std::hypot(1.0, 0.03 * errorUm) * random.normal();
            ++trial.walls;
        }
        plan = learn(project, {}).plan;
    }
    if (!plan.production || !plan.finish) return trial;
    const Finish& cut = *plan.finish;
    trial.found = true;
    trial.chatters = machine.cut(cut, cut.engagement, false).result != CutResult::Stable;
    trial.within = std::ranges::all_of(trueWallUm(shop.truth, cut),
                                       [&](double errorUm) { return std::abs(errorUm - cut.offsetUm) <= toleranceUm; });
    trial.feedShare = cut.speedRpm * cut.engagement.feedPerToothMm /
                      (project.range.speedRpm.high * project.engagement().feedPerToothMm);
    return trial;
}

}  // namespace lobewise::testing
