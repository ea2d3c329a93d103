#include "engine/milling/service/wall_forecast.h"

#include <ranges>
#include "engine/base/decompositions.h"
#include "engine/base/density.h"
#include "engine/base/normal.h"
#include "engine/base/parallel.h"
#include "engine/base/statistics.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/physics/wall_response.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

/// What the model misses is an offset of all walls, and a share of the tool's motion.
constexpr double sharedMissUm = 1.5;
constexpr double missedShare = 0.25;

double nearnessOfWalls(const CutConditions& first, const CutConditions& second) {
    if (first.engagement.direction != second.engagement.direction) return 0;
    return bellCurve(std::log(first.speedRpm / second.speedRpm), 0.01) *
           bellCurve(std::log(first.depthMm / second.depthMm), 0.3) *
           bellCurve(std::log(first.engagement.radialDepthMm / second.engagement.radialDepthMm), 0.3) *
           bellCurve(std::log(first.engagement.feedPerToothMm / second.engagement.feedPerToothMm), 1);
}

}  // namespace

WallForecast::WallForecast(const Analysis& known, std::size_t samples, const TaskControl& control)
    : m_tool(millingOf(known.project).tool) {
    const ParameterSpace space(known.model);
    m_highestOmega = WallResponse::highestOmegaFor(space.nominalSample());

    constexpr std::size_t mostWalls = 16;
    std::vector<double> readingsUm;
    std::vector<WallResponse> responses;
    for (const Cut& cut : known.asked.cuts | std::views::reverse) {
        if (!cut.enabled || !cut.wallErrorUm || cut.result != CutResult::Stable || m_measured.size() == mostWalls)
            continue;
        m_measured.push_back({cut, known.asked.engagementOf(cut)});
        readingsUm.push_back(*cut.wallErrorUm);
        responses.emplace_back(MillingGeometry(m_tool, m_measured.back().engagement), cut.depthMm * units::mm,
                               std::vector{0.0}, cut.speedRpm, m_highestOmega);
    }
    const auto count = std::ssize(m_measured);
    samples = std::min(samples, known.weights.size());
    for (const std::size_t index :
         evenlyWeighted(known.weights, count > 0 ? std::min(16 * samples, known.weights.size()) : samples))
        m_machines.push_back({space.machine(known.points[index])});
    if (count == 0) return;

    const auto covarianceFor = [&](const Eigen::VectorXd& sizesUm) {
        Eigen::MatrixXd covariance = Eigen::MatrixXd::Constant(count, count, sharedMissUm * sharedMissUm);
        for (Eigen::Index i = 0; i < count; ++i) {
            covariance(i, i) += std::pow(scatterUm(readingsUm[i]), 2);
            for (Eigen::Index j = 0; j < count; ++j)
                covariance(i, j) += sizesUm[i] * sizesUm[j] * nearnessOfWalls(m_measured[i], m_measured[j]);
        }
        return covariance;
    };
    std::vector<double> logWeights(m_machines.size());
    parallelFor(m_machines.size(), control.quiet(), [&](std::size_t index) {
        Machine& machine = m_machines[index];
        machine.missesUm = machine.sizesUm = Eigen::VectorXd::Zero(count);
        for (Eigen::Index i = 0; i < count; ++i) {
            const WallResponse::Wall wall = responses[i].of(machine.sample, {&m_measured[i].speedRpm, 1}).front();
            machine.missesUm[i] = readingsUm[i] - wall.errors.front() / units::um;
            machine.sizesUm[i] = missedShare * wall.motion / units::um;
        }
        // Student's t with 4 degrees of freedom, so that one wrong reading rules nothing out.
        const Eigen::MatrixXd usual = covarianceFor(machine.sizesUm);
        logWeights[index] = -choleskyFactor(usual).diagonal().array().log().sum() -
                            (2 + static_cast<double>(count) / 2) *
                                std::log1p(machine.missesUm.dot(solveSymmetric(usual, machine.missesUm).col(0)) / 4);
        // A large miss shows that the model misses more than usual there.
        machine.sizesUm = machine.sizesUm.cwiseMax(2 * machine.missesUm.cwiseAbs());
        machine.precision = solveSymmetric(covarianceFor(machine.sizesUm), Eigen::MatrixXd::Identity(count, count));
    });
    const std::vector<Machine> candidates = std::exchange(m_machines, {});
    for (const std::size_t index : evenlyWeighted(normalise(logWeights).weights, samples))
        m_machines.push_back(candidates[index]);
}

std::vector<WallForecast::Walls> WallForecast::at(const Engagement& engagement, double depthMm,
                                                  const std::vector<double>& speedsRpm, int heights,
                                                  const TaskControl& control) const {
    const WallResponse response({m_tool, engagement}, depthMm * units::mm,
                                heights > 1 ? evenlySpaced({0, depthMm * units::mm}, heights) : std::vector{0.0},
                                std::ranges::min(speedsRpm), m_highestOmega);
    Eigen::MatrixXd nearness(m_measured.size(), speedsRpm.size());
    for (Eigen::Index i = 0; i < nearness.size(); ++i)
        nearness(i) =
            nearnessOfWalls(m_measured[i % nearness.rows()], {{speedsRpm[i / nearness.rows()], depthMm}, engagement});
    std::vector<Walls> all(speedsRpm.size(), Walls(m_machines.size()));
    parallelFor(m_machines.size(), control, [&](std::size_t index) {
        const Machine& machine = m_machines[index];
        Eigen::Index speed = 0;
        for (WallResponse::Wall& wall : response.of(machine.sample, speedsRpm)) {
            double sizeUm = missedShare * wall.motion / units::um;
            double shiftUm = 0;
            double explained = 0;
            if (!m_measured.empty()) {
                const Eigen::VectorXd near = nearness.col(speed).cwiseProduct(machine.sizesUm);
                sizeUm = std::max(sizeUm, near.maxCoeff());
                const Eigen::VectorXd shared = (sizeUm * near).array() + sharedMissUm * sharedMissUm;
                const Eigen::VectorXd weights = machine.precision * shared;
                shiftUm = weights.dot(machine.missesUm);
                explained = weights.dot(shared);
            }
            for (double& error : wall.errors) error = error / units::um + shiftUm;
            const double sd = std::sqrt(std::max(sharedMissUm * sharedMissUm + sizeUm * sizeUm - explained, 0.0) +
                                        std::pow(scatterUm(wall.errors.front()), 2));
            all[speed++][index] = {std::move(wall.errors), sd};
        }
    });
    return all;
}

}  // namespace lobewise
