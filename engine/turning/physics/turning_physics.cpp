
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
            throw InputError("--solver", translate("Engine", "the time-domain solver is for milling only"));
        // The force does not vary in time, so zero-order and Floquet both come down to the exact equation.
        return {.kind = SolverKind::Exact,
                .reason = translate("Engine", "The exact characteristic equation of turning.")};
    }
    [[nodiscard]] bool chooses(SolverKind kind) const override { return kind == SolverKind::Exact; }
    [[nodiscard]] SolverPtr makeSolver(const SolverChoice& /*choice*/, Accuracy accuracy) const override {
        return std::make_shared<TurningSolver>(accuracy);
    }

    void validate(const LearnOptions& options) const override {
        if (options.separateAtRpm) throw InputError("--separate-at", translate("Engine", "this is for milling only"));
    }
    void adjust(Effort& effort, const LearnOptions& options) const override {
        if (options.draft || effort.accuracy == Accuracy::Survey) return;
        // Poles give a narrow posterior, which needs more mixing to find and fewer machines to map.
        effort.smc.mixing = 1.2;
        effort.perSpeed = {0, std::min<std::size_t>(options.samples.value_or(1024), 1024)};
    }
    [[nodiscard]] MeasuredEvidence evidenceOf(const Project& project, std::vector<Cut> cuts,
                                              const Likelihood& likelihood, bool /*simulate*/) const override {
        const ParameterSample nominal = ParameterSpace(project).nominalSample();
        MeasuredEvidence evidence{std::move(cuts)};
        for (Cut& cut : evidence.cuts) {
            if (cut.result == CutResult::Unstable) cut.pole.reset();
            cut.chatterHz = cut.metricUm = cut.powerW = std::nullopt;  // There is no simulation to compare them with.
        }
        if (likelihood.kind == LikelihoodKind::Residual) {
            evidence.logOfOthers = [residual =
                                        ResidualLikelihood(evidence.cuts, nominal, likelihood.alpha.value_or(1))](
                                       const ParameterSample& machine) { return residual.logLikelihood(machine); };
            std::erase_if(evidence.cuts, [](const Cut& cut) { return cut.pole.has_value(); });
        }
        for (const Cut& cut : evidence.cuts) {
            const std::optional<PoleEvidence> pole = PoleEvidence::of(project, cut, nominal);
            evidence.measured.push_back(pole ? std::make_shared<PoleEvidence>(*pole) : nullptr);
        }
        return evidence;
    }
    [[nodiscard]] Findings describe(const Project& project, const WeightedMachines& posterior,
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
