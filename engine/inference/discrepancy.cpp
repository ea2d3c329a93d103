#include "engine/inference/discrepancy.h"

#include <algorithm>
#include <numeric>

#include <ranges>
#include "engine/base/decompositions.h"
#include "engine/base/normal.h"
#include "engine/base/statistics.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

/// The local term is this wide in this share of the draws, and in so many more in light conventional milling.
constexpr double tailSize = 1.2;
constexpr double tailShare = 0.04;
constexpr double lightTailShare = 0.3;

double dotOf(const std::vector<double>& first, const std::vector<double>& second) {
    return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

/// `lengths` are those over which it is correlated.
Discrepancy::Draw::Wave randomWave(double size, std::array<double, 3> lengths, RandomStream& random) {
    Discrepancy::Draw::Wave wave{static_cast<float>(size * std::sqrt(-2 * std::log(random.uniform())))};
    wave.phase = static_cast<float>(random.uniform(0, units::turn));
    for (std::size_t i = 0; i < lengths.size(); ++i)
        wave.rates.at(i) = static_cast<float>(random.normal() / lengths.at(i));
    return wave;
}

}  // namespace

float Discrepancy::Draw::Wave::at(const DiscrepancyInput& input) const {
    const double turns =
        (phase + rates[0] * input.logSpeed + rates[1] * input.logWidth + rates[2] * input.side) / units::turn;
    return amplitude *
           std::cos(static_cast<float>(units::turn * (turns - static_cast<double>(static_cast<long>(turns)))));
}

Discrepancy::Discrepancy(const Project& project, const Observations& observations, const LimitSolver& solver)
    : m_project(withoutCuts(project)), m_solver(solver) {
    const std::vector<Cut>& cuts = observations.cuts();
    std::vector<DiscrepancyInput> inputs;
    inputs.reserve(cuts.size());
    for (const Observations::Site& site : observations.sites()) inputs.push_back(site.input);
    for (const DiscrepancyRegime& regime : DiscrepancyRegime::of(project)) m_bases.emplace_back(regime, inputs);

    // The first pass errs least when the cuts come in no order.
    RandomStream random(1);
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        const double side = cuts[i].result == CutResult::Marginal ? 0 : cuts[i].result == CutResult::Stable ? 1 : -1;
        m_cuts.push_back({i, cuts[i].depthMm, side, observations.results()[i], featuresAt(observations.sites()[i])});
        std::swap(m_cuts[i], m_cuts[random.bits() % (i + 1)]);
    }
    double contradicted = 0;
    for (Observed& cut : m_cuts) {
        bool contradicts = false;
        for (std::size_t index = 0; index < m_cuts.size(); ++index) {
            const Observed& other = m_cuts[index];
            const double nearness = cut.place.input.nearness(other.place.input);
            if (nearness > 0.01) cut.neighbours.emplace_back(index, nearness);
            contradicts |= nearness > 0.5 && cut.place.input.job == other.place.input.job &&
                           cut.side * other.side < 0 && cut.side * (cut.depthMm - other.depthMm) >= 0;
        }
        contradicted += contradicts ? 1 : 0;
    }
    m_slipShare = (0.01 + contradicted) / static_cast<double>(5 + m_cuts.size());
    for (std::size_t i = 0; i < m_bases.size(); ++i) {
        if (m_bases[i].regime().kind == MarginKind::Flat)
            m_withoutPhysics[i] = fit(i, std::vector<StabilityLimit>(cuts.size()), -HUGE_VAL);
    }
}

Discrepancy::Conditional Discrepancy::given(std::span<const StabilityLimit> limits) const {
    // A regime that gets less than this share of an earlier one needs no exact fit.
    const double logNegligible = std::log(1e-3);
    Conditional conditional;
    conditional.parts.reserve(m_bases.size());
    std::vector<double> logShares(m_bases.size(), -HUGE_VAL);
    double priors = 0;
    for (std::size_t i = 0; i < m_bases.size(); ++i) {
        const double logPrior = std::log(m_bases[i].regime().prior);
        const double hopeless = std::ranges::max(logShares) + logNegligible - logPrior;
        conditional.parts.push_back({m_withoutPhysics.contains(i) ? m_withoutPhysics.at(i) : fit(i, limits, hopeless)});
        logShares[i] = logPrior + conditional.parts.back().logLikelihood;
        priors += m_bases[i].regime().prior;
    }
    const Normalised shares = normalise(logShares);
    for (std::size_t i = 0; i < m_bases.size(); ++i) conditional.parts[i].share = shares.weights[i];
    conditional.logLikelihood = shares.logMean + std::log(static_cast<double>(m_bases.size()) / priors);
    return conditional;
}

std::vector<Discrepancy::Draw> Discrepancy::draw(const Conditional& conditional, std::span<const StabilityLimit> limits,
                                                 std::size_t count, RandomStream& random) const {
    std::vector<Draw> draws(count);
    std::vector<std::optional<Eigen::MatrixXd>> factors(m_bases.size());
    for (Draw& draw : draws) {
        double choice = random.uniform();
        while (draw.regime + 1 < m_bases.size() && (choice -= conditional.parts[draw.regime].share) > 0) ++draw.regime;
        const DiscrepancyRegime& regime = m_bases[draw.regime].regime();
        // The features leave the short waves, and before any cut the offset too.
        const std::array sizes{regime.fine, regime.broad, m_cuts.empty() ? regime.offset : 0};
        choice = random.uniform(0, std::inner_product(sizes.begin(), sizes.end(), sizes.begin(), 0.0));
        const double length = choice < sizes[0] * sizes[0]                         ? 0.03
                              : choice < sizes[0] * sizes[0] + sizes[1] * sizes[1] ? 0.12
                                                                                   : 10;
        draw.rest = randomWave(1, {length, 1, 1}, random);
        draw.tail = static_cast<float>(random.uniform());
        draw.local = randomWave(1, {0.008, 0.15, 0.5}, random);
        if (m_cuts.empty()) continue;

        const DiscrepancyFit& part = conditional.parts[draw.regime];
        const auto size = std::ssize(part.mean);
        auto& factor = factors[draw.regime];
        if (!factor) factor = choleskyFactor(Eigen::Map<const Eigen::MatrixXd>(part.covariance.data(), size, size));
        Eigen::VectorXd normals(size);
        for (double& value : normals) value = random.normal();
        draw.weights = part.mean;
        Eigen::Map<Eigen::VectorXd>(draw.weights.data(), size) += factor->triangularView<Eigen::Lower>() * normals;
        condition(draw, limits, random);
    }
    return draws;
}

/// Chatter far below the smooth limit may be a slip in the log. If it recurs, it is as likely at any untested speed.
void Discrepancy::addPits(Draw& draw, std::span<double> margins) const {
    double count = 0;
    double deepest = 0;
    for (std::size_t i = 0; i < m_cuts.size(); ++i) {
        if (m_cuts[i].side >= 0 || margins[i] < tailSize || m_cuts[i].place.input.job != 0) continue;
        ++count;
        deepest = std::max(deepest, margins[i]);
    }
    if (count < 2) return;
    draw.pit = static_cast<float>(deepest);
    draw.pitBelow = static_cast<float>(normalQuantile((count - 1) / static_cast<double>(2 + m_cuts.size())));
    for (std::size_t i = 0; i < m_cuts.size(); ++i)
        margins[i] -= draw.local.at(m_cuts[i].place.input) < draw.pitBelow ? draw.pit : 0;
}

/// Expectation propagation gives a normal distribution, a tail of which contradicts each result. So the local term is
/// reflected at each result that it contradicts, but no further than its own exponential tail would reach. Or else that
/// result is a slip in the log, which is the likelier the more results contradict each other.
void Discrepancy::condition(Draw& draw, std::span<const StabilityLimit> limits, RandomStream& random) const {
    const double blur = m_bases[draw.regime].regime().blur;
    std::vector<double> margins(m_cuts.size());
    for (std::size_t i = 0; i < m_cuts.size(); ++i)
        margins[i] = marginAt(m_cuts[i], draw.regime, limits) + valueAt(m_cuts[i].place, draw);
    addPits(draw, margins);
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < m_cuts.size(); ++i) {
        const double reached =
            normalCdf(std::min(m_cuts[i].side * margins[i], 0.0) / blur) + resultOptions.wrongResults;
        if (m_cuts[i].side == 0 || random.uniform() * (reached + m_slipShare) > reached) continue;
        // In no order, so that of two results that contradict each other, each holds in half of the draws.
        order.push_back(i);
        std::swap(order.back(), order[random.bits() % order.size()]);
    }
    constexpr int sweeps = 3;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (const std::size_t i : order) {
            const double side = m_cuts[i].side;
            const double miss = -side * margins[i];
            if (miss < 0) continue;
            const double step = side * (miss + std::min(miss + 1e-3, -blur * std::log(random.uniform())));
            draw.conditioning.emplace_back(i, step);
            for (const auto& [other, nearness] : m_cuts[i].neighbours) margins[other] += nearness * step;
        }
    }
}

Discrepancy::Departure Discrepancy::departure(const Conditional& conditional,
                                              std::span<const StabilityLimit> limits) const {
    Departure result;
    const auto isOwn = [](const Observed& cut) { return cut.place.input.job == 0; };
    const auto own = static_cast<double>(std::ranges::count_if(m_cuts, isOwn));
    for (std::size_t i = 0; i < m_bases.size(); ++i) {
        const Conditional::Part& part = conditional.parts[i];
        if (m_bases[i].regime().kind != MarginKind::Nearest) result.share += part.share;
        for (const Observed& cut : m_cuts | std::views::filter(isOwn)) {
            const DiscrepancyBasis::Features& features = cut.place.features[i];
            const double flat = std::log(asSeenBy(i, limits[cut.cut], cut.place).depthMm / limits[cut.cut].depthMm);
            result.logFactor += part.share * (flat + features.mean + dotOf(features.values, part.mean)) / own;
        }
    }
    return result;
}

std::vector<Discrepancy::LeftOut> Discrepancy::leftOut(const Conditional& conditional) const {
    std::vector<LeftOut> all(m_cuts.size());
    for (std::size_t i = 0; i < m_cuts.size(); ++i) {
        const ResultLikelihood& result = m_cuts[i].result;
        LeftOut& left = all[m_cuts[i].cut];
        for (const Conditional::Part& part : conditional.parts) {
            const auto [mean, variance] = part.cavities[i];
            const double weight = part.share / result.over(mean, variance).likelihood;
            left.weight += weight;
            left.chance +=
                weight * normalCdf((mean + std::numbers::ln2) / std::sqrt(variance + result.blur * result.blur));
        }
        left.chance /= left.weight;
    }
    return all;
}

Discrepancy::Place Discrepancy::placeOf(const LimitQuery& query) const {
    Place place =
        featuresAt({{m_project, query.speedRpm, query.engagement}, m_solver.typicalLimitMm(query.engagement)});
    for (const Observed& cut : m_cuts)
        place.nearness.push_back(static_cast<float>(place.input.nearness(cut.place.input)));
    return place;
}

StabilityLimit Discrepancy::added(const StabilityLimit& limit, const Place& place, const Draw& draw) const {
    double value = valueAt(place, draw);
    for (const auto& [cut, step] : draw.conditioning) value += place.nearness[cut] * step;
    return asSeenBy(draw.regime, limit, place).raisedBy(value);
}

double Discrepancy::cost() const {
    double each = 0;
    for (const DiscrepancyBasis& basis : m_bases) {
        if (basis.regime().kind == MarginKind::Flat) continue;
        each += DiscrepancyFit::passesFor(basis.regime(), m_cuts.size()) *
                (1e-7 + 2e-10 * static_cast<double>(basis.size() * basis.size()));
    }
    return static_cast<double>(m_cuts.size()) * each;
}

Discrepancy::Place Discrepancy::featuresAt(const Observations::Site& site) const {
    Place place{site.input, {}, 6 * site.typicalLimitMm};
    for (const DiscrepancyBasis& basis : m_bases) place.features.push_back(basis.at(place.input));
    return place;
}

StabilityLimit Discrepancy::asSeenBy(std::size_t regime, const StabilityLimit& limit, const Place& place) const {
    const MarginKind kind = m_bases[regime].regime().kind;
    if (kind == MarginKind::Nearest) return limit;
    return {kind == MarginKind::First ? limit.depthMm : static_cast<float>(place.flatLimitMm)};
}

double Discrepancy::marginAt(const Observed& cut, std::size_t regime, std::span<const StabilityLimit> limits) const {
    return asSeenBy(regime, limits[cut.cut], cut.place).logMargin(cut.depthMm);
}

double Discrepancy::valueAt(const Place& place, const Draw& draw) const {
    const DiscrepancyBasis::Features& features = place.features[draw.regime];
    const double blur = m_bases[draw.regime].regime().blur;
    const bool wide = draw.tail < tailShare + (place.input.side > 0 ? lightTailShare * place.input.narrowness : 0);
    const double local = draw.local.at(place.input);
    return features.mean + dotOf(features.values, draw.weights) +
           std::sqrt(std::max(features.rest - blur * blur, 0.0)) * draw.rest.at(place.input) +
           (wide ? tailSize : blur) * local - (local < draw.pitBelow ? draw.pit : 0);
}

DiscrepancyFit Discrepancy::fit(std::size_t regime, std::span<const StabilityLimit> limits, double hopeless) const {
    std::vector<LatentObservation> cuts;
    cuts.reserve(m_cuts.size());
    for (const Observed& cut : m_cuts)
        cuts.push_back({cut.result, cut.place.features[regime], marginAt(cut, regime, limits)});
    return DiscrepancyFit::of(m_bases[regime], cuts, hopeless);
}

}  // namespace lobewise
