#include "engine/inference/correction.h"

#include <Eigen/Cholesky>
#include <numeric>

#include "engine/base/statistics.h"

namespace lobewise {
namespace {

using Vector = Eigen::Map<Eigen::VectorXd>;
using ConstVector = Eigen::Map<const Eigen::VectorXd>;
using Matrix = Eigen::Map<Eigen::MatrixXd>;
using ConstMatrix = Eigen::Map<const Eigen::MatrixXd>;

/// In the logarithm of speed: speeds 12 % apart still err much alike.
constexpr double length = 0.12;
/// The part of the error that all speeds share, against that which varies.
constexpr double shared = 0.75;

struct Size {
    double sd;
    double prior;
};
constexpr std::array<Size, 3> sizes{{{0.03, 0.48}, {0.13, 0.22}, {0.4, 0.3}}};

}  // namespace

double logMargin(const DepthProfile& profile, double depth) {
    double ratio = std::exp(1.2 * Correction::reach);
    for (const Transition& transition : profile.transitions)
        ratio = std::min(ratio, std::max(transition.depth / depth, depth / transition.depth));
    return (profile.stableAt(depth) ? 1 : -1) * std::log(ratio);
}

DepthProfile shifted(const DepthProfile& profile, Interval searched, double shift) {
    std::vector<double> depths;
    if (!profile.stableAtBottom) depths.push_back(0.8 * searched.low);
    for (const Transition& transition : profile.transitions) depths.push_back(transition.depth);
    if (depths.size() % 2 == 0) depths.push_back(1.3 * searched.high);

    DepthProfile result;
    const double factor = std::exp(shift);
    for (std::size_t i = 0; i < depths.size(); ++i) {
        const double depth = i % 2 == 0 ? depths[i] * factor : depths[i] / factor;
        // A band that has shrunk to nothing goes with both of its ends.
        if (!result.transitions.empty() && depth <= result.transitions.back().depth)
            result.transitions.pop_back();
        else
            result.transitions.push_back({depth, {}});
    }
    return result;
}

Correction::Weights Correction::Belief::draw(RandomStream& random) const {
    double choice = random.uniform();
    const Part& part =
        *std::find_if(m_parts.begin(), m_parts.end() - 1, [&](const Part& each) { return (choice -= each.share) < 0; });
    const auto count = std::ssize(part.mean);
    Eigen::VectorXd normals(count);
    for (double& value : normals) value = random.normal();
    Weights weights = part.mean;
    Vector(weights.data(), count) += ConstMatrix(part.covariance.data(), count, count).llt().matrixL() * normals;
    return weights;
}

std::array<double, 2> Correction::Belief::momentsAt(const Weights& bumps) const {
    const auto count = std::ssize(bumps);
    const ConstVector heights(bumps.data(), count);
    double mean = 0;
    double square = 0;
    for (const Part& part : m_parts) {
        const double value = heights.dot(ConstVector(part.mean.data(), count));
        mean += part.share * value;
        square += part.share *
                  (value * value + heights.dot(ConstMatrix(part.covariance.data(), count, count).lazyProduct(heights)));
    }
    return {mean, square - mean * mean};
}

Correction::Correction(const Project& project, const std::vector<Cut>& cuts, std::vector<CutReading> readings)
    : m_readings(std::move(readings)) {
    Interval speedsRpm = project.range.speedRpm;
    for (const Cut& cut : cuts) speedsRpm = speedsRpm.hull({cut.speedRpm, cut.speedRpm});
    m_logSpeeds = {std::log(speedsRpm.low) - length, std::log(speedsRpm.high) + length};
    m_count = 2 + static_cast<std::size_t>(std::ceil(m_logSpeeds.width() / length));
    for (const Cut& cut : cuts) m_bumps.push_back(bumpsAt(cut.speedRpm));
}

Correction::Belief Correction::given(std::span<const float> margins) const {
    const auto count = static_cast<Eigen::Index>(m_count);
    Belief belief;
    std::vector<double> logShares;
    Eigen::VectorXd pull(count);
    for (const Size& size : sizes) {
        Belief::Part& part =
            belief.m_parts.emplace_back(Belief::Part{0, Weights(m_count), std::vector<double>(m_count * m_count)});
        Vector mean(part.mean.data(), count);
        Matrix covariance(part.covariance.data(), count, count);
        covariance.diagonal().setConstant(size.sd * size.sd);
        double logShare = std::log(size.prior * sizes.size());
        for (std::size_t cut = 0; cut < margins.size(); ++cut) {
            const ConstVector bumps(m_bumps[cut].data(), count);
            pull.noalias() = covariance * bumps;
            const CutReading::Average average = m_readings[cut].over(margins[cut] + bumps.dot(mean), bumps.dot(pull));
            logShare += std::log(average.likelihood);
            mean += average.slope * pull;
            // A surprising result may be a wrong one, and then adds nothing; it must not take knowledge away.
            if (average.bend < -1e-3) covariance.noalias() += (average.bend * pull) * pull.transpose();
        }
        logShares.push_back(logShare);
    }
    const Normalised shares = normalise(logShares);
    for (std::size_t i = 0; i < sizes.size(); ++i) belief.m_parts[i].share = shares.weights[i];
    belief.m_logLikelihood = shares.logMean;
    return belief;
}

Correction::Weights Correction::bumpsAt(double speedRpm) const {
    const double place = std::clamp(std::log(speedRpm), m_logSpeeds.low, m_logSpeeds.high) - m_logSpeeds.low;
    Weights bumps(m_count);
    for (std::size_t i = 1; i < m_count; ++i) {
        const double distance = place / length - static_cast<double>(i - 1);
        if (std::abs(distance) < 4) bumps[i] = std::exp(-distance * distance);
    }
    Vector(bumps.data(), std::ssize(bumps)).normalize();
    bumps[0] = shared;
    return bumps;
}

double Correction::cost() const {
    return static_cast<double>(sizes.size() * m_readings.size()) *
           (1e-7 + 4e-10 * static_cast<double>(m_count * m_count));
}

}  // namespace lobewise
