#include "engine/milling/io/cam/fusion_tools.h"

#include <cmath>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/milling/io/cam/cam_values.h"
#include "engine/milling/io/cam/tool_library.h"

namespace lobewise {
namespace {

/// Cones, from the tip upwards.
Profile fusionSegments(const JsonMembers& part, CamValues& values) {
    Profile segments;
    part["segments"].eachItem([&](const JsonSpan& item) {
        const JsonMembers segment(item);
        const auto sizeMm = [&](const char* key) { return values.lengthMm(segment[key].text(), key); };
        const double lowerMm = sizeMm("lower-diameter").value_or(0);
        segments.push_back({sizeMm("height").value_or(0), lowerMm, sizeMm("upper-diameter").value_or(lowerMm)});
    });
    return segments;
}

std::optional<CamHolder> fusionHolder(const JsonMembers& holder, const std::string& toolUnit) {
    const std::string unit = holder["unit"].text();
    CamTool faults;
    CamValues values(faults, unit.empty() ? toolUnit : unit);
    const Profile segments = fusionSegments(holder, values);
    const std::optional<double> gaugeMm = values.lengthMm(holder["gaugeLength"].text(), "gaugeLength");
    return faults.objection ? std::nullopt : CamHolder::of(holder["description"].text(), segments, gaugeMm);
}

CamTool fusionTool(const JsonMembers& entry, const std::string& shape) {
    CamTool tool;
    tool.name = entry["description"].text();
    tool.shape = shape;
    tool.vendor = entry["vendor"].text();
    tool.productId = entry["product-id"].text();
    tool.number = CamValues::toolNumberOf(JsonMembers(entry["post-process"])["number"].text());
    tool.material = CamValues::materialOf(entry["BMC"].text());

    const std::string unit = entry["unit"].text();
    CamValues values(tool, unit);
    const JsonMembers geometry(entry["geometry"]);
    tool.diameterMm = values.lengthMm(geometry["DC"].text(), "DC");
    tool.teeth = values.teeth(geometry["NOF"].text(), "NOF");
    tool.fluteLengthMm = values.lengthMm(geometry["LCF"].text(), "LCF");
    tool.stickOutMm = values.lengthMm(geometry["LB"].text(), "LB");
    tool.overallMm = values.lengthMm(geometry["OAL"].text(), "OAL");
    tool.shankMm = values.lengthMm(geometry["SFDM"].text(), "SFDM");
    tool.cornerRadiusMm = values.radiusMm(geometry["RE"].text(), "RE");
    tool.taperDeg = CamValues::numberOf(geometry["TA"].text());
    tool.leftHanded = lowerAscii(geometry["HAND"].text()) == "false";
    tool.shoulderMm = values.lengthMm(geometry["shoulder-length"].text(), "shoulder-length");
    tool.shoulderDiameterMm = values.lengthMm(geometry["shoulder-diameter"].text(), "shoulder-diameter");
    tool.shaft = fusionSegments(JsonMembers(entry["shaft"]), values);
    tool.holder = fusionHolder(JsonMembers(entry["holder"]), unit);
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
