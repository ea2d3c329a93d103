#include <numeric>

#include "app/cli/console.h"
#include "app/cli/measurement_output.h"
#include "app/cli/measurement_runs.h"
#include "app/cli/milling/milling_output.h"
#include "app/cli/text_output.h"
#include "engine/base/number_text.h"
#include "engine/base/statistics.h"
#include "engine/base/text.h"
#include "engine/io/project_file.h"
#include "engine/service/import_checks.h"
#include "engine/signal/curve_choice.h"

namespace lobewise {

namespace {

/// Indices. Where modes or lobes are wanted, only of direct curves.
std::vector<std::size_t> chosenCurves(const Request& request, const std::vector<Frf>& curves, bool direct,
                                      Messages& warnings) {
    const MeasurementRequest& asked = request.measurement;
    if (asked.curve > curves.size())
        throw InputError("--curve", translate("Engine", "there are only %1").arg(static_cast<double>(curves.size())));
    if (asked.curve) return {*asked.curve - 1};
    Parsed<std::vector<std::size_t>> chosen{std::vector<std::size_t>(curves.size()), {}};
    std::iota(chosen.value.begin(), chosen.value.end(), 0);
    if (direct) chosen = directCurves(curves, asked.file.direction);
    append(warnings, chosen.warnings);
    if (const Frf& curve = curves[chosen.value.front()]; curve.isTransfer() && !request.saveAs.empty())
        throw InputError("--curve",
                         translate("Engine",
                                   "this is a transfer FRF, from point %1 to point %2. If those lie opposite "
                                   "each other at the tip, choose it by its number")
                             .arg(curve.hit.point)
                             .arg(curve.response.point));
    return chosen.value;
}

Json curveJson(const Frf& curve, std::size_t number) {
    const auto direction = [](const SensorPlace& place) { return place.axis != 0 ? Json(place.direction()) : Json(); };
    const auto pair = [](std::complex<double> value) { return Json::array({value.real(), value.imag()}); };
    Json json{{"name", curve.name},
              {"number", number},
              {"response_direction", direction(curve.response)},
              {"hit_direction", direction(curve.hit)},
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
    return "Curve " + std::to_string(number) + (curve.title().empty() ? "" : " " + excerpt(curve.title())) + ": " +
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
           formatNumber(fit.bandHz.low, 4) + " to " + formatNumber(fit.bandHz.high, 4) + " Hz\n" +
           "Its limits over those of the curve: usually " + formatNumber(fit.usualLobe, 3) +
           ", at 19 speeds in 20 under " + formatNumber(fit.deepLobe, 3) + ", at most " +
           formatNumber(fit.deepestLobe, 3) + "\n\n";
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
    const std::string files = join(request.inputs, ", ");
    const Parsed<std::vector<Frf>> curves = readFrfs(request.inputs, asked.file);
    append(warnings, curves.warnings);
    for (const std::size_t index :
         inFile(files, [&] { return chosenCurves(request, curves.value, fitting || asked.lobes, warnings); })) {
        const Frf& curve = curves.value[index];
        Json& entry = json["curves"].emplace_back(curveJson(curve, index + 1));
        text += curveText(curve, index + 1);
        if (!fitting && !asked.lobes) continue;
        Parsed<Frf> receptance = inFile(files, [&] { return receptanceOf(curve); });
        append(warnings, receptance.warnings);
        receptances.push_back(std::move(receptance.value));
        if (!fitting) continue;
        const ModalFit& fit =
            fits.emplace_back(inFile(files, [&] { return fitModes(receptances.back(), asked.fitting); }));
        append(warnings, fit.warnings);
        entry["modes"] = modesJson(
            priorOfFit(fit.modes, asked.body, MillingMode{asked.body, asked.file.direction.value_or(Axis::X)}).modes);
        entry["deepest_lobe_ratio"] = rounded(fit.deepestLobe);
        if (target.value && asked.body == Body::Tool && (curve.axis() != 'z' || curves.value.size() == 1))
            append(warnings, checkToolModes(*target.value, fit.modes));
        entry["misfit"] = rounded(fit.misfit);
        text += fitText(fit);
    }
    if (asked.lobes && target.value) {
        const Lobes lobes = lobesOfCurves(request, *target.value, receptances, fits, warnings);
        append(warnings, lobes.warnings);
        json.update(lobesJson(lobes));
        text += lobesText(lobes);
    }
    saveCopy(request, target.value,
             [&](Project& copy) { outputOf(copy.process()).takeFits(copy, request, receptances, fits, warnings); });
    return resultOutput(request, json, text, warnings);
}

}  // namespace lobewise
