#include "engine/physics/physics_choice.h"

namespace lobewise {

/// Each process defines its physicsFor(). The linker names one that is missing.
template <class Own>
const Physics& physicsOfSetup(const Own& setup) {
    // NOLINTNEXTLINE(readability-redundant-declaration): it is only where the definition shares this unit.
    const Physics& physicsFor(const Own&);
    return physicsFor(setup);
}

const Physics& physicsOf(const Project& project) {
    return std::visit([](const auto& setup) -> const Physics& { return physicsOfSetup(setup); }, project.setup);
}

SolverChoice solverFor(const Project& project, SolverKind wanted, const TaskControl& control) {
    const ParameterSpace space(project);
    std::vector<ParameterSample> machines =
        samplesAt(space, priorSamples(space.dimension(), space.dimension() > 0 ? 4 : 0, 1));
    machines.insert(machines.begin(), space.nominalSample());
    return physicsOf(project).chooseSolver(wanted, project, machines, control);
}

}  // namespace lobewise
