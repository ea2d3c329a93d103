#pragma once

#include "engine/base/input_error.h"
#include "engine/identification/listening.h"
#include "engine/io/measurement/measurement.h"
#include "engine/io/table/table.h"
#include "engine/milling/service/leaf_flexure.h"
#include "engine/milling/service/tool_assembly.h"

namespace lobewise {

/// What the commands that bring measurements in ask for.
struct MeasurementRequest {
    std::string project;  ///< The one that the result is for.
    TableChoices table;
    std::vector<double> feedsMm;
    std::optional<MillingDirection> direction;  ///< Of the cuts whose forces were measured.
    MeasurementChoices file;

    bool fit = false;
    ModalFitOptions fitting;
    bool lobes = false;
    std::optional<std::size_t> curve;  ///< From 1.
    Body body = Body::Tool;
    std::optional<double> angleDeg;

    ListeningOptions listening;
    std::string reference;  ///< A recording of a stable cut.

    std::optional<double> chatterHz;
    std::vector<Cut> tried;  ///< Other speeds at which the same cut has chattered.
    std::optional<double> feedMmMin;
    std::string material;
    std::string materialTable;
    /// What the options of `tool` and `new` change in the assembly of a tool of some diameter.
    std::vector<std::function<void(ToolAssembly&, double)>> assembly;
    bool keepCuts = false;
    std::string spindleFrf;
    LeafFlexure flexure;

    /// Those of --teeth or of the project. Throws if there are none, or if the two differ.
    [[nodiscard]] int teethFor(const std::optional<Project>& target) const {
        const int teeth = target ? target->process().edges(*target) : listening.teeth;
        if (teeth == 0) throw InputError("--teeth", translate("Engine", "is missing, and so is %1").arg("--project"));
        if (listening.teeth != 0 && listening.teeth != teeth)
            throw InputError("--teeth", translate("Engine", "must be %1, not %2").arg(teeth).arg(listening.teeth));
        return teeth;
    }
};

}  // namespace lobewise
