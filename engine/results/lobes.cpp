#include "engine/results/lobes.h"

#include "engine/base/number_text.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

Lobes lobesFrom(const Analysis& analysis, const std::vector<double>& speedsRpm, std::span<const LimitSamples> limits) {
    const Project& project = analysis.project;
    Lobes lobes{.project = project,
                .solver = analysis.solver,
                .speedsRpm = speedsRpm,
                .warnings = analysis.warnings,
                .band = bandOf(speedsRpm, limits),
                .probability = chanceMap(limits, speedsRpm, evenlySpaced(project.range.depthMm, 201))};
    double searchedMm =
        std::max(1.25 * project.machineLimits.fluteLengthMm.value_or(HUGE_VAL), project.range.depthMm.high);
    for (const Cut& cut : project.cuts) searchedMm = std::max(searchedMm, cut.depthMm);
    for (const double depthMm : lobes.band->medianMm) {
        DepthProfile& profile = lobes.profiles.emplace_back();
        if (depthMm <= searchedMm) profile.transitions = {{depthMm * units::mm}};
    }
    return lobes;
}

}  // namespace

LimitCurves bandOf(std::vector<double> speedsRpm, std::span<const LimitSamples> limits) {
    LimitCurves band{.speedsRpm = std::move(speedsRpm)};
    for (const LimitSamples& samples : limits) {
        for (const auto& [depthsMm, chance] :
             {std::pair(&band.lowMm, 0.95), {&band.medianMm, 0.5}, {&band.highMm, 0.05}})
            depthsMm->push_back(
                roundToDigits(std::min(samples.depthWithChanceMm(chance), 10 * limits::depthMm.high), 4));
    }
    return band;
}

Lobes learnedLobes(const Analysis& analysis) {
    const EngagementMap& map = *analysis.mapAt(analysis.project.engagement());
    return lobesFrom(analysis, map.probability.speedsRpm, map.limits);
}

Lobes learnedLobes(const Analysis& analysis, const std::vector<double>& speedsRpm, const TaskControl& control) {
    if (speedsRpm == analysis.probability.speedsRpm) return learnedLobes(analysis);
    std::vector<LimitQuery> queries;
    for (const double speedRpm : speedsRpm) {
        requireWithin(speedRpm, limits::speedRpm, optionName("speeds"));
        queries.push_back({speedRpm, analysis.project.engagement()});
    }
    return lobesFrom(analysis, speedsRpm, analysis.forecast->limits(queries, Detail::Full, control));
}

std::vector<double> speedsForDrawing(const Analysis& analysis, const LearnOptions& options) {
    const std::vector<double>& own = analysis.probability.speedsRpm;
    const bool thinned = own.size() < analysis.project.range.speedsRpm().size();
    const std::size_t parts =
        thinned || options.library || analysis.project.job() == nullptr ? 1 : 1 + 100 / own.size();
    std::vector<double> speedsRpm{own.front()};
    for (std::size_t i = parts + 1; i <= (own.size() - 1) * parts + parts; ++i) {
        const std::size_t next = (i - 1) / parts;
        speedsRpm.push_back(
            std::lerp(own[next - 1], own[next], static_cast<double>(i - next * parts) / static_cast<double>(parts)));
    }
    return speedsRpm;
}

}  // namespace lobewise
