#include "engine/identification/lsce.h"

#include "engine/base/decompositions.h"

namespace lobewise {
namespace {

/// Taking each line out by its own recurrence is the same as making it a root of the fitted polynomial.
std::vector<double> withoutLines(std::vector<double> values, double sampleRateHz, std::span<const double> harmonics) {
    for (const double omega : harmonics) {
        for (std::size_t i = 0; i + 2 < values.size(); ++i)
            values[i] += values[i + 2] - 2 * std::cos(omega / sampleRateHz) * values[i + 1];
        values.resize(values.size() - 2);
    }
    return values;
}

void addShares(std::vector<LscePole>& poles, std::span<const std::vector<double>> correlations, double sampleRateHz,
               std::span<const double> harmonics) {
    const auto lags = std::ssize(correlations.front());
    const auto free = std::ssize(poles);
    Eigen::MatrixXd shapes(lags, 2 * (free + std::ssize(harmonics)));
    for (Eigen::Index j = 0; j < shapes.cols() / 2; ++j) {
        const std::complex<double> s = (j < free ? poles[j].s : std::complex(0.0, harmonics[j - free])) / sampleRateHz;
        for (Eigen::Index i = 0; i < lags; ++i) {
            const std::complex<double> value = std::exp(s * static_cast<double>(s.real() > 0 ? i - lags : i));
            shapes.block<1, 2>(i, 2 * j) << value.real(), value.imag();
        }
    }
    double total = 1e-300;
    for (const std::vector<double>& correlation : correlations) {
        const Eigen::VectorXd sizes = leastSquares(shapes, Eigen::Map<const Eigen::VectorXd>(correlation.data(), lags));
        for (Eigen::Index j = 0; j < free; ++j) {
            const double power = shapes.middleCols(2 * j, 2).lazyProduct(sizes.segment(2 * j, 2)).squaredNorm();
            poles[j].share += power;
            total += power;
        }
    }
    for (LscePole& pole : poles) pole.share /= total;
}

}  // namespace

std::vector<LscePole> lscePoles(std::span<const std::vector<double>> correlations, double sampleRateHz,
                                std::span<const double> harmonics, int order) {
    const Eigen::Index degree = 2 * (order - std::ssize(harmonics));
    const Eigen::Index rows = std::ssize(correlations.front()) - 2 * static_cast<Eigen::Index>(order);
    if (degree <= 0 || rows * std::ssize(correlations) < degree) return {};
    Eigen::MatrixXd hankel(rows * std::ssize(correlations), degree + 1);
    for (Eigen::Index channel = 0; channel < std::ssize(correlations); ++channel) {
        const std::vector<double> values = withoutLines(correlations[channel], sampleRateHz, harmonics);
        for (Eigen::Index i = 0; i < rows; ++i)
            hankel.row(channel * rows + i) = Eigen::Map<const Eigen::RowVectorXd>(&values[i], degree + 1);
    }
    Eigen::MatrixXd companion = Eigen::MatrixXd::Zero(degree, degree);
    companion.diagonal(-1).setOnes();
    companion.col(degree - 1) = leastSquares(hankel.leftCols(degree), hankel.col(degree));
    if (!companion.allFinite()) return {};
    std::vector<LscePole> poles;
    for (const std::complex<double>& root : eigenvalues(companion)) {
        if (root.imag() > 0) poles.push_back({{std::log(root) * sampleRateHz}});
    }
    addShares(poles, correlations, sampleRateHz, harmonics);
    return poles;
}

}  // namespace lobewise
