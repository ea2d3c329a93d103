#include "engine/physics/physics_choice.h"

#include "engine/milling/physics/milling_physics.h"
#include "engine/turning/physics/turning_physics.h"

namespace lobewise {

const Physics& physicsOf(const Project& project) {
    return std::visit([](const auto& setup) -> const Physics& { return physicsFor(setup); }, project.setup);
}

SolverChoice solverFor(const Project& project, SolverKind wanted, const JobControl& control) {
    const ParameterSpace space(project);
    std::vector<Machine> machines =
        machinesAt(space, priorSamples(space.dimension(), space.dimension() > 0 ? 4 : 0, 1));
    machines.insert(machines.begin(), space.nominalMachine());
    return physicsOf(project).chooseSolver(wanted, project, machines, control);
}

}  // namespace lobewise
