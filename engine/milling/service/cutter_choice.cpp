#include "engine/milling/service/cutter_choice.h"

#include "engine/milling/model/milling_project.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"
#include "engine/results/receptance.h"
#include "engine/service/what_if.h"

namespace lobewise {
namespace {

/// After Budak: neighbouring pitches differ by about half a wave of the chatter. They alternate, or with odd teeth
/// rise. In half degrees.
std::vector<double> pitchesAgainst(double omega, double speedRpm, int teeth) {
    const double half = 180 * (units::turn * speedRpm / units::minute) / omega;
    const double stepDeg = teeth % 2 == 0
                               ? std::round(std::min(half, 120.0 / teeth))
                               : std::round(2 * std::min(half * (teeth - 1) / teeth, 240.0 / teeth / (teeth - 1))) / 2;
    std::vector<double> pitchesDeg(stepDeg > 0 ? teeth : 0);
    for (int i = 0; i < std::ssize(pitchesDeg); ++i)
        pitchesDeg[i] =
            std::round(100 * (360.0 / teeth + stepDeg * (teeth % 2 == 0 ? i % 2 - 0.5 : i - (teeth - 1) / 2.0))) / 100;
    return pitchesDeg;
}

void rateCutter(RankedCutter& cutter, const Project& project, const ParameterSample& machine) {
    const Loads loads(project, machine);
    // Pearson and Tukey's weights give the mean from the median and the ends of the band.
    for (const auto& [curve, weight] :
         {std::pair(&cutter.limit.lowMm, 0.185), {&cutter.limit.highMm, 0.185}, {&cutter.limit.medianMm, 0.63}}) {
        double most = 0;
        for (std::size_t i = 0; i < curve->size(); ++i) {
            const double speedRpm = cutter.limit.speedsRpm[i];
            const CutPoint point{speedRpm, std::min((*curve)[i], loads.deepestAt(speedRpm).depthMm)};
            const double rate = project.removalRateCm3Min(point, project.engagement());
            if (rate > most) std::tie(most, cutter.point) = std::pair(rate, point);
        }
        cutter.rateCm3Min += weight * most;
    }
}

}  // namespace

std::vector<RankedCutter> rankCutters(const Analysis& known, Interval speedsRpm, const TaskControl& control) {
    const Project present = withoutCuts(known.project);
    validateProcess(present, Milling::process());
    validateSpan(speedsRpm, limits::speedRpm, optionName("speed_range"));
    const ParameterSample machine = ParameterSpace(medianProject(known)).nominalSample();
    const double omega = std::ranges::min(machine.modes, {}, [](const Oscillator& mode) {
                             return mode.stiffness * mode.dampingRatio;
                         }).omega;
    const Tool& own = millingOf(present).tool;
    std::vector<Project> others;
    for (int teeth = std::max(own.teeth - 2, 2); teeth <= std::min(own.teeth + 2, static_cast<int>(limits::teeth.high));
         ++teeth) {
        for (const std::vector<double>& pitchesDeg :
             {std::vector<double>(), pitchesAgainst(omega, speedsRpm.high, teeth),
              pitchesAgainst(omega, speedsRpm.high / 2, teeth)}) {
            Project other = present;
            Tool& tool = millingOf(other).tool;
            std::tie(tool.teeth, tool.pitchDeg) = std::pair(teeth, pitchesDeg);
            tool.runoutUm.clear();
            if (jobOf(other) != nullptr) jobOf(other)->unevenPitch = false;
            if ((teeth != own.teeth || pitchesDeg != own.pitchDeg) && std::ranges::count(others, other) == 0)
                others.push_back(other);
        }
    }
    std::vector<RankedCutter> ranked{{.tool = own,
                                      .limit = presentLimit(known, evenlySpaced(speedsRpm, 41), control.part(0, 0.1)),
                                      .present = true}};
    rateCutter(ranked.front(), present, machine);
    const std::vector<LimitCurves> bands = limitsIf(known, others, ranked.front().limit, control.part(0.1, 1));
    for (std::size_t i = 0; i < others.size(); ++i)
        rateCutter(ranked.emplace_back(RankedCutter{.tool = millingOf(others[i]).tool, .limit = bands[i]}), others[i],
                   machine);
    std::ranges::stable_sort(ranked, std::greater(), &RankedCutter::rateCm3Min);
    return ranked;
}

}  // namespace lobewise
