#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/json_output.h"
#include "app/cli/plot_file.h"
#include "app/cli/text_output.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/io/project_file.h"
#include "engine/io/sound_file.h"
#include "engine/milling/io/velocity_record.h"
#include "engine/milling/service/calibration.h"
#include "engine/milling/service/simulated_cuts.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

void requireTimeDomain(const Request& request) {
    if (request.learn.solver != SolverKind::Auto && request.learn.solver != SolverKind::TimeDomain)
        throw InputError("--solver", translate("Engine", "only the time-domain solver gives signals"));
}

std::string simulationOutput(const SimulatedCut& cut, bool json) {
    const Simulation& run = cut.run;
    Json peaks;
    Json lines;
    TextRows rows{{"Signal", "Peak velocity (mm/s)", "Chatter (Hz)"}};
    for (const Channel channel : allChannels) {
        const double peak = run.peakVelocity(channel) / units::mm;
        const std::optional<double> hz = run.chatterHzIn(run.velocity(channel));
        peaks[nameOf(channel)] = rounded(peak);
        lines[nameOf(channel)] = rounded(hz);
        if (peak > 0) rows.push_back({nameOf(channel), formatNumber(peak, 3), hz ? formatNumber(*hz, 5) : "-"});
    }
    if (json) {
        return formatJson({{"stable", run.stable},
                           {"period", run.period > 0 ? Json(run.period) : Json()},
                           {"metric_um", rounded(run.metric / units::um)},
                           {"chatter_hz", rounded(run.chatterHz)},
                           {"peak_velocity_mm_s", peaks},
                           {"velocity_chatter_hz", lines},
                           {"blew_up", run.blewUp},
                           {"warnings", textsOf(cut.warnings)}});
    }
    std::string verdict = run.stable       ? "Stable"
                          : run.period > 1 ? "Period-" + std::to_string(run.period) + " chatter"
                                           : "Chatter";
    if (run.chatterHz) verdict += " at " + formatNumber(*run.chatterHz, 5) + " Hz";
    return verdict + "; the motion differs by " + formatNumber(run.metric / units::um, 3) +
           " um from one period to the next.\n\n" + aligned(rows);
}

std::string proposeCut(const Request& request) {
    const auto cut = solve(request, [&](const Project& project, const TaskControl& control) {
        return Parsed<std::optional<CalibrationCut>>{proposeCalibrationCut(project, request.channel, control), {}};
    });
    if (request.json) {
        Json next;
        if (cut.value)
            next = {{"speed_rpm", cut.value->speedRpm},
                    {"depth_mm", cut.value->depthMm},
                    {"sensitivity", rounded(cut.value->sensitivity)},
                    {"peak_velocity_mm_s", rounded(cut.value->peakMmS)}};
        return formatJson({{"next", next}, {"warnings", textsOf(cut.warnings)}});
    }
    if (!cut.value)
        return "No cut in the range chatters in a way that depends on the process damping. Try a deeper range.\n";
    return "Measure " + std::string(nameOf(request.channel)) + " at " + pointText(*cut.value) +
           ". It will chatter, at about " + formatNumber(cut.value->peakMmS, 2) +
           " mm/s, and 1 % more damping lowers that by about " + formatNumber(cut.value->sensitivity, 2) + " %.\n";
}

std::string calibrationOutput(const Calibration& result, bool json) {
    const std::optional<double> value = result.processDamping;
    if (json) {
        Json sweep = Json::array();
        for (const SweepPoint& point : result.sweep)
            sweep.push_back({{"process_damping_n_m", point.processDamping},
                             {"peak_velocity_mm_s", rounded(point.peakMmS)},
                             {"stable", point.stable}});
        const Json prior{{"distribution", nameOf(result.prior().distribution)},
                         {"mean", result.prior().mean},
                         {"sd", result.prior().sd}};
        return formatJson({{"process_damping_n_m", rounded(value)},
                           {"interval_n_m", value ? Json{result.interval.low, result.interval.high} : Json()},
                           {"prior", value ? prior : Json()},
                           {"peak_velocity_mm_s", rounded(result.test.peakMmS)},
                           {"sweep", sweep},
                           {"warnings", textsOf(result.warnings)}});
    }
    if (!value) return "This cut gives no value for the process damping.\n";
    return "Process damping: " + formatNumber(*value) + " N/m. Values from " + formatNumber(result.interval.low) +
           " to " + formatNumber(result.interval.high) + " match " + formatNumber(result.test.peakMmS, 3) +
           " mm/s within 20 %.\n";
}

}  // namespace

std::string runSimulate(const Request& request) {
    requireTimeDomain(request);
    const bool sound = lowerAscii(request.output).ends_with(".wav");
    if (!request.output.empty()) {
        if (!sound) requirePlottable(request);
        requireOutput(request, request.output);
    }
    const SimulatedCut cut = solve(request, [&](const Project& project, const TaskControl& control) {
        return simulateCut(project, {request.speedRpm.value_or(0), request.depthMm.value_or(0)}, control);
    });
    if (sound)
        writeWav(soundOf(cut.run), request.output);
    else if (!request.output.empty())
        writePlot(cut, request);
    return simulationOutput(cut, request.json);
}

std::string runCalibrate(const Request& request) {
    requireTimeDomain(request);
    const bool recorded = !request.recording.empty();
    if (!request.speedRpm && !request.depthMm && !request.velocityMmS && !recorded && request.output.empty() &&
        request.saveAs.empty())
        return proposeCut(request);
    if (!request.speedRpm || !request.depthMm || request.velocityMmS.has_value() == recorded)
        throw InputError({}, translate("Engine",
                                       "give --speed, --depth, and one of --velocity-mm-s and --recording; or none of "
                                       "them, for a proposed cut"));
    if (!request.output.empty()) {
        requirePlottable(request);
        requireOutput(request, request.output);
    }
    const Calibration result = solve(request, [&](const Project& project, const TaskControl& control) {
        MeasurementChoices choices = request.measurement.file;
        choices.direction = axisOf(request.channel);
        const Parsed<Recording> record =
            recorded ? readVelocityRecord(request.recording, choices) : Parsed<Recording>();
        Calibration found = calibrate(project,
                                      {{*request.speedRpm, *request.depthMm},
                                       request.channel,
                                       request.velocityMmS.value_or(0),
                                       recorded ? std::optional(record.value) : std::nullopt},
                                      control);
        append(found.warnings, record.warnings);
        return found;
    });
    if (!request.output.empty()) writePlot(result, request);
    if (!request.saveAs.empty()) {
        if (!result.processDamping) throw InputError("--save-as", translate("Engine", "there is no result to save"));
        Project project = result.project;
        project.force.quantities[Field::ProcessDamping] = result.prior();
        writeProject(project, request.saveAs);
    }
    return calibrationOutput(result, request.json);
}

}  // namespace lobewise
