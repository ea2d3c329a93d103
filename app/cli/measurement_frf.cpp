#include <filesystem>

#include "app/cli/console.h"
#include "app/cli/measurement_output.h"
#include "app/cli/measurement_runs.h"
#include "app/cli/milling/milling_output.h"
#include "app/cli/text_output.h"
#include "engine/base/number_text.h"
#include "engine/base/statistics.h"
#include "engine/io/project_file.h"

namespace lobewise {

namespace {

std::vector<Frf> chosenCurves(const Request& request, Messages& warnings) {
    Parsed<std::vector<Frf>> curves = readFrfs(request.inputs, request.measurement.file);
    append(warnings, curves.warnings);
    const std::optional<std::size_t> number = request.measurement.curve;
    if (number > curves.value.size())
        throw InputError("--curve",
                         translate("Engine", "there are only %1").arg(static_cast<double>(curves.value.size())),
                         request.input());
    return number ? std::vector{curves.value[*number - 1]} : std::move(curves.value);
}

Json curveJson(const Frf& curve) {
    const auto pair = [](std::complex<double> value) { return Json::array({value.real(), value.imag()}); };
    Json json{{"name", curve.name},
              {"points", curve.values.size()},
              {"first_hz", curve.frequenciesHz.front()},
              {"last_hz", curve.frequenciesHz.back()},
              {"kind", nameOf(curve.unit.kind)},
              {"first", pair(curve.values.front())},
              {"last", pair(curve.values.back())}};
    if (!curve.coherence.empty()) json["median_coherence"] = rounded(percentile(curve.coherence, 0.5));
    return json;
}

std::string curveText(const Frf& curve, std::size_t number) {
    return "Curve " + std::to_string(number) + (curve.name.empty() ? "" : " " + excerpt(curve.name)) + ": " +
           (curve.unit.kind == FrfKind::Unknown ? "unit not known" : nameOf(curve.unit.kind)) + ", " +
           std::to_string(curve.values.size()) + " points from " + formatNumber(curve.frequenciesHz.front(), 7) +
           " to " + formatNumber(curve.frequenciesHz.back(), 7) + " Hz" +
           (curve.coherence.empty() ? "" : ", median coherence " + formatNumber(percentile(curve.coherence, 0.5), 3)) +
           "\n";
}

std::string fitText(const ModalFit& fit) {
    TextRows rows{{"Frequency (Hz)", "Stiffness (N/um)", "Damping ratio"}};
    for (const FittedMode& mode : fit.modes)
        rows.push_back({formatNumber(mode.frequencyHz, 5), formatNumber(mode.stiffness / 1e6, 4),
                        formatNumber(mode.dampingRatio, 3)});
    return aligned(rows) + "Misfit: " + formatNumber(100 * fit.misfit, 2) + " % from " +
           formatNumber(fit.bandHz.low, 4) + " to " + formatNumber(fit.bandHz.high, 4) + " Hz\n\n";
}

}  // namespace

std::string runFrf(const Request& request) {
    const MeasurementRequest& asked = request.measurement;
    const bool fitting = asked.fit || !asked.fitting.peaksHz.empty() || !request.saveAs.empty();
    if (!fitting && asked.fitting.bandHz != ModalFitOptions().bandHz)
        throw InputError("--band", translate("Engine", "needs %1").arg("--fit"));
    const Parsed<std::optional<Project>> target = targetOf(request);
    if (asked.lobes && !target.value) throw InputError("--lobes", translate("Engine", "needs %1").arg("--project"));
    Messages warnings = target.warnings;
    Json json{{"curves", Json::array()}};
    std::string text;
    std::vector<Frf> receptances;
    std::vector<ModalFit> fits;
    for (const Frf& curve : chosenCurves(request, warnings)) {
        Json& entry = json["curves"].emplace_back(curveJson(curve));
        text += curveText(curve, asked.curve.value_or(json["curves"].size()));
        if (!fitting && !asked.lobes) continue;
        const std::string files = join(request.inputs, ", ");
        Parsed<Frf> receptance = inFile(files, [&] { return receptanceOf(curve); });
        append(warnings, receptance.warnings);
        receptances.push_back(std::move(receptance.value));
        if (!fitting) continue;
        const ModalFit& fit =
            fits.emplace_back(inFile(files, [&] { return fitModes(receptances.back(), asked.fitting); }));
        append(warnings, fit.warnings);
        entry["modes"] =
            modesJson(priorOfFit(fit.modes, asked.body, MillingMode{asked.body, asked.axis.value_or(Axis::X)}).modes);
        entry["misfit"] = rounded(fit.misfit);
        text += fitText(fit);
    }
    if (asked.lobes && target.value) {
        const Lobes lobes = lobesOfCurves(request, *target.value, receptances, warnings);
        append(warnings, lobes.warnings);
        json.update(lobesJson(lobes));
        text += lobesText(lobes);
    }
    saveCopy(request, target.value,
             [&](Project& copy) { outputOf(copy.process()).takeFits(copy, request, fits, warnings); });
    return resultOutput(request, json, text, warnings);
}

}  // namespace lobewise
