#include "engine/model/correlations.h"

#include <numeric>

#include "engine/base/decompositions.h"
#include "engine/base/input_error.h"

namespace lobewise {

CorrelatedNormals::CorrelatedNormals(const std::vector<Correlation>& correlations,
                                     const std::vector<ParameterId>& ids) {
    if (correlations.empty()) return;
    const auto count = std::ssize(ids);
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Identity(count, count);
    for (const Correlation& pair : correlations) {
        const auto first = std::ranges::find(ids, pair.first) - ids.begin();
        const auto second = std::ranges::find(ids, pair.second) - ids.begin();
        if (first < count && second < count) matrix(first, second) = matrix(second, first) = pair.value;
    }
    const std::optional<Eigen::MatrixXd> factor = checkedCholeskyFactor(matrix);
    if (!factor) throw InputError("correlations", translate("Engine", "cannot all hold at once"));
    for (Eigen::Index row = 0; row < count; ++row)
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

void removeMode(Project& project, int mode) {
    project.modes.erase(project.modes.begin() + mode);
    std::erase_if(project.correlations,
                  [&](const Correlation& pair) { return pair.first.mode == mode || pair.second.mode == mode; });
    for (Correlation& pair : project.correlations) {
        for (ParameterId* id : {&pair.first, &pair.second}) id->mode -= id->mode > mode ? 1 : 0;
    }
}

}  // namespace lobewise
