#include "app/cli/milling/milling_output.h"

#include <filesystem>
#include <numeric>

#include "app/cli/console.h"
#include "engine/base/text.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/measured_lobes.h"
#include "engine/service/job_change.h"
#include "engine/signal/curve_choice.h"

namespace lobewise {

namespace {

/// For each direction, the index of its curve. One of a tool stands for both.
std::map<Axis, std::size_t> curvesByAxis(const MeasurementRequest& asked, const std::vector<Frf>& curves,
                                         Messages& warnings) {
    std::vector<std::size_t> all(curves.size());
    std::iota(all.begin(), all.end(), 0);
    std::map<Axis, std::size_t> across = curvesAcross(curves, all);
    if (asked.file.direction ? curves.size() > 1 : across.empty())
        throw InputError(
            "--curve", translate("Engine", "there are %1 curves; choose one").arg(static_cast<double>(curves.size())));
    if (asked.file.direction) return {{*asked.file.direction, 0}};
    const bool alone = across[Axis::X] == across[Axis::Y];
    if (alone && asked.body == Body::Workpiece)
        throw InputError("--body", translate("Engine", "needs %1").arg("--direction"));
    warnings.push_back(alone ? translate("Engine", "The one curve is taken for both x and y.")
                       : curves[across[Axis::X]].axis() == 0 && curves[across[Axis::Y]].axis() == 0
                           ? translate("Engine", "The first curve is taken for x, and the second for y.")
                           : translate("Engine", "The curve %1 is taken for x, along the feed, and %2 for y.")
                                 .arg(excerpt(curves[across[Axis::X]].title()))
                                 .arg(excerpt(curves[across[Axis::Y]].title())));
    // A curve that is alone has been taken already.
    const auto axial = std::ranges::find(curves, 'z', &Frf::axis);
    if (axial != curves.end() && curves.size() > 1) across[Axis::Z] = axial - curves.begin();
    return across;
}

class MillingOutput : public ProcessOutput {
public:
    [[nodiscard]] std::string headingOf(const Mode& mode) const override {
        return std::string("Mode of the ") + nameOf(millingOf(mode).body) + " in " + nameOf(millingOf(mode).axis);
    }
    void takeFits(Project& project, const Request& request, const std::vector<Frf>& curves,
                  const std::vector<ModalFit>& fits, Messages& warnings) const override {
        for (const auto& [axis, index] : curvesByAxis(request.measurement, curves, warnings)) {
            const Body body = request.measurement.body;
            const std::string name = std::filesystem::path(request.input()).filename();
            takeTapTest(project, priorOfFit(fits[index].modes, body, MillingMode{body, axis}), name);
            keepTap(project, {name, body, axis, {}, pointsOf(curves[index])});
        }
    }
};

}  // namespace

const ProcessOutput& outputFor(const Milling& /*setup*/) {
    static const MillingOutput output;
    return output;
}

Lobes lobesOfCurves(const Request& request, const Project& project, const std::vector<Frf>& receptances,
                    const std::vector<ModalFit>& fits, Messages& warnings) {
    if (request.measurement.body != Body::Tool)
        throw InputError("--lobes", translate("Engine", "needs %1").arg("--body tool"));
    if (request.measurement.file.direction == Axis::Z)
        throw InputError("--lobes", translate("Engine", "cannot go with %1").arg("--direction z"));
    std::array<std::optional<Frf>, 2> measured;
    std::array<std::vector<FittedMode>, 2> modes;
    for (const auto& [axis, index] : curvesByAxis(request.measurement, receptances, warnings)) {
        if (axis == Axis::Z) continue;
        measured.at(static_cast<std::size_t>(axis)) = receptances[index];
        if (!fits.empty()) modes.at(static_cast<std::size_t>(axis)) = fits[index].modes;
    }
    const std::vector<double> speedsRpm = request.speedsRpm.empty() ? project.range.speedsRpm() : request.speedsRpm;
    return inFile(request.measurement.project, [&] {
        return fits.empty() ? findMeasuredLobes(project, measured, speedsRpm, ProgressLine().control())
                            : findMeasuredLobes(project, measured, modes, speedsRpm, ProgressLine().control());
    });
}

}  // namespace lobewise
