#include "engine/milling/io/cam/fusion_tools.h"

#include <cmath>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/milling/io/cam/cam_values.h"
#include "engine/milling/io/cam/tool_library.h"

namespace lobewise {
namespace {

/// Its segments are cones, from the tool up to the spindle. One that makes no sense is left out, and not held against
/// the tool.
std::optional<CamHolder> fusionHolder(const JsonMembers& holder, const std::string& toolUnit, const CamTool& tool) {
    const std::string unit = holder["unit"].text();
    CamTool faults;
    CamValues values(faults, unit.empty() ? toolUnit : unit);
    double lengthMm = 0;
    double levers = 0;
    double compliance = 0;
    holder["segments"].eachItem([&](const JsonSpan& item) {
        const JsonMembers segment(item);
        const double heightMm = values.lengthMm(segment["height"], "height").value_or(0);
        const double lowerMm = values.lengthMm(segment["lower-diameter"], "lower-diameter").value_or(0);
        const double upperMm = values.lengthMm(segment["upper-diameter"], "upper-diameter").value_or(lowerMm);
        // A slice adds to the tip's deflection by the square of its distance from the tip, over its diameter^4.
        constexpr int slices = 8;
        for (int i = 0; i < slices && heightMm > 0; ++i) {
            const double share = (i + 0.5) / slices;
            const double weight = std::pow(tool.stickOutMm.value_or(0) + lengthMm + share * heightMm, 2) * heightMm;
            levers += weight;
            compliance += weight / std::pow(std::lerp(lowerMm, upperMm, share), 4);
        }
        lengthMm += heightMm;
    });
    const double diameterMm = std::pow(levers / compliance, 0.25);
    lengthMm = values.lengthMm(holder["gaugeLength"], "gaugeLength").value_or(lengthMm);
    if (faults.objection || !(diameterMm >= tool.diameterMm.value_or(1) && diameterMm <= 300 && lengthMm <= 600))
        return std::nullopt;
    return CamHolder{holder["description"].text(), roundToDigits(diameterMm, 4), roundToDigits(lengthMm, 5)};
}

CamTool fusionTool(const JsonMembers& entry, const std::string& shape) {
    CamTool tool;
    tool.name = entry["description"].text();
    tool.shape = shape;
    tool.vendor = entry["vendor"].text();
    tool.productId = entry["product-id"].text();
    tool.number = CamValues::toolNumberOf(JsonMembers(entry["post-process"])["number"]);
    tool.material = CamValues::materialOf(entry["BMC"]);

    const std::string unit = entry["unit"].text();
    CamValues values(tool, unit);
    const JsonMembers geometry(entry["geometry"]);
    tool.diameterMm = values.lengthMm(geometry["DC"], "DC");
    tool.teeth = values.teeth(geometry["NOF"], "NOF");
    tool.fluteLengthMm = values.lengthMm(geometry["LCF"], "LCF");
    tool.stickOutMm = values.lengthMm(geometry["LB"], "LB");
    tool.overallMm = values.lengthMm(geometry["OAL"], "OAL");
    tool.shankMm = values.lengthMm(geometry["SFDM"], "SFDM");
    tool.cornerRadiusMm = values.radiusMm(geometry["RE"], "RE");
    tool.tapered = std::abs(CamValues::numberOf(geometry["TA"]).value_or(0)) > 0.5;
    tool.leftHanded = lowerAscii(geometry["HAND"].text()) == "false";
    tool.holder = fusionHolder(JsonMembers(entry["holder"]), unit, tool);
    tool.complete();
    return tool;
}

}  // namespace

std::vector<CamTool> fusionTools(const JsonSpan& data, const TaskControl& control) {
    std::vector<CamTool> tools;
    std::size_t entries = 0;
    data.eachItem([&](const JsonSpan& item) {
        control.throwIfCancelled();
        requireFewTools(++entries, "data");
        if (!item.isObject())
            throw InputError("data." + std::to_string(entries - 1),
                             translate("Engine", "is neither a tool nor a holder"));
        const JsonMembers entry(item);
        const std::string shape = lowerAscii(trimmed(entry["type"].text()));
        if (shape == "holder" || shape == "tool block") return;
        tools.emplace_back(fusionTool(entry, shape)).entry = entries - 1;
        if (entries % 1024 == 0)
            control.report(static_cast<double>(item.source().data() - data.source().data()) /
                           static_cast<double>(data.source().size()));
    });
    return tools;
}

}  // namespace lobewise
