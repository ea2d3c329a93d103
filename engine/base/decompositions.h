#pragma once

#include <Eigen/Core>
#include <optional>

namespace lobewise {

// Eigen's decompositions take long to compile, so each stands here once.

/// The x of least |a x - b|. Where columns depend on each other, it is one of many.
[[nodiscard]] Eigen::MatrixXd leastSquares(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b);

/// For a symmetric matrix that is at least nearly positive definite.
[[nodiscard]] Eigen::MatrixXd solveSymmetric(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b);

/// The lower triangle whose product with its transpose is `a`.
[[nodiscard]] Eigen::MatrixXd choleskyFactor(const Eigen::MatrixXd& a);

/// The same, and nothing unless `a` is positive definite.
[[nodiscard]] std::optional<Eigen::MatrixXd> checkedCholeskyFactor(const Eigen::MatrixXd& a);
[[nodiscard]] Eigen::VectorXcd eigenvalues(const Eigen::MatrixXd& a);

struct EigenPairs {
    Eigen::VectorXcd values;
    Eigen::MatrixXcd vectors;  ///< A column for each value.
};

[[nodiscard]] EigenPairs eigenPairs(const Eigen::MatrixXd& a);

}  // namespace lobewise
