#include "engine/model/correlations.h"

#include <numeric>

#include <ranges>
#include "engine/base/decompositions.h"
#include "engine/base/input_error.h"
#include "engine/model/parameter_space.h"

namespace lobewise {

namespace {

Eigen::Index placeIn(const std::vector<ParameterId>& ids, const ParameterId& id) {
    return std::ranges::find(ids, id) - ids.begin();
}

Eigen::MatrixXd matrixOf(const std::vector<Correlation>& correlations, const std::vector<ParameterId>& ids) {
    const auto count = std::ssize(ids);
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Identity(count, count);
    for (const Correlation& pair : correlations) {
        const Eigen::Index first = placeIn(ids, pair.first);
        const Eigen::Index second = placeIn(ids, pair.second);
        if (first < count && second < count) matrix(first, second) = matrix(second, first) = pair.value;
    }
    return matrix;
}

/// The first value that the earlier ones leave no variance, with the one of those that takes most of it.
InputError conflictIn(const Eigen::MatrixXd& matrix, const std::vector<ParameterId>& ids) {
    const auto sizes = std::views::iota(Eigen::Index{1}, matrix.rows());
    const Eigen::Index last = *std::ranges::partition_point(sizes, [&](Eigen::Index size) {
        return checkedCholeskyFactor(matrix.topLeftCorner(size + 1, size + 1)).has_value();
    });
    const Eigen::VectorXd links = matrix.col(last).head(last);
    const Eigen::VectorXd weights = solveSymmetric(matrix.topLeftCorner(last, last), links);
    Eigen::Index other = 0;
    links.cwiseProduct(weights).maxCoeff(&other);
    return {"correlations",
            translate("Engine", "cannot all hold at once: %1 between %2 and %3 conflicts with the others")
                .arg(links(other))
                .arg(ids[other].path())
                .arg(ids[last].path())};
}

bool isBetween(const Correlation& pair, const ParameterId& first, const ParameterId& second) {
    return (pair.first == first && pair.second == second) || (pair.first == second && pair.second == first);
}

}  // namespace

CorrelatedNormals::CorrelatedNormals(const std::vector<Correlation>& correlations,
                                     const std::vector<ParameterId>& ids) {
    if (correlations.empty()) return;
    const Eigen::MatrixXd matrix = matrixOf(correlations, ids);
    const std::optional<Eigen::MatrixXd> factor = checkedCholeskyFactor(matrix);
    if (!factor) throw conflictIn(matrix, ids);
    for (Eigen::Index row = 0; row < matrix.rows(); ++row)
        m_factor.emplace_back(factor->row(row).begin(), factor->row(row).begin() + row + 1);
}

std::vector<double> CorrelatedNormals::mixed(std::span<const double> independent) const {
    std::vector<double> values(independent.begin(), independent.end());
    for (std::size_t i = 0; i < m_factor.size(); ++i)
        values[i] = std::inner_product(m_factor[i].begin(), m_factor[i].end(), independent.begin(), 0.0);
    return values;
}

double CorrelatedNormals::logFactor(std::span<const double> correlated) const {
    std::vector<double> independent;
    double sum = 0;
    for (std::size_t i = 0; i < m_factor.size(); ++i) {
        const double value =
            (correlated[i] - std::inner_product(independent.begin(), independent.end(), m_factor[i].begin(), 0.0)) /
            m_factor[i].back();
        independent.push_back(value);
        sum += (correlated[i] * correlated[i] - value * value) / 2;
    }
    return sum;
}

double correlationOf(const Project& project, const ParameterId& first, const ParameterId& second) {
    double value = first == second ? 1 : 0;
    for (const Correlation& pair : project.correlations) value = isBetween(pair, first, second) ? pair.value : value;
    return value;
}

Interval allowedCorrelation(const Project& project, const ParameterId& first, const ParameterId& second) {
    const std::vector<ParameterId> ids = ParameterSpace(project).uncertain();
    const Eigen::MatrixXd matrix = matrixOf(project.correlations, ids);
    const Eigen::MatrixXd inverse = solveSymmetric(matrix, Eigen::MatrixXd::Identity(matrix.rows(), matrix.rows()));
    const Eigen::Index i = placeIn(ids, first);
    const Eigen::Index j = placeIn(ids, second);
    // The two changes at which the determinant vanishes.
    const double reach = std::sqrt(inverse(i, i) * inverse(j, j));
    const Interval open{matrix(i, j) - 1 / (reach + inverse(i, j)), matrix(i, j) + 1 / (reach - inverse(i, j))};
    return {std::floor(1e4 * open.low + 1.001) / 1e4, std::ceil(1e4 * open.high - 1.001) / 1e4};
}

void setCorrelation(Project& project, const ParameterId& first, const ParameterId& second, double value) {
    std::erase_if(project.correlations, [&](const Correlation& pair) { return isBetween(pair, first, second); });
    if (value != 0) project.correlations.push_back({first, second, value});
}

void removeMode(Project& project, int mode) {
    project.modes.erase(project.modes.begin() + mode);
    std::erase_if(project.correlations,
                  [&](const Correlation& pair) { return pair.first.mode == mode || pair.second.mode == mode; });
    for (Correlation& pair : project.correlations) {
        for (ParameterId* id : {&pair.first, &pair.second}) id->mode -= id->mode > mode ? 1 : 0;
    }
}

}  // namespace lobewise
