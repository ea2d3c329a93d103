#include "tests/support/cases.h"

#include <limits>

#include "engine/base/text.h"
#include "engine/io/files.h"
#include "engine/io/project_file.h"
#include "engine/io/table/cut_table.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise::testing {
namespace {

Tool randomTool(RandomStream& random) {
    Tool tool;
    tool.diameterMm = random.uniform(8, 25);
    tool.teeth = static_cast<int>(random.uniform(1, 6));
    if (random.uniform() < 0.5) tool.helixDeg = random.uniform(10, 45);
    if (tool.teeth > 1 && random.uniform() < 0.3) {
        const double shift = random.uniform(0.03, 0.2) * 360 / tool.teeth;
        tool.pitchDeg.assign(tool.teeth, 360.0 / tool.teeth);
        for (int tooth = 0; tooth < tool.teeth / 2 * 2; ++tooth)
            tool.pitchDeg[tooth] += tooth % 2 == 0 ? shift : -shift;
    }
    return tool;
}

}  // namespace

std::string dataPath(const std::string& name) {
    return LOBEWISE_TEST_DATA "/" + name;
}

Project loadCase(const std::string& name, const std::vector<std::string>& overrides) {
    return readProject(dataPath(name + ".lobewise"), overrides).value;
}

Project loadCaseWithCuts(const std::string& name, const std::string& table) {
    Project project = loadCase(name);
    project.cuts = readCutTable(dataPath(table + ".csv")).value;
    return project;
}

std::vector<std::map<std::string, std::string>> expectedRows(const std::string& name) {
    const std::vector<std::string> lines = split(trimmed(readTextFile(dataPath(name)).value), '\n');
    const std::vector<std::string> header = split(trimmed(lines.front()), ',');
    std::vector<std::map<std::string, std::string>> rows(lines.size() - 1);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const std::vector<std::string> cells = split(trimmed(lines[row + 1]), ',');
        for (std::size_t i = 0; i < header.size(); ++i) rows[row][header[i]] = cells.at(i);
    }
    return rows;
}

StabilityQuery queryAt(const Project& project, double speedRpm) {
    return makeQuery(project, speedRpm, project.range.depthMm);
}

DepthProfile profileAt(const Solver& solver, const Project& project, double speedRpm) {
    const ParameterSample machine = ParameterSpace(project).nominalSample();
    return solver.solve(queryAt(project, speedRpm), {&machine, 1}, {}).front();
}

double limitMm(const DepthProfile& profile) {
    return profile.transitions.empty() ? std::numeric_limits<double>::infinity()
                                       : profile.transitions.front().depth / units::mm;
}

double logUniform(RandomStream& random, double low, double high) {
    return std::exp(random.uniform(std::log(low), std::log(high)));
}

Project randomProject(RandomStream& random) {
    Project project;
    millingOf(project).tool = randomTool(random);
    const double immersion = random.uniform() < 0.15 ? 1 : logUniform(random, 0.02, 1);
    millingOf(project).engagement = {random.uniform() < 0.5 ? MillingDirection::Up : MillingDirection::Down,
                                     immersion * millingOf(project).tool.diameterMm, 0.05};
    const double ks = logUniform(random, 700, 3000);
    project.force.quantities = {{Field::Ks, Quantity::fixed(ks)},
                                {Field::Beta, Quantity::fixed(random.uniform(55, 78))}};
    if (random.uniform() < 0.3)
        project.force.quantities[Field::ProcessDamping] = Quantity::fixed(ks * random.uniform(20, 200));

    const double frequencyHz = logUniform(random, 150, 2500);
    double weakest = std::numeric_limits<double>::infinity();
    project.modes.resize(static_cast<std::size_t>(random.uniform(1, 5)));
    for (Mode& mode : project.modes) {
        millingOf(mode).body = random.uniform() < 0.7 ? Body::Tool : Body::Workpiece;
        millingOf(mode).axis = random.uniform() < 0.5 ? Axis::X : Axis::Y;
        const double stiffness = logUniform(random, 2, 40);
        const double damping = logUniform(random, 0.008, 0.07);
        mode.quantities = {{Field::Frequency, Quantity::fixed(frequencyHz * logUniform(random, 0.6, 1.6))},
                           {Field::Stiffness, Quantity::fixed(stiffness)},
                           {Field::DampingRatio, Quantity::fixed(damping)}};
        weakest = std::min(weakest, 2 * stiffness * damping);
    }
    const double firstLobeRpm = 60 * frequencyHz / millingOf(project).tool.teeth;
    const double teethInCut = millingOf(project).tool.teeth * std::acos(1 - 2 * immersion) / units::turn;
    project.range.speedRpm = {firstLobeRpm / 12, 1.5 * firstLobeRpm};
    project.range.depthMm = {0, std::min(60.0, random.uniform(6, 20) * 1000 * weakest / (ks * teethInCut))};
    validate(project);
    return project;
}

Mode fixedMode(Axis axis, double hz, double stiffnessNUm, double dampingRatio) {
    return {{{{Field::Frequency, Quantity::fixed(hz)},
              {Field::Stiffness, Quantity::fixed(stiffnessNUm)},
              {Field::DampingRatio, Quantity::fixed(dampingRatio)}}},
            MillingMode{Body::Tool, axis}};
}

Project withRandomShape(Project project, RandomStream& random) {
    Tool& tool = millingOf(project).tool;
    const std::uint64_t kind = random.bits() % 3;
    tool.cornerRadiusMm = tool.diameterMm * (kind == 0 ? 0.5 : random.uniform(0.02, 0.3));
    tool.leadAngleDeg = kind == 2 ? random.uniform(30, 80) : 90;
    Mode axial = project.modes.front();
    axial.quantities[Field::Frequency].mean *= random.uniform(0.7, 1.4);
    axial.quantities[Field::Stiffness].mean *= random.uniform(1, 6);
    millingOf(axial).axis = Axis::Z;
    project.modes.push_back(axial);
    return project;
}

}  // namespace lobewise::testing
