#include "engine/results/forecast.h"

#include <algorithm>
#include <map>

#include "engine/model/units.h"

namespace lobewise {

StabilityLimit StabilityLimit::of(const DepthProfile& profile, double top) {
    constexpr double beyondTop = 1.3;
    constexpr double least = 1e-6;
    std::array<float, 3> endsMm{INFINITY, INFINITY, INFINITY};
    std::size_t count = 0;
    const auto add = [&](double depth) {
        if (count < endsMm.size()) endsMm.at(count++) = static_cast<float>(std::max(depth, least * top) / units::mm);
    };
    if (!profile.stableAtBottom) add(0);
    for (const Transition& transition : profile.transitions) add(transition.depth);
    if (count % 2 == 0) add(beyondTop * top);
    return {endsMm[0], endsMm[1], endsMm[2]};
}

double StabilityLimit::logMargin(double cutMm) const {
    double ratio = INFINITY;
    for (const double endMm : {depthMm, islandFromMm, islandToMm})
        ratio = std::min(ratio, std::max(endMm / cutMm, cutMm / endMm));
    return stableAt(cutMm) ? std::log(ratio) : -std::log(ratio);
}

StabilityLimit StabilityLimit::raisedBy(double shift) const {
    const float factor = std::exp(static_cast<float>(shift));
    const StabilityLimit raised{depthMm * factor, islandFromMm / factor, islandToMm * factor};
    // A band that has shrunk to nothing goes with both of its ends.
    if (raised.islandFromMm <= raised.depthMm) return {raised.islandToMm};
    return raised.islandFromMm < raised.islandToMm ? raised : StabilityLimit{raised.depthMm};
}

double LimitSamples::chanceAt(double depthMm) const {
    return chancesAt({depthMm}).front();
}

std::vector<double> LimitSamples::chancesAt(const std::vector<double>& depthsMm) const {
    std::vector<int> changes(depthsMm.size() + 1);
    const auto change = [&](double depthMm, int by) {
        changes[std::ranges::lower_bound(depthsMm, depthMm) - depthsMm.begin()] += by;
    };
    for (const StabilityLimit& limit : limits) {
        change(limit.depthMm, -1);
        if (std::isinf(limit.islandFromMm)) continue;
        change(limit.islandFromMm, 1);
        change(limit.islandToMm, -1);
    }
    std::vector<double> chances(depthsMm.size());
    auto stable = static_cast<double>(limits.size());
    for (std::size_t i = 0; i < chances.size(); ++i)
        chances[i] = (stable += changes[i]) / static_cast<double>(limits.size());
    return chances;
}

double LimitSamples::depthWithChanceMm(double chance) const {
    std::vector<float> depthsMm(limits.size());
    std::ranges::transform(limits, depthsMm.begin(), &StabilityLimit::depthMm);
    const auto failing = static_cast<std::ptrdiff_t>((1 - chance) * static_cast<double>(limits.size()));
    const auto place = depthsMm.begin() + std::min(failing, std::ssize(limits) - 1);
    std::nth_element(depthsMm.begin(), place, depthsMm.end());
    return *place * (1 - 1e-6);
}

Grid chanceMap(std::span<const LimitSamples> limits, std::vector<double> speedsRpm, std::vector<double> depthsMm) {
    Grid map(std::move(speedsRpm), std::move(depthsMm));
    auto value = map.values.begin();
    for (const LimitSamples& column : limits) value = std::ranges::copy(column.chancesAt(map.depthsMm), value).out;
    return map;
}

std::vector<double> Forecast::chances(std::span<const CutConditions> cuts, const TaskControl& control) const {
    std::map<LimitQuery, std::vector<std::size_t>> cutsByQuery;
    for (std::size_t i = 0; i < cuts.size(); ++i) cutsByQuery[{cuts[i].speedRpm, cuts[i].engagement}].push_back(i);
    std::vector<double> values(cuts.size());
    constexpr std::size_t atOnce = 256;  // To bound the memory.
    for (auto entry = cutsByQuery.begin(); entry != cutsByQuery.end();) {
        std::vector<LimitQuery> queries;
        for (auto next = entry; next != cutsByQuery.end() && queries.size() < atOnce; ++next)
            queries.push_back(next->first);
        for (const LimitSamples& samples : limits(queries, Detail::Full, control)) {
            for (const std::size_t i : entry++->second) values[i] = samples.chanceAt(cuts[i].depthMm);
        }
    }
    return values;
}

}  // namespace lobewise
