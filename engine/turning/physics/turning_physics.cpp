
#include <algorithm>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/inference/physics.h"
#include "engine/turning/physics/pole_evidence.h"
#include "engine/turning/physics/residual_likelihood.h"
#include "engine/turning/physics/turning_analysis.h"
#include "engine/turning/physics/turning_cut.h"
#include "engine/turning/physics/turning_solver.h"

namespace lobewise {

namespace {

class TurningPhysics : public Physics {
public:
    [[nodiscard]] SolverChoice chooseSolver(SolverKind wanted, const Project& /*project*/,
                                            std::span<const ParameterSample> /*machines*/,
                                            const TaskControl& /*control*/) const override {
        if (wanted == SolverKind::TimeDomain)
            throw InputError(optionName("solver"), translate("Engine", "the time-domain solver is for milling only"));
        // The force does not vary in time, so zero-order and Floquet both come down to the exact equation.
        return {.kind = SolverKind::Exact,
                .reason = translate("Engine", "The exact characteristic equation of turning.")};
    }
    [[nodiscard]] bool chooses(SolverKind kind) const override { return kind == SolverKind::Exact; }
    [[nodiscard]] SolverPtr makeSolver(const SolverChoice& /*choice*/, Accuracy accuracy) const override {
        return std::make_shared<TurningSolver>(accuracy);
    }

    [[nodiscard]] std::vector<MeasurementPtr> measurementsOf(const Project& project, const std::vector<Cut>& cuts,
                                                             bool /*simulate*/) const override {
        const ParameterSample nominal = ParameterSpace(project).nominalSample();
        std::vector<MeasurementPtr> measured;
        for (const Cut& cut : cuts) {
            const std::optional<PoleEvidence> pole =
                cut.result == CutResult::Unstable ? std::nullopt : PoleEvidence::of(project, cut, nominal);
            measured.push_back(pole ? std::make_shared<PoleEvidence>(*pole) : nullptr);
        }
        return measured;
    }

    [[nodiscard]] std::function<double(const ParameterSample&)> poleResidual(const Project& project,
                                                                             double alpha) const override {
        std::vector<Cut> cuts = project.cutsInOrder();
        std::erase_if(cuts, [](const Cut& cut) { return cut.result == CutResult::Unstable; });
        return [residual = ResidualLikelihood(cuts, ParameterSpace(project).nominalSample(), alpha)](
                   const ParameterSample& sample) { return residual.logLikelihood(sample); };
    }
    [[nodiscard]] Findings describe(const Project& project, const WeightedSamples& posterior,
                                    const TaskControl& control) const override {
        return describeTurning(project, posterior, control);
    }
    [[nodiscard]] Messages warnAbout(const ParameterSample& nominal) const override {
        const auto regenerates = [&](const Oscillator& mode) {
            return std::abs(TurningCut::gainOf(nominal, mode)) * mode.mass() > 1e-6 * nominal.ktc;
        };
        if (std::ranges::any_of(nominal.modes, regenerates)) return {};
        return {translate("Engine",
                          "No mode both feels the force and moves in the feed direction, so every cut shows as stable. "
                          "Check the shapes and angles.")};
    }

    void listenTo(Cut& cut, const Project& /*project*/, const ParameterSample& machine,
                  const TaskControl& /*control*/) const override {
        if (cut.result != CutResult::Stable) return;
        const Pole pole = TurningCut(machine, cut.speedRpm).dominantPole(cut.depthMm * units::mm);
        cut.pole = {roundToDigits(pole.frequencyHz(), 6), roundToDigits(pole.dampingRatio(), 3)};
    }
};

}  // namespace

const Physics& physicsFor(const Turning& /*setup*/) {
    static const TurningPhysics physics;
    return physics;
}

}  // namespace lobewise
