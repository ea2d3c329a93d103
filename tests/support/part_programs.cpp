#include "tests/support/part_programs.h"

#include "engine/base/number_text.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/units.h"

namespace lobewise::testing {
namespace {

std::string wordOf(char letter, double value) {
    return std::string(" ") + letter + formatNumber(std::round(1000 * value) / 1000);
}

std::string toolChange(int number, double diameterMm, double speedRpm) {
    const std::string tool = "T" + std::to_string(number);
    return "(" + tool + " D=" + formatNumber(diameterMm) + " CR=0 - flat end mill)\nG21 G90\n" + tool + " M6\nM3" +
           wordOf('S', speedRpm) + "\n";
}

}  // namespace

std::string programFor(double diameterMm, double speedRpm, const std::string& moves) {
    return toolChange(1, diameterMm, speedRpm) + moves + "\nM30\n";
}

std::string pocketProgram(const Project& project, const CutConditions& cut, int levels) {
    const double diameterMm = millingOf(project).tool.diameterMm;
    const auto to = [](double x, double y) { return "G1" + wordOf('X', x) + wordOf('Y', y) + "\n"; };
    std::string moves = wordOf('F', project.feedRateMmMin(cut.speedRpm, cut.engagement)) + "\n";
    for (int level = 0; level < levels; ++level) {
        moves += "G0 Z5\nG0 Y0" + wordOf('X', -diameterMm) + "\nG1" + wordOf('Z', -level * cut.depthMm) + "\nG1" +
                 wordOf('X', diameterMm) + wordOf('Z', -(level + 1) * cut.depthMm) + "\n" + to(-diameterMm, 0);
        for (int ring = 1; ring * cut.engagement.radialDepthMm <= 2.5 * diameterMm; ++ring) {
            const double y = ring * cut.engagement.radialDepthMm;
            const double x = diameterMm + y;
            moves += to(-x, -y) + to(x, -y) + to(x, y) + to(-x, y) + to(-x, -y);
        }
    }
    return programFor(diameterMm, cut.speedRpm, moves + "G0 Z5");
}

StockShape pocketStock(const Project& project) {
    const double sideMm = 5 * millingOf(project).tool.diameterMm;
    return {{{{-sideMm, sideMm}, {-sideMm, sideMm}, {-200, 0}}}};
}

std::string loopingProgram(int moves) {
    constexpr int perLoop = 40;
    std::string text;
    for (int tool = 1; tool <= 5; ++tool) {
        const double diameterMm = 4 + 2 * tool;
        text += toolChange(tool, diameterMm, 8000) + "G0 Z5\nG0 X-20" + wordOf('Y', 40 * tool) + "\nG1 Z-6 F1500\n";
        for (int i = 0; i < moves / 5; ++i) {
            const double angle = units::turn * i / perLoop;
            text += wordOf('X', -15 + 0.08 * diameterMm * i / perLoop + 0.4 * diameterMm * std::cos(angle)) +
                    wordOf('Y', 40 * tool + 0.4 * diameterMm * std::sin(angle)) + "\n";
        }
        text += "G0 Z5\n";
    }
    return text + "M30\n";
}

ProgramSetup setupWith(const Project& project, const StockShape& stock) {
    return {.stock = stock, .jobs = {{1, {"job", project}}}};
}

}  // namespace lobewise::testing
