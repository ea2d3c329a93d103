#include "engine/milling/service/tool_assembly.h"

#include <mutex>
#include "engine/base/memo.h"
#include "engine/base/number_text.h"
#include "engine/base/parallel.h"
#include "engine/base/random_stream.h"
#include "engine/identification/modal_fit.h"
#include "engine/milling/model/job_validation.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/assembly_model.h"
#include "engine/model/units.h"

namespace lobewise {

namespace {

SampledToolModes sampledToolModes(const ToolAssembly& assembly, double diameterMm, MachineKind kind,
                                  AssemblySeeds seeds, const TaskControl& control) {
    validate(assembly, diameterMm);
    const Assembly usual(assembly, diameterMm, kind, [](double) { return 1.0; });
    const std::vector<FittedMode> nominal = usual.modes(3, 0.15, control);
    const Interval spanHz{0.5 * nominal.front().frequencyHz, 1.6 * nominal.back().frequencyHz};
    const std::vector<double> fineHz = logSpaced(spanHz, 1.008);
    const std::vector<double> coarseHz = logSpaced(spanHz, 1.03);

    std::vector<std::vector<FittedMode>> samples(160, nominal);
    parallelFor(samples.size(), control, [&](std::size_t i) {
        // In steps from the nominal one, so that each mode is followed and none is taken for another.
        for (const double share : {0.33, 0.67, 1.0}) {
            RandomStream ofSpindle(seeds.spindle, 0, i / 2);
            RandomStream ofTool(seeds.tool, 0, i / 2);
            std::size_t drawn = 0;
            const auto draw = [&](double sd) {
                const std::array scores{ofSpindle.normal(), ofTool.normal()};
                return std::exp((i % 2 == 0 ? share : -share) * sd * scores.at(drawn++ < usual.spindleDraws() ? 0 : 1));
            };
            samples[i] = refitModes(Assembly(assembly, diameterMm, kind, draw).tipOver(share < 1 ? coarseHz : fineHz),
                                    samples[i]);
        }
        std::ranges::sort(samples[i], {}, &FittedMode::frequencyHz);
        // For all that beams and joints leave out.
        RandomStream random(seeds.tool, 1, i / 2);
        const auto draw = [&](double sd) { return std::exp((i % 2 == 0 ? sd : -sd) * random.normal()); };
        const std::array factors{draw(0.04), draw(0.3), draw(0.35)};
        for (FittedMode& mode : samples[i])
            mode = {mode.frequencyHz * factors[0], mode.stiffness * factors[1],
                    std::min(mode.dampingRatio * factors[2], 0.25)};
    });
    std::vector<double> pivotsMm(nominal.size());
    std::ranges::transform(nominal, pivotsMm.begin(),
                           [&](const FittedMode& mode) { return usual.pivotMm(mode.frequencyHz); });
    return {samples, pivotsMm};
}

}  // namespace

SampledToolModes sampleToolModes(const ToolAssembly& assembly, double diameterMm, MachineKind kind, AssemblySeeds seeds,
                                 const TaskControl& control) {
    // Every analysis of a job with a tap test or a memory needs them, and they take as long as a draft does.
    static Memo<std::tuple<ToolAssembly, double, MachineKind, AssemblySeeds>, SampledToolModes> memo;
    return memo.obtain({assembly, diameterMm, kind, seeds},
                       [&] { return sampledToolModes(assembly, diameterMm, kind, seeds, control); });
}

ModalPrior estimateToolModes(const ToolAssembly& assembly, double diameterMm, std::uint64_t seed,
                             const TaskControl& control, const std::vector<Axis>& axes, MachineKind kind) {
    const auto [samples, pivotsMm] = sampleToolModes(assembly, diameterMm, kind, {seed, seed}, control);
    std::vector<ModePlace> places(axes.size());
    std::ranges::transform(axes, places.begin(), [](Axis axis) { return MillingMode{Body::Tool, axis}; });
    ModalPrior prior = priorOfSamples(samples, places);
    for (std::size_t i = 0; i < prior.modes.size(); ++i) {
        millingOf(prior.modes[i]).pivotMm = pivotsMm[i % pivotsMm.size()];
        prior.modes[i].estimated = true;
    }
    return prior;
}

std::vector<SpindleMode> spindleModesOf(const std::vector<FittedMode>& fitted) {
    std::vector<SpindleMode> modes(fitted.size());
    std::ranges::transform(fitted, modes.begin(), [](const FittedMode& mode) {
        return SpindleMode{roundToDigits(mode.frequencyHz, 6), roundToDigits(mode.stiffness / units::nPerUm, 5),
                           roundToDigits(mode.dampingRatio, 4)};
    });
    return modes;
}

}  // namespace lobewise
