#include "tests/support/finishing_cases.h"

#include "engine/milling/model/milling_project.h"
#include "tests/support/cases.h"

namespace lobewise::testing {

Project wallCase() {
    Project project;
    millingOf(project).tool = {12.7, 4};
    millingOf(project).engagement = {MillingDirection::Down, 6.35, 0.1};
    project.force.quantities = {{Field::Ktc, Quantity::fixed(700)}, {Field::Knc, Quantity::fixed(210)}};
    project.modes = {fixedMode(Axis::X, 500, 8, 0.02), fixedMode(Axis::Y, 500, 8, 0.02)};
    project.range.speedRpm = {5000, 10000};
    project.range.depthMm = {0, 6};
    return project;
}

Project shapeCase(double cornerRadiusMm, double axialNUm) {
    Project project = wallCase();
    millingOf(project).tool = {.diameterMm = 12, .teeth = 2, .cornerRadiusMm = cornerRadiusMm};
    millingOf(project).engagement.radialDepthMm = 12;
    project.force.quantities = {{Field::Ktc, Quantity::fixed(800)}, {Field::Knc, Quantity::fixed(240)}};
    project.modes = {fixedMode(Axis::X, 900, 12, 0.03), fixedMode(Axis::Y, 950, 10, 0.03)};
    if (axialNUm > 0) project.modes.push_back(fixedMode(Axis::Z, 700, axialNUm, 0.04));
    project.range.speedRpm = {8000, 16000};
    return project;
}

}  // namespace lobewise::testing
