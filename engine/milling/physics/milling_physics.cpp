
#include <cmath>

#include "engine/base/input_error.h"
#include "engine/inference/physics.h"
#include "engine/milling/model/milling_project.h"

#include "engine/base/normal.h"
#include "engine/milling/physics/milling_solvers.h"
#include "engine/milling/physics/time_domain/simulation.h"
#include "engine/milling/physics/vibration_evidence.h"
#include "engine/milling/physics/wall_response.h"
#include "engine/model/units.h"

namespace lobewise {

namespace {

class MillingMeasurement : public CutMeasurement {
public:
    MillingMeasurement(const Project& project, const Cut& cut, const ParameterSample& nominal,
                       std::optional<VibrationEvidence> vibration)
        : m_geometry(millingOf(project).tool, project.engagementOf(cut)),
          m_cut(cut),
          m_vibration(std::move(vibration)) {
        if (cut.wallErrorUm && cut.result == CutResult::Stable)
            m_wall.emplace(m_geometry, cut.depthMm * units::mm, std::vector{0.0}, cut.speedRpm,
                           WallResponse::highestOmegaFor(nominal));
    }

    [[nodiscard]] std::vector<Weight> weigh(std::span<const ParameterSample> machines,
                                            std::span<const DepthProfile> profiles,
                                            const TaskControl& control) const override {
        const std::vector<double> heard = m_vibration ? m_vibration->likelihoods(machines, profiles, control)
                                                      : std::vector<double>(machines.size(), 1);
        std::vector<Weight> weights(machines.size());
        for (std::size_t i = 0; i < machines.size(); ++i)
            weights[i] = {
                std::log(heard[i] * powerLikelihood(m_geometry, m_cut, machines[i]) * wallLikelihood(machines[i]))};
        return weights;
    }
    [[nodiscard]] double cost() const override { return (m_vibration ? m_vibration->cost() : 0) + (m_wall ? 1e-5 : 0); }

private:
    /// The model is right to about a fifth, and a reading may be wrong.
    [[nodiscard]] double wallLikelihood(const ParameterSample& machine) const {
        if (!m_wall) return 1;
        const double measuredUm = m_cut.wallErrorUm.value_or(0);
        const double errorUm = m_wall->of(machine, {&m_cut.speedRpm, 1}).front().errors.front() / units::um;
        return 0.01 + 0.99 * bellCurve(errorUm - measuredUm, std::hypot(2.5, 0.2 * measuredUm));
    }

    std::optional<WallResponse> m_wall;
    MillingGeometry m_geometry;
    Cut m_cut;
    std::optional<VibrationEvidence> m_vibration;
};

class MillingPhysics : public Physics {
public:
    [[nodiscard]] SolverChoice chooseSolver(SolverKind wanted, const Project& project,
                                            std::span<const ParameterSample> machines,
                                            const TaskControl& control) const override {
        return chooseMillingSolver(wanted, project, machines, control);
    }
    [[nodiscard]] bool chooses(SolverKind kind) const override { return kind != SolverKind::Exact; }
    [[nodiscard]] SolverPtr makeSolver(const SolverChoice& choice, Accuracy accuracy) const override {
        return makeMillingSolver(choice, accuracy);
    }

    [[nodiscard]] std::vector<MeasurementPtr> measurementsOf(const Project& project, const std::vector<Cut>& cuts,
                                                             bool simulate) const override {
        const ParameterSample nominal = ParameterSpace(project).nominalSample();
        std::vector<MeasurementPtr> measured;
        for (const Cut& cut : cuts) {
            const std::optional<VibrationEvidence> vibration =
                simulate ? VibrationEvidence::of(project, cut, nominal) : std::nullopt;
            measured.push_back(vibration || cut.powerW || cut.wallErrorUm
                                   ? std::make_shared<MillingMeasurement>(project, cut, nominal, vibration)
                                   : nullptr);
        }
        return measured;
    }

    void listenTo(Cut& cut, const Project& project, const ParameterSample& machine,
                  const TaskControl& control) const override {
        if (cut.result == CutResult::Stable) return;
        const StabilityQuery query = makeQuery(project, cut.speedRpm, {0, cut.depthMm});
        double hz = simulate(query, machine, {}, control).chatterHz.value_or(0);
        // Just above its limit, a cut can take longer to ring up than the simulation lasts.
        if (hz < 1) {
            const DepthProfile profile =
                makeMillingSolver({}, Accuracy::Reference)->solve(query, {&machine, 1}, control).front();
            if (!profile.transitions.empty()) hz = profile.transitions.back().chatter.value_or(Chatter()).frequencyHz;
        }
        if (hz >= 1) cut.chatterHz = std::round(hz);
    }
};

}  // namespace

const Physics& physicsFor(const Milling& /*setup*/) {
    static const MillingPhysics physics;
    return physics;
}

}  // namespace lobewise
