#include "engine/milling/results/revolution.h"

#include "engine/base/input_error.h"
#include "engine/base/statistics.h"
#include "engine/base/text.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"
#include "engine/signal/signal_units.h"

#include <numeric>

namespace lobewise {
namespace {

/// By the last x, y or z in each name, or else in the order of the file.
std::array<const Track*, 3> forceTracks(std::span<const Track> tracks) {
    std::array<const Track*, 3> named{};
    std::array<const Track*, 3> ordered{};
    std::size_t count = 0;
    for (const Track& track : tracks) {
        if (!track.unit.empty() && !newtonsIn(track.unit)) continue;
        const std::string name = lowerAscii(track.name);
        if (const std::size_t at = name.find_last_of("xyz"); at != std::string::npos) named.at(name[at] - 'x') = &track;
        if (count < ordered.size()) ordered.at(count++) = &track;
    }
    if (count == 0) throw InputError({}, translate("Engine", "has no channel of force"));
    return std::ranges::count(named, nullptr) < 3 ? named : ordered;
}

}  // namespace

Revolution Revolution::of(const Project& project, const CutPoint& point) {
    validateProcess(project, Milling::process());
    requireWithin(point.speedRpm, limits::speedRpm, optionName("speed"));
    requireWithin(point.depthMm, limits::depthMm, optionName("depth"));
    const MillingGeometry geometry(millingOf(project).tool, project.engagement());
    const ParameterSample machine = ParameterSpace(project).nominalSample();
    Revolution result{project, point, evenlySpaced({0.25, 359.75}, 720)};
    for (const double angleDeg : result.anglesDeg)
        result.forces.push_back(forceAt(geometry, angleDeg * units::degree, point.depthMm * units::mm, machine));
    return result;
}

void Revolution::compareWith(std::span<const Track> tracks) {
    const std::array<const Track*, 3> byAxis = forceTracks(tracks);
    const Track& first = **std::ranges::find_if(byAxis, std::identity());
    const double seconds = units::minute / point.speedRpm;
    if (seconds * first.sampleRateHz < 16 || first.seconds() < 2 * seconds)
        throw InputError({}, translate("Engine", "needs two revolutions at %1 rpm, with 16 samples or more in each")
                                 .arg(point.speedRpm));
    std::vector<double> swings(static_cast<std::size_t>(first.seconds() / seconds) - 1);
    for (std::size_t turn = 0; turn < swings.size(); ++turn)
        swings[turn] =
            varianceOf(first.part(static_cast<double>(turn) * seconds, static_cast<double>(turn + 1) * seconds));
    std::vector<double> cutting;
    const double loud = percentile(swings, 0.95);
    for (std::size_t turn = 0; turn < swings.size(); ++turn) {
        if (swings[turn] >= loud / 2) cutting.push_back(static_cast<double>(turn));
    }
    const std::size_t steps = forces.size();
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const Track* track = byAxis.at(axis);
        for (std::size_t i = 0; track != nullptr && i < steps; ++i) {
            const double place = (cutting.at(cutting.size() / 2) + anglesDeg[i] / 360) * seconds * track->sampleRateHz;
            const std::size_t before = std::min(static_cast<std::size_t>(place), track->samples.size() - 2);
            measuredN.at(axis).push_back(newtonsIn(track->unit).value_or(1) *
                                         std::lerp(double{track->samples.at(before)},
                                                   double{track->samples.at(before + 1)},
                                                   place - static_cast<double>(before)));
        }
    }
    const auto agreement = [&](std::size_t axis, std::size_t shift) {
        double sum = 0;
        for (std::size_t i = 0; i < measuredN[axis].size(); ++i)
            sum += measuredN[axis][(i + shift) % steps] * forces[i].along[axis];
        return sum;
    };
    std::vector<double> fits(steps);
    for (std::size_t shift = 0; shift < steps; ++shift)
        fits[shift] = std::abs(agreement(0, shift)) + std::abs(agreement(1, shift)) + std::abs(agreement(2, shift));
    const std::ptrdiff_t best = std::ranges::max_element(fits) - fits.begin();
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const double sign = agreement(axis, best) < 0 ? -1 : 1;
        for (double& value : measuredN.at(axis)) value *= sign;
        if (byAxis.at(axis) != nullptr) std::ranges::rotate(measuredN.at(axis), measuredN.at(axis).begin() + best);
    }
}

}  // namespace lobewise
