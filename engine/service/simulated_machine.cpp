#include "engine/service/simulated_machine.h"

#include "engine/base/random_stream.h"
#include "engine/model/depth_range.h"
#include "engine/model/loads.h"
#include "engine/model/units.h"
#include "engine/physics/physics_choice.h"

namespace lobewise {

SimulatedMachine::SimulatedMachine(const Project& project, const std::vector<double>& place)
    : m_project(fixedAt(project, ParameterSpace(project).fromStandardNormal(place))),
      m_machine(ParameterSpace(m_project).nominalMachine()),
      m_solver(physicsOf(m_project).makeSolver(solverFor(m_project, SolverKind::Auto, {}), Accuracy::Sampling)) {}

std::vector<double> SimulatedMachine::draw(const Project& project, std::uint64_t seed, std::size_t index,
                                           bool outside) {
    RandomStream random(seed, std::uint64_t{1} << 40, index);
    std::vector<double> place(ParameterSpace(project).dimension());
    for (double& value : place) value = random.normal();
    if (!outside || place.empty()) return place;
    const std::size_t first = random.bits() % place.size();
    const std::size_t second = (first + 1 + random.bits() % std::max<std::size_t>(place.size() - 1, 1)) % place.size();
    place[second] = std::copysign(2.0, place[second]);
    place[first] = std::copysign(random.uniform(3, 4), place[first]);
    return place;
}

Cut SimulatedMachine::cut(const CutPoint& point, bool listening, const JobControl& control) const {
    const Interval depthsMm = m_project.range.depthMm.hull({point.depthMm, point.depthMm});
    const DepthProfile profile =
        m_solver->solve(makeQuery(m_project, point.speedRpm, depthsMm), {&m_machine, 1}, control).front();
    Cut cut = makeCut(point, profile.stableAt(point.depthMm * units::mm) ? CutResult::Stable : CutResult::Unstable);
    cut.note = "simulated";
    if (listening) physicsOf(m_project).listenTo(cut, m_project, m_machine, control);
    return cut;
}

double SimulatedMachine::bestRemovalRate(const JobControl& control) const {
    // The range of a job grows with the cuts, up to the flutes.
    Range range = m_project.range;
    if (rangeFollowsCuts(m_project)) range = {range.speedRpm, {0, deepestRangeMm(m_project)}, range.speedPoints, 1001};
    const Loads loads(m_project, m_machine);
    const std::vector<double> speedsRpm = range.speedsRpm();
    const std::vector<double> depthsMm = range.depthsMm();
    double best = 0;
    for (auto speedRpm = speedsRpm.rbegin();
         speedRpm != speedsRpm.rend() &&
         m_project.removalRateCm3Min({*speedRpm, depthsMm.back()}, m_project.engagement()) > best;
         ++speedRpm) {
        const DepthProfile profile =
            m_solver->solve(makeQuery(m_project, *speedRpm, range.depthMm), {&m_machine, 1}, control).front();
        const double allowedMm = loads.deepestAt(*speedRpm).depthMm;
        for (const double depthMm : depthsMm) {
            if (depthMm <= allowedMm && profile.stableAt(depthMm * units::mm))
                best = std::max(best, m_project.removalRateCm3Min({*speedRpm, depthMm}, m_project.engagement()));
        }
    }
    return best;
}

}  // namespace lobewise
