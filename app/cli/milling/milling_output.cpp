#include "app/cli/milling/milling_output.h"

#include <filesystem>

#include "app/cli/console.h"
#include "engine/milling/model/milling_project.h"
#include "engine/milling/service/measured_lobes.h"
#include "engine/service/job_change.h"

namespace lobewise {

namespace {

/// For each direction, the index of its curve. Two curves are x and y; one of a tool stands for both.
std::map<Axis, std::size_t> curvesByAxis(const MeasurementRequest& asked, std::size_t count, Messages& warnings) {
    if (count > (asked.axis ? 1 : 2))
        throw InputError("--curve",
                         translate("Engine", "there are %1 curves; choose one").arg(static_cast<double>(count)));
    if (asked.axis) return {{*asked.axis, 0}};
    if (count == 1 && asked.body == Body::Workpiece)
        throw InputError("--body", translate("Engine", "needs %1").arg("--direction"));
    warnings.push_back(count == 1 ? translate("Engine", "The one curve is taken for both x and y.")
                                  : translate("Engine", "The first curve is taken for x, and the second for y."));
    return {{Axis::X, 0}, {Axis::Y, count - 1}};
}

class MillingOutput : public ProcessOutput {
public:
    [[nodiscard]] std::string headingOf(const Mode& mode) const override {
        return std::string("Mode of the ") + nameOf(millingOf(mode).body) + " in " + nameOf(millingOf(mode).axis);
    }
    void takeFits(Project& project, const Request& request, const std::vector<ModalFit>& fits,
                  Messages& warnings) const override {
        for (const auto& [axis, index] : curvesByAxis(request.measurement, fits.size(), warnings))
            takeTapTest(
                project,
                priorOfFit(fits[index].modes, request.measurement.body, MillingMode{request.measurement.body, axis}),
                std::filesystem::path(request.input()).filename());
    }
};

}  // namespace

const ProcessOutput& outputFor(const Milling& /*setup*/) {
    static const MillingOutput output;
    return output;
}

Lobes lobesOfCurves(const Request& request, const Project& project, const std::vector<Frf>& receptances,
                    Messages& warnings) {
    if (request.measurement.body != Body::Tool)
        throw InputError("--lobes", translate("Engine", "needs %1").arg("--body tool"));
    std::array<std::optional<Frf>, 2> measured;
    for (const auto& [axis, index] : curvesByAxis(request.measurement, receptances.size(), warnings))
        measured.at(static_cast<std::size_t>(axis)) = receptances[index];
    return inFile(request.measurement.project, [&] {
        return findMeasuredLobes(project, measured,
                                 request.speedsRpm.empty() ? project.range.speedsRpm() : request.speedsRpm,
                                 ProgressLine().control());
    });
}

}  // namespace lobewise
