#include "engine/base/parallel.h"
#include "engine/base/statistics.h"
#include "engine/milling/physics/floquet/floquet_solver.h"
#include "tests/benchmarks/bench.h"
#include "tests/support/cases.h"

namespace lobewise::testing {

void benchAccuracy(Bench& /*bench*/) {
    constexpr std::size_t setUps = 2000;
    std::vector<double> sampling(setUps);
    std::vector<double> draft(setUps);
    std::vector<double> survey(setUps);
    parallelFor(setUps, {}, [&](std::size_t index) {
        RandomStream random(1, 0, index);
        const Project project = randomProject(random);
        const double speedRpm = random.uniform(project.range.speedRpm.low, project.range.speedRpm.high);
        const auto limitAt = [&](Accuracy accuracy) {
            return std::min(limitMm(profileAt(FloquetSolver(accuracy), project, speedRpm)), project.range.depthMm.high);
        };
        const double reference = limitAt(Accuracy::Reference);
        sampling[index] = 100 * std::abs(limitAt(Accuracy::Sampling) / reference - 1);
        draft[index] = 100 * std::abs(limitAt(Accuracy::Draft) / reference - 1);
        survey[index] = 100 * std::abs(limitAt(Accuracy::Survey) / reference - 1);
    });
    for (const auto& [name, errors] : {std::pair("sampling", sampling), {"draft", draft}, {"survey", survey}}) {
        const std::vector<double> levels = quantiles(errors, equalWeights(setUps), {0.5, 0.99});
        Bench::show(QString("Floquet limit, %1 against reference accuracy: median error in %").arg(name), levels[0]);
        Bench::show(QString("Floquet limit, %1 against reference accuracy: 99th percentile in %").arg(name), levels[1]);
    }
}

}  // namespace lobewise::testing
