#include "engine/turning/service/bar_remedies.h"

#include <ranges>

#include <numeric>
#include "engine/base/grid.h"
#include "engine/base/number_text.h"
#include "engine/base/statistics.h"
#include "engine/model/depth_range.h"
#include "engine/model/units.h"
#include "engine/turning/model/turning_project.h"
#include "engine/turning/physics/turning_cut.h"
#include "engine/turning/service/lathe_prior.h"

namespace lobewise {
namespace {

/// A remedy must be expected to allow so many times the depth.
constexpr double worthwhileRemedy = 1.25;

/// The median of how many times as deep the model cuts with another bar. Its modes change as their estimates do.
double gainOfBar(const Project& project, const WeightedSamples& posterior, const Bar& other, double speedRpm) {
    const FittedMode from = usualModeOf(turningOf(project).job.value().bar);
    const FittedMode to = usualModeOf(other);
    const double top = 10 * deepestRangeMm(project) * units::mm;
    const auto limitOf = [&](const ParameterSample& sample) {
        return TurningCut(sample, speedRpm).firstCrossing(top).value_or(Crossing{top}).depth;
    };
    const std::vector<Mode> modes = project.enabledModes();
    std::vector<double> gains;
    std::vector<double> weights;
    for (const std::size_t index : spreadIndices(posterior.samples.size(), 128)) {
        ParameterSample changed = posterior.samples[index];
        for (std::size_t i = 0; i < changed.modes.size(); ++i) {
            if (modes[i].estimated && turningOf(modes[i]).body != Body::Tool) continue;
            Oscillator& mode = changed.modes[i];
            mode.omega *= to.frequencyHz / from.frequencyHz;
            mode.stiffness *= to.stiffness / from.stiffness;
            mode.dampingRatio = std::min(mode.dampingRatio * to.dampingRatio / from.dampingRatio, 0.3);
        }
        gains.push_back(limitOf(changed) / limitOf(posterior.samples[index]));
        weights.push_back(posterior.weights[index]);
    }
    const double total = std::reduce(weights.begin(), weights.end());
    for (double& weight : weights) weight /= total;
    return quantiles(gains, weights, {0.5}).front();
}

/// Descending, and each one that the lathe has.
std::vector<double> slowerSpeeds(const Project& project, double speedRpm) {
    std::vector<double> speedsRpm = project.job()->machine.fixedSpeedsRpm;
    if (speedsRpm.empty())
        speedsRpm = {roundToDigits(0.35 * speedRpm, 2), roundToDigits(0.5 * speedRpm, 2),
                     roundToDigits(0.7 * speedRpm, 2)};
    const Interval allowed{std::max(project.machineLimits.lowestRpm.value_or(0), 0.3 * speedRpm), 0.9 * speedRpm};
    std::erase_if(speedsRpm, [&](double slowerRpm) { return !allowed.contains(slowerRpm); });
    std::ranges::reverse(speedsRpm);
    return speedsRpm;
}

}  // namespace

Messages barRemedies(const Project& project, const WeightedSamples& posterior, const Forecast& forecast,
                     const TaskControl& control) {
    const auto latest = std::views::reverse(project.cuts);
    const auto cut = std::ranges::find_if(
        latest, [](const Cut& each) { return each.enabled && each.result == CutResult::Unstable; });
    if (cut == latest.end()) return {};
    std::vector<LimitQuery> queries{{cut->speedRpm}};
    for (const double speedRpm : slowerSpeeds(project, cut->speedRpm)) queries.push_back({speedRpm});
    const std::vector<LimitSamples> limits = forecast.limits(queries, Detail::Full, control);
    const double edgeMm = deepestRangeMm(project);
    const double nowMm = std::min(limits.front().depthWithChanceMm(0.5), cut->depthMm);

    Messages remedies;
    const auto offer = [&](const Message& remedy, double depthMm) {
        depthMm = std::min(depthMm, edgeMm);
        if (depthMm >= worthwhileRemedy * nowMm)
            remedies.push_back(
                remedy.length(roundToDigits(depthMm, 2)).length(roundToDigits(nowMm, 2)).arg(cut->speedRpm).forShop());
    };
    // The fastest that should take the cut itself, or else the slowest.
    const double wantedMm =
        std::max({cut->depthMm, worthwhileRemedy * nowMm, project.process().shallowestCutMm(project)});
    std::size_t slower = 1;
    while (slower + 1 < limits.size() && limits[slower].depthWithChanceMm(0.5) < wantedMm) ++slower;
    if (slower < limits.size())
        offer(translate("Engine", "Slow down to %1 rpm: expect about %2 deep, against %3 at %4 rpm.")
                  .arg(queries[slower].speedRpm),
              limits[slower].depthWithChanceMm(0.5));

    const Bar& bar = turningOf(project).job.value().bar;
    const auto offerBar = [&](const Message& remedy, double overhangMm, BarMaterial material) {
        offer(remedy,
              nowMm * gainOfBar(project, posterior, {bar.kind, bar.diameterMm, overhangMm, material}, cut->speedRpm));
    };
    const double shorterMm = roundToDigits(0.75 * bar.overhangMm, 2);
    if (shorterMm >= bar.diameterMm)
        offerBar(translate("Engine", "Shorten the overhang to %1: expect about %2 deep, against %3 at %4 rpm.")
                     .length(shorterMm),
                 shorterMm, bar.material);
    if (bar.kind != BarKind::Boring) return remedies;
    if (bar.material == BarMaterial::Steel)
        offerBar(translate("Engine", "Take a carbide bar: expect about %1 deep, against %2 at %3 rpm."), bar.overhangMm,
                 BarMaterial::Carbide);
    if (bar.material != BarMaterial::Damped)
        offerBar(translate("Engine", "Take a damped bar: expect about %1 deep, against %2 at %3 rpm."), bar.overhangMm,
                 BarMaterial::Damped);
    return remedies;
}

}  // namespace lobewise
