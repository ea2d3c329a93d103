#include "engine/milling/physics/heard_mode.h"

#include <algorithm>
#include <cmath>

#include "engine/milling/model/milling_project.h"
#include "engine/model/field_pairs.h"

namespace lobewise {
namespace {

double hzOf(const Mode& mode) {
    return quantityOf(mode, Field::Frequency).nominal();
}

double peakOf(const Mode& mode) {
    return 1 / (quantityOf(mode, Field::Stiffness).nominal() * quantityOf(mode, Field::DampingRatio).nominal());
}

/// The lowest estimate is a spindle of round figures, unless the tool swings with it. Its prior is too wide to find
/// the lobes from, and too stiff for a part.
bool isGuessedSpindle(const Project& project, const Mode& mode) {
    return mode.estimated && hzOf(mode) <= hzOf(std::ranges::min(project.modes, {}, hzOf)) &&
           peakOf(mode) < peakOf(std::ranges::max(project.modes, {}, peakOf));
}

bool explains(const Mode& mode, double heardHz) {
    const Quantity hz = quantityOf(mode, Field::Frequency);
    const double spread = hz.hasSd() ? hz.sd : hz.uncertain() ? (hz.max.value_or(0) - hz.min.value_or(0)) / 4 : 0;
    return std::abs(std::log(heardHz / hz.nominal())) < 0.15 + 2 * spread / hz.nominal();
}

/// Ascending.
std::vector<double> unexplainedHz(const Project& project) {
    // Anything else is more likely mistyped, and a very high mode would slow every solution.
    const Interval credibleHz{30, std::max(3000.0, 1.5 * hzOf(std::ranges::max(project.modes, {}, hzOf)))};
    std::vector<double> all;
    for (const Cut& cut : project.cuts) {
        if (!cut.enabled || cut.result == CutResult::Stable || !credibleHz.contains(cut.chatterHz.value_or(0)))
            continue;
        if (std::ranges::none_of(project.modes, [&](const Mode& mode) {
                return explains(mode, *cut.chatterHz) && !isGuessedSpindle(project, mode);
            }))
            all.push_back(*cut.chatterHz);
    }
    std::ranges::sort(all);
    return all;
}

/// The middle one of the most that lie within a factor of 1.5.
double mostHeardHz(const std::vector<double>& ascending) {
    std::span<const double> most;
    for (auto first = ascending.begin(); first != ascending.end(); ++first) {
        const std::span<const double> close(first, std::ranges::upper_bound(ascending, 1.5 * *first));
        if (close.size() > most.size()) most = close;
    }
    return most[(most.size() - 1) / 2];
}

}  // namespace

std::optional<double> addHeardMillingMode(Project& project) {
    const std::vector<double> heardHz = project.job() != nullptr ? unexplainedHz(project) : std::vector<double>();
    if (heardHz.empty()) return std::nullopt;
    const double hz = mostHeardHz(heardHz);
    const int first = static_cast<int>(project.modes.size());
    for (const Axis axis : {Axis::X, Axis::Y}) {
        // Chatter mostly lies a little above its mode.
        project.modes.push_back({{{{Field::Frequency, Quantity::aboutMedian(hz / 1.03, 0.08)},
                                   {Field::Stiffness, Quantity::aboutMedian(14, 1.1)},
                                   {Field::DampingRatio, Quantity::aboutMedian(0.035, 0.4)}}},
                                 MillingMode{Body::Workpiece, axis}});
    }
    project.correlations.push_back({{first, Field::Frequency}, {first + 1, Field::Frequency}, 0.7});
    return hz;
}

}  // namespace lobewise
