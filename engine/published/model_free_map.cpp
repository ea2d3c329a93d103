#include "engine/published/model_free_map.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/base/normal.h"
#include "engine/base/number_text.h"
#include "engine/base/parallel.h"

namespace lobewise {
namespace {

constexpr double surestPrior = 0.95;
constexpr double wrongResults = 0.02;

/// The values at every few points, smooth between them, and exact again around the best few.
Grid searched(const Grid& map, std::size_t mostSpeeds, std::size_t mostDepths,
              const std::function<double(std::size_t, std::size_t)>& valueAt, const TaskControl& control) {
    const std::vector<std::size_t> columns = spreadIndices(map.speedsRpm.size(), mostSpeeds);
    const std::vector<std::size_t> rows = spreadIndices(map.depthsMm.size(), mostDepths);
    Grid coarse = map.thinned(columns, rows);
    parallelFor(coarse.values.size(), control,
                [&](std::size_t i) { coarse.values[i] = valueAt(columns[i / rows.size()], rows[i % rows.size()]); });
    if (coarse.values.size() == map.values.size()) return coarse;

    Grid fine = map;
    fine.fill([&](double speedRpm, double depthMm) { return coarse.interpolated(speedRpm, depthMm); });
    std::vector<std::size_t> best(fine.values.size());
    std::iota(best.begin(), best.end(), 0);
    std::ranges::stable_sort(best, std::greater(), [&](std::size_t i) { return fine.values[i]; });
    best.resize(std::min<std::size_t>(best.size(), 300));
    parallelFor(best.size(), control.quiet(), [&](std::size_t i) {
        fine.values[best[i]] = valueAt(best[i] / map.depthsMm.size(), best[i] % map.depthsMm.size());
    });
    return fine;
}

}  // namespace

ModelFreeMap::ModelFreeMap(const Project& project, std::optional<Grid> prior, bool published)
    : m_range(project.range),
      m_prior(std::move(prior)),
      m_published(published),
      m_depthSpreadMm(roundToDigits(0.1 * m_range.depthMm.width(), 2)) {
    takeTests(project);
}

void ModelFreeMap::takeTests(const Project& project) {
    std::vector<Cut> cuts = m_published ? project.cuts : project.cutsInOrder();
    std::erase_if(cuts, [](const Cut& cut) { return !cut.enabled; });
    if (std::erase_if(cuts, [&](const Cut& cut) { return !project.engagementOf(cut).sameArc(project.engagement()); }) >
        0)
        m_warnings.push_back(translate(
            "Engine", "Without a model, cuts of another width or direction teach nothing, so they are left out."));
    for (const Cut& cut : cuts) {
        for (const CutResult result : {CutResult::Stable, CutResult::Unstable}) {
            // A marginal cut lies on the limit: stable below, chatter above. The published method knows only two
            // results.
            const bool counts = cut.result == result ||
                                (cut.result == CutResult::Marginal && (!m_published || result == CutResult::Unstable));
            const auto repeats = [&](const Cut& test) {
                return test.result == result && project.sameSetting(test, cut);
            };
            if (counts && (m_published || std::ranges::none_of(m_tests, repeats)))
                m_tests.emplace_back(cut).result = result;
        }
    }
    for (const Cut& stable : cuts) {
        const auto contradicts = [&](const Cut& cut) {
            return cut.result == CutResult::Unstable && cut.depthMm < 0.995 * stable.depthMm &&
                   std::abs(cut.speedRpm / stable.speedRpm - 1) < 0.001;
        };
        const auto other = stable.result == CutResult::Stable ? std::ranges::find_if(cuts, contradicts) : cuts.end();
        if (other == cuts.end()) continue;
        m_warnings.push_back(translate("Engine",
                                       "The cuts at %1 rpm contradict each other: stable at %2, but chatter at %3. "
                                       "This learner cannot show a stable island.")
                                 .arg(stable.speedRpm)
                                 .length(stable.depthMm)
                                 .length(other->depthMm));
        break;
    }
}

ModelFreeMap::Influence ModelFreeMap::influence(double beyondMm, double apartRpm) const {
    constexpr double slackMm = 1e-9;
    if (beyondMm >= 3 * m_depthSpreadMm - slackMm) return {};
    const double width = 0.03 * m_range.speedRpm.width() * (1 - beyondMm / (3 * m_depthSpreadMm));
    const double near = bellCurve(apartRpm, width);
    const double doubt = beyondMm <= slackMm ? 0 : bellCurve(beyondMm / m_depthSpreadMm - 3, 1);
    const double trust = m_published ? 1 : 1 - 2 * wrongResults;
    return {0.5 + trust * 0.5 * near, 0.5 + trust * (doubt - 0.5) * near};
}

double ModelFreeMap::after(std::size_t tests, const CutPoint& point) const {
    const double linear =
        1 - 0.95 * std::clamp((point.depthMm - m_range.depthMm.low) / m_range.depthMm.width(), 0.0, 1.0);
    double p = m_prior ? m_prior->interpolated(point.speedRpm, point.depthMm) : linear;
    if (!m_published) p = std::clamp(p, 1 - surestPrior, surestPrior);
    double q = 1 - p;  // Kept apart, so that neither end is rounded to certainty.
    for (const Cut& test : std::span(m_tests).first(tests)) {
        const bool stable = test.result == CutResult::Stable;
        const Influence weights =
            influence((stable ? 1 : -1) * (point.depthMm - test.depthMm), point.speedRpm - test.speedRpm);
        p *= stable ? weights.agree : weights.oppose;
        q *= stable ? weights.oppose : weights.agree;
        if (p + q == 0) (stable ? p : q) = 1;  // Of two certainties, the newer wins.
        const double sum = p + q;
        p /= sum;
        q /= sum;
    }
    return p;
}

double ModelFreeMap::at(const CutPoint& point) const {
    return after(m_tests.size(), point);
}

Grid ModelFreeMap::map() const {
    Grid grid(m_range.speedsRpm(), m_range.depthsMm());
    grid.fill([this](double speedRpm, double depthMm) { return at({speedRpm, depthMm}); });
    return grid;
}

std::vector<LimitSamples> ModelFreeMap::limits(std::span<const LimitQuery> queries, Detail /*detail*/,
                                               const TaskControl& control) const {
    constexpr std::size_t count = 1000;
    const std::vector<double> depthsMm = evenlySpaced({0, 1.25 * m_range.depthMm.high}, 251);
    std::vector<LimitSamples> all(queries.size());
    parallelFor(queries.size(), control, [&](std::size_t i) {
        std::vector<StabilityLimit>& limits = all[i].limits;
        for (std::size_t row = 1; row < depthsMm.size(); ++row) {
            const auto failing =
                static_cast<std::size_t>(std::lround(count * (1 - at({queries[i].speedRpm, depthsMm[row]}))));
            limits.resize(std::max(limits.size(), failing), {static_cast<float>(1.0001 * depthsMm[row - 1])});
        }
        limits.resize(count, {static_cast<float>(depthsMm.back())});
    });
    return all;
}

std::vector<double> ModelFreeMap::chances(std::span<const CutConditions> cuts, const TaskControl& /*control*/) const {
    std::vector<double> values(cuts.size());
    std::ranges::transform(cuts, values.begin(), [this](const CutPoint& cut) { return at(cut); });
    return values;
}

Grid ModelFreeMap::information(const Grid& map, const TaskControl& control) const {
    // The influence depends only on the offset, so it is worked out once: by columns apart, then by rows beyond.
    const std::size_t columns = map.speedsRpm.size();
    const std::size_t rows = map.depthsMm.size();
    std::vector<Influence> table;
    for (std::size_t apart = 0; apart < columns; ++apart) {
        for (std::size_t i = 0; i < 2 * rows - 1; ++i)
            table.push_back(
                influence(m_range.depthMm.width() * (static_cast<double>(i) / static_cast<double>(rows - 1) - 1),
                          map.speedsRpm[apart] - map.speedsRpm.front()));
    }
    constexpr double exactCells = 4000;
    const double excess = static_cast<double>(map.values.size()) / exactCells;
    const auto skip = static_cast<std::size_t>(std::ceil(std::sqrt(excess / 6)));
    const auto gainAt = [&](std::size_t column, std::size_t row) {
        const double chance = map.at(column, row);
        double gain = 0;
        double cells = 0;
        for (std::size_t i = 0; i < columns; i += std::min(skip, 1 + columns / 200)) {
            const Influence* line = &table[(i > column ? i - column : column - i) * (2 * rows - 1) + rows - 1];
            for (std::size_t j = 0; j < rows; j += std::min(skip, 1 + rows / 100), ++cells) {
                const auto left = [](const Influence& weights, double p) {
                    const double sum = weights.agree * p + weights.oppose * (1 - p);
                    return sum > 0 ? std::min(weights.agree * p, weights.oppose * (1 - p)) / sum : 0;
                };
                const double p = map.at(i, j);
                const auto deeper = static_cast<std::ptrdiff_t>(j) - static_cast<std::ptrdiff_t>(row);
                gain += std::min(p, 1 - p) - chance * left(line[deeper], p) - (1 - chance) * left(line[-deeper], 1 - p);
            }
        }
        return gain / cells;
    };
    return searched(map, excess > 1 ? 51 : columns, excess > 1 ? 26 : rows, gainAt, control);
}

double ModelFreeMap::logEvidence() const {
    double sum = 0;
    for (std::size_t i = 0; i < m_tests.size(); ++i) {
        const double p = after(i, m_tests[i]);
        sum += std::log(std::max(m_tests[i].result == CutResult::Stable ? p : 1 - p, 1e-12));
    }
    return sum;
}

}  // namespace lobewise
