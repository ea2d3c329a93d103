#include "engine/milling/service/tool_change.h"

#include "engine/base/parallel.h"
#include "engine/identification/modal_problem.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/assembly_model.h"
#include "engine/results/receptance.h"

namespace lobewise {
namespace {

/// The normal scores of an assembly's factors, and the modes of its nose.
struct AssemblyFit {
    Eigen::VectorXd scores;
    FittedModes nose;
};

/// On a rigid nose. Scores that are missing are 0; `drawn` gets their full number.
Assembly assemblyOf(const Project& project, const Eigen::VectorXd& scores, Eigen::Index* drawn = nullptr) {
    ToolAssembly given = jobOf(project)->assembly;
    given.taper = Taper::Rigid;
    given.spindleModes.clear();
    Eigen::Index next = 0;
    Assembly assembly(given, millingOf(project).tool.diameterMm, jobOf(project)->machine.kind,
                      [&](double sd) { return ++next > scores.size() ? 1 : std::exp(sd * scores(next - 1)); });
    if (drawn != nullptr) *drawn = next;
    return assembly;
}

/// Least squares on the logarithm of the receptance, which finds a peak from further away than its value does.
class AssemblyProblem {
public:
    AssemblyProblem(const Project& known, const FittedModes& modes, TaskControl control)
        : m_known(known), m_control(std::move(control)) {
        const auto [lowest, highest] = std::ranges::minmax(modes, {}, &FittedMode::frequencyHz);
        m_hz = logSpaced({0.6 * lowest.frequencyHz, 1.3 * highest.frequencyHz}, 1.06);
        for (const FittedMode& mode : modes) {
            for (const double offset : {-2.0, -1.0, -0.4, 0.0, 0.4, 1.0, 2.0})
                m_hz.push_back(mode.frequencyHz * std::exp(offset * mode.dampingRatio));
        }
        // Antiresonances and small modes hardly matter for chatter.
        m_floor = {0, -0.15 * std::ranges::max(modes, {}, &FittedMode::peak).peak()};
        for (const double hz : m_hz) m_wanted.push_back(receptanceOf(modes, hz) + m_floor);
    }

    /// The root mean square of the misses, as a share.
    [[nodiscard]] double misfit(const AssemblyFit& at) const {
        return std::sqrt(misses(at).head(2 * std::ssize(m_hz)).squaredNorm() / static_cast<double>(m_hz.size())) /
               weight;
    }

    [[nodiscard]] double cost(const AssemblyFit& at) const { return misses(at).squaredNorm(); }

    [[nodiscard]] Quadratic near(const AssemblyFit& at) const {
        constexpr double step = 1e-4;
        const Eigen::VectorXd here = misses(at);
        Eigen::MatrixXd jacobian = Eigen::MatrixXd::Zero(here.size(), at.scores.size() + 3 * std::ssize(at.nose));
        parallelFor(at.scores.size(), m_control, [&](std::size_t index) {
            const auto column = static_cast<Eigen::Index>(index);
            AssemblyFit other = at;
            other.scores(column) += step;
            jacobian.col(column) = (misses(other) - here) / step;
        });
        const Assembly assembly = assemblyOf(m_known, at.scores);
        for (Eigen::Index i = 0; i < std::ssize(m_hz); ++i) {
            const std::complex<double> nose = receptanceOf(at.nose, m_hz[i]);
            const std::complex<double> miss(here(2 * i), here(2 * i + 1));
            const std::complex<double> byNose = (missAt(assembly, i, nose * (1 + step)) - miss) / (nose * step);
            for (Eigen::Index k = 0; k < 3 * std::ssize(at.nose); ++k) {
                const std::complex<double> slope = byNose * slopesOf(at.nose[k / 3], m_hz[i]).at(k % 3);
                jacobian.block<2, 1>(2 * i, at.scores.size() + k) << slope.real(), slope.imag();
            }
        }
        return {jacobian.transpose() * jacobian, -jacobian.transpose() * here};
    }

    [[nodiscard]] static AssemblyFit moved(const AssemblyFit& at, const Eigen::VectorXd& step) {
        const Eigen::Index count = at.scores.size();
        return {at.scores + step.head(count).cwiseMax(-1).cwiseMin(1),
                ModalProblem::moved(at.nose, step.tail(step.size() - count))};
    }

private:
    static constexpr double weight = 10;  ///< Of a miss, against a score.

    [[nodiscard]] std::complex<double> missAt(const Assembly& assembly, Eigen::Index i,
                                              std::complex<double> nose) const {
        return weight * std::log((assembly.tipAt(m_hz[i], nose)[0] + m_floor) / m_wanted[i]);
    }

    [[nodiscard]] Eigen::VectorXd misses(const AssemblyFit& at) const {
        const Assembly assembly = assemblyOf(m_known, at.scores);
        Eigen::VectorXd values(2 * std::ssize(m_hz) + at.scores.size());
        for (Eigen::Index i = 0; i < std::ssize(m_hz); ++i) {
            const std::complex<double> miss = missAt(assembly, i, receptanceOf(at.nose, m_hz[i]));
            values.segment<2>(2 * i) << miss.real(), miss.imag();
        }
        values.tail(at.scores.size()) = at.scores;
        return values;
    }

    const Project& m_known;
    TaskControl m_control;
    std::vector<double> m_hz;
    std::complex<double> m_floor;
    std::vector<std::complex<double>> m_wanted;
};

/// The mode that is most like the tool's own on a rigid nose may be that one. All others start as modes of the nose.
std::vector<AssemblyFit> startsFor(const Project& known, const FittedModes& modes, const TaskControl& control) {
    Eigen::Index count = 0;
    const Assembly clamped = assemblyOf(known, {}, &count);
    const FittedMode own = std::ranges::max(clamped.modes(1, 0, control), {}, &FittedMode::peak);
    const auto likest = std::ranges::min_element(modes, {}, [&](const FittedMode& mode) {
        return std::abs(std::log(mode.frequencyHz / own.frequencyHz)) +
               0.2 * std::abs(std::log(mode.peak() / own.peak()));
    });
    std::vector<AssemblyFit> starts(2, {Eigen::VectorXd::Zero(count), {}});
    for (const FittedMode& mode : modes) {
        constexpr double trial = 1e-11;
        const double gain =
            std::abs(clamped.tipAt(mode.frequencyHz, trial)[0] - clamped.tipAt(mode.frequencyHz, 0)[0]) / trial;
        const FittedMode ofNose{mode.frequencyHz, mode.stiffness * std::clamp(gain, 1.0, 30.0), mode.dampingRatio};
        starts[0].nose.push_back(ofNose);
        if (&mode != &*likest) starts[1].nose.push_back(ofNose);
    }
    return starts;
}

}  // namespace

Parsed<ModalPrior> modesAfterChange(const Project& known, const Project& changed, const TaskControl& control) {
    const bool pivots = std::ranges::any_of(
        known.modes, [](const Mode& mode) { return millingOf(mode).body == Body::Tool && millingOf(mode).pivotMm; });
    Parsed<ModalPrior> prior;
    double worst = 0;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const FittedModes modes = modesUnder({.axis = axis}, known);
        if (modes.empty()) continue;
        const AssemblyProblem problem(known, modes, control.quiet());
        std::vector<AssemblyFit> found = startsFor(known, modes, control.quiet());
        for (AssemblyFit& each : found) each = minimised(problem, each, 0.001);
        const AssemblyFit best =
            std::ranges::min(found, {}, [&](const AssemblyFit& each) { return problem.cost(each); });
        worst = std::max(worst, problem.misfit(best));
        Assembly assembly = assemblyOf(changed, best.scores);
        assembly.setSpindle(best.nose);
        for (const FittedMode& mode : assembly.modes(8, 0, control.quiet())) {
            const MillingMode place{Body::Tool, axis,
                                    pivots ? std::optional(assembly.pivotMm(mode.frequencyHz)) : std::nullopt};
            prior.value.modes.push_back(priorOfFit({&mode, 1}, Body::Tool, place).modes.front());
        }
    }
    if (worst > 0.25)
        prior.warnings.push_back(translate("Engine",
                                           "A tool and holder of this size explain the known modes only within %1 %, "
                                           "so the changed limit is rough. Check the job's dimensions.")
                                     .arg(std::round(100 * worst)));
    return prior;
}

}  // namespace lobewise
