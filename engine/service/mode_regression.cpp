#include "engine/service/mode_regression.h"

#include <numeric>
#include "engine/base/decompositions.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

std::array<double, 3> logsOfMode(double omega, double stiffness, double dampingRatio) {
    return {std::log(omega), std::log(stiffness), std::log(dampingRatio)};
}

/// A row for each sample, less the `means`.
Eigen::MatrixXd centredLogs(const ModeRegression::Samples& samples, std::vector<double>& means) {
    Eigen::MatrixXd logs(samples.size(), 3 * samples.front().size());
    for (Eigen::Index row = 0; row < logs.rows(); ++row) {
        for (Eigen::Index column = 0; const FittedMode& mode : samples[row]) {
            for (const double value : logsOfMode(units::turn * mode.frequencyHz, mode.stiffness, mode.dampingRatio))
                logs(row, column++) = value;
        }
    }
    for (Eigen::Index column = 0; column < logs.cols(); ++column)
        logs.col(column).array() -= means.emplace_back(logs.col(column).mean());
    // A mode that all but vanishes in a few samples must not set the slopes.
    return logs.cwiseMax(-2).cwiseMin(2);
}

}  // namespace

ModeRegression::ModeRegression(const Samples& from, const Samples& to) {
    const Eigen::MatrixXd given = centredLogs(from, m_fromMeans);
    const Eigen::MatrixXd wanted = centredLogs(to, m_toMeans);
    Eigen::MatrixXd normal = given.transpose().lazyProduct(given);
    // A ridge, since the values of one assembly are nearly dependent.
    normal.diagonal() = 1.03 * normal.diagonal().array() + 1e-9;
    const Eigen::MatrixXd slopes = solveSymmetric(normal, given.transpose().lazyProduct(wanted));
    m_slopes.assign(slopes.data(), slopes.data() + slopes.size());
    // The samples come in mirrored pairs.
    const auto freedom = static_cast<double>(given.rows() - 2 * given.cols());
    const Eigen::MatrixXd misses = wanted - given.lazyProduct(slopes);
    for (Eigen::Index column = 0; column < misses.cols(); ++column)
        m_rests.push_back(misses.col(column).norm() / std::sqrt(freedom));
}

void ModeRegression::predict(std::span<const Oscillator> from, std::span<Oscillator> to) const {
    std::vector<double> offsets;
    offsets.reserve(m_fromMeans.size());
    for (const Oscillator& mode : from) {
        for (const double value : logsOfMode(mode.omega, mode.stiffness, mode.dampingRatio))
            offsets.push_back(value - m_fromMeans[offsets.size()]);
    }
    std::size_t value = 0;
    for (Oscillator& mode : to) {
        for (double* const member : {&mode.omega, &mode.stiffness, &mode.dampingRatio}) {
            const double shift =
                std::inner_product(offsets.begin(), offsets.end(), &m_slopes[value * offsets.size()], 0.0);
            *member = std::exp(m_toMeans[value++] + std::clamp(shift, -2.0, 2.0));
        }
        mode.dampingRatio = std::min(mode.dampingRatio, 0.25);
    }
}

}  // namespace lobewise
