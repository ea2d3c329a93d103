#include "engine/base/decompositions.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <Eigen/QR>

namespace lobewise {

Eigen::MatrixXd leastSquares(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b) {
    return a.colPivHouseholderQr().solve(b);
}

Eigen::MatrixXd solveSymmetric(const Eigen::MatrixXd& a, const Eigen::MatrixXd& b) {
    return a.ldlt().solve(b);
}

Eigen::MatrixXd choleskyFactor(const Eigen::MatrixXd& a) {
    return a.llt().matrixL();
}

Eigen::VectorXcd eigenvalues(const Eigen::MatrixXd& a) {
    return Eigen::EigenSolver<Eigen::MatrixXd>(a, false).eigenvalues();
}

std::optional<Eigen::MatrixXd> checkedCholeskyFactor(const Eigen::MatrixXd& a) {
    const Eigen::LLT<Eigen::MatrixXd> cholesky(a);
    if (cholesky.info() != Eigen::Success) return std::nullopt;
    return cholesky.matrixL();
}

EigenPairs eigenPairs(const Eigen::MatrixXd& a) {
    const Eigen::EigenSolver<Eigen::MatrixXd> solver(a);
    return {solver.eigenvalues(), solver.eigenvectors()};
}

}  // namespace lobewise
