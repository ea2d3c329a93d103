#include "engine/inference/correction.h"

#include <numeric>

#include "engine/base/decompositions.h"
#include "engine/base/statistics.h"
#include "engine/inference/log_margin.h"
#include "engine/model/depth_range.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

using Vector = Eigen::Map<Eigen::VectorXd>;
using ConstVector = Eigen::Map<const Eigen::VectorXd>;
using ConstMatrix = Eigen::Map<const Eigen::MatrixXd>;

double dotOf(const std::vector<double>& first, const std::vector<double>& second) {
    return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

/// The width that the range of depths is meant for. A job's follows its own width, and one that was typed stays as it
/// is when that changes, so there it is the middle one of the cuts.
double logWidthOfRange(const Project& project, const std::vector<Cut>& cuts) {
    std::vector<Engagement> made{project.engagement()};
    if (!rangeFollowsCuts(project) && !cuts.empty()) {
        made.clear();
        for (const Cut& cut : cuts) made.push_back(project.engagementOf(cut));
    }
    std::ranges::sort(made, {}, &Engagement::radialDepthMm);
    return ErrorSite(project, project.range.speedRpm.high, made[made.size() / 2]).logWidth;
}

}  // namespace

std::vector<Correction::Draw> Correction::Belief::draw(std::size_t count, RandomStream& random) const {
    std::vector<Draw> draws(count);
    std::vector<std::optional<Eigen::MatrixXd>> factors(parts.size());
    for (Draw& draw : draws) {
        double choice = random.uniform();
        while (draw.regime + 1 < parts.size() && (choice -= parts[draw.regime].share) > 0) ++draw.regime;
        const Part& part = parts[draw.regime];
        const auto size = std::ssize(part.mean);
        draw.rest = random.normal();
        if (size == 0) continue;
        auto& factor = factors[draw.regime];
        if (!factor) factor = choleskyFactor(ConstMatrix(part.covariance.data(), size, size));
        Eigen::VectorXd normals(size);
        for (double& value : normals) value = random.normal();
        draw.weights = part.mean;
        Vector(draw.weights.data(), size) += factor->triangularView<Eigen::Lower>() * normals;
    }
    return draws;
}

double Correction::Observation::marginIn(const ErrorRegime& regime, std::span<const Margins> margins) const {
    if (regime.kind == MarginKind::Flat) return flatMargin;
    return regime.kind == MarginKind::First ? margins[cut].first : margins[cut].nearest;
}

Correction::Correction(const Project& project, const std::vector<Cut>& cuts, std::vector<CutReading> readings,
                       double deepestMm)
    : m_ceilingMm(project.range.depthMm.high),
      m_flatLimit(project.range.depthMm.high / 3 * units::mm),
      m_flatLogWidth(logWidthOfRange(project, cuts)) {
    std::vector<ErrorSite> sites;
    for (const Cut& cut : cuts) {
        sites.emplace_back(project, cut.speedRpm, project.engagementOf(cut));
        m_ceilingMm = std::max(m_ceilingMm, cut.depthMm);
    }
    m_ceilingMm = std::min(1.25 * m_ceilingMm, deepestMm);
    for (const ErrorRegime& regime : ErrorRegime::of(project)) m_bases.emplace_back(regime, sites);
    // The first pass errs least when the cuts come in no order.
    RandomStream random(1);
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        m_observations.push_back(
            {i, readings[i], placeOf(sites[i]), std::log(m_flatLimit / (cuts[i].depthMm * units::mm))});
        std::swap(m_observations[i], m_observations[random.bits() % (i + 1)]);
    }
    for (std::size_t i = 0; i < m_bases.size(); ++i) {
        if (m_bases[i].regime().kind == MarginKind::Flat) m_withoutPhysics[i] = fit(i, {}, -HUGE_VAL);
    }
}

Margins Correction::marginsOf(const DepthProfile& profile, double top, double depth) const {
    return {static_cast<float>(logMargin(profile, top, depth)),
            static_cast<float>(std::log(firstLimit(profile, m_ceilingMm * units::mm) / depth))};
}

ErrorFit Correction::fit(std::size_t regime, std::span<const Margins> margins, double hopeless) const {
    const ErrorBasis& basis = m_bases[regime];
    std::vector<Sighting> cuts;
    cuts.reserve(m_observations.size());
    for (const Observation& seen : m_observations)
        cuts.push_back({seen.reading, seen.place[regime], seen.marginIn(basis.regime(), margins)});
    return ErrorFit::of(basis, cuts, hopeless);
}

Correction::Belief Correction::given(std::span<const Margins> margins) const {
    // A regime that gets less than this share of an earlier one needs no exact fit.
    const double logNegligible = std::log(1e-3);
    Belief belief;
    belief.parts.reserve(m_bases.size());
    std::vector<double> logShares(m_bases.size(), -HUGE_VAL);
    double priors = 0;
    for (std::size_t i = 0; i < m_bases.size(); ++i) {
        const double logPrior = std::log(m_bases[i].regime().prior);
        const double hopeless = std::ranges::max(logShares) + logNegligible - logPrior;
        belief.parts.push_back({m_withoutPhysics.contains(i) ? m_withoutPhysics.at(i) : fit(i, margins, hopeless)});
        logShares[i] = logPrior + belief.parts.back().logLikelihood;
        priors += m_bases[i].regime().prior;
    }
    const Normalised shares = normalise(logShares);
    for (std::size_t i = 0; i < m_bases.size(); ++i) belief.parts[i].share = shares.weights[i];
    belief.logLikelihood = shares.logMean + std::log(static_cast<double>(m_bases.size()) / priors);
    return belief;
}

Correction::Departure Correction::departure(const Belief& belief, std::span<const Margins> margins) const {
    Departure result;
    for (std::size_t i = 0; i < m_bases.size(); ++i) {
        const ErrorRegime& regime = m_bases[i].regime();
        const Belief::Part& part = belief.parts[i];
        if (regime.kind != MarginKind::Nearest) result.share += part.share;
        for (const Observation& seen : m_observations) {
            const double flat = regime.kind == MarginKind::Flat ? seen.flatMargin - margins[seen.cut].first : 0;
            result.logFactor += part.share * (flat + seen.place[i].mean + dotOf(seen.place[i].values, part.mean)) /
                                static_cast<double>(m_observations.size());
        }
    }
    return result;
}

Correction::Place Correction::placeOf(const ErrorSite& site) const {
    Place place;
    for (const ErrorBasis& basis : m_bases) {
        place.push_back(basis.at(site));
        // It takes no model to know that a cut twice as wide pushes about twice as hard.
        if (basis.regime().kind == MarginKind::Flat) place.back().mean -= site.logWidth - m_flatLogWidth;
    }
    return place;
}

DepthProfile Correction::corrected(const DepthProfile& profile, double top, const Place& place,
                                   const Draw& draw) const {
    const ErrorRegime& regime = m_bases[draw.regime].regime();
    const ErrorBasis::Features& features = place[draw.regime];
    const double shift = features.mean + dotOf(features.values, draw.weights) + std::sqrt(features.rest) * draw.rest;
    if (regime.kind == MarginKind::Nearest) return shifted(profile, top, shift);
    const double limit = regime.kind == MarginKind::Flat ? m_flatLimit : firstLimit(profile, m_ceilingMm * units::mm);
    return {true, {{limit * std::exp(shift), {}}}};
}

std::array<double, 2> Correction::moments(const Belief& belief, const DepthProfile& profile, const Place& place) const {
    double mean = 0;
    double square = 0;
    for (std::size_t i = 0; i < m_bases.size(); ++i) {
        const ErrorRegime& regime = m_bases[i].regime();
        const Belief::Part& part = belief.parts[i];
        if (part.share < 1e-3) continue;
        const auto count = std::ssize(part.mean);
        const ConstVector values(place[i].values.data(), count);
        double value = place[i].mean + dotOf(place[i].values, part.mean);
        if (regime.kind == MarginKind::Flat)
            value += std::log(m_flatLimit / firstLimit(profile, m_ceilingMm * units::mm));
        mean += part.share * value;
        square += part.share * (value * value + place[i].rest +
                                values.dot(ConstMatrix(part.covariance.data(), count, count).lazyProduct(values)));
    }
    return {mean, square - mean * mean};
}

double Correction::cost() const {
    double each = 0;
    for (const ErrorBasis& basis : m_bases) {
        if (basis.regime().kind == MarginKind::Flat) continue;
        each += ErrorFit::passesFor(basis.regime(), m_observations.size()) *
                (1e-7 + 2e-10 * static_cast<double>(basis.size() * basis.size()));
    }
    return static_cast<double>(m_observations.size()) * each;
}

}  // namespace lobewise
