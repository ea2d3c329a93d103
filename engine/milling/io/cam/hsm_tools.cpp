#include "engine/milling/io/cam/hsm_tools.h"

#include <QXmlStreamReader>

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/milling/io/cam/cam_values.h"
#include "engine/milling/io/cam/tool_library.h"

namespace lobewise {
namespace {

std::string hsmValue(const QXmlStreamReader& xml, const char* key) {
    return xml.attributes().value(key).toString().toStdString();
}

/// Each section says over what length the profile reaches its diameter.
Profile hsmSections(QXmlStreamReader& xml, CamValues& values) {
    Profile segments;
    std::optional<double> lastMm;
    for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
        if (xml.name() != u"section") continue;
        const double diameterMm = values.lengthMm(hsmValue(xml, "diameter"), "diameter").value_or(0);
        segments.push_back(
            {values.lengthMm(hsmValue(xml, "length"), "length").value_or(0), lastMm.value_or(diameterMm), diameterMm});
        lastMm = diameterMm;
    }
    return segments;
}

void readHsmBody(const QXmlStreamReader& xml, CamValues& values, CamTool& tool) {
    const auto lengthMm = [&](const char* key) { return values.lengthMm(hsmValue(xml, key), key); };
    tool.diameterMm = lengthMm("diameter");
    tool.teeth = values.teeth(hsmValue(xml, "number-of-flutes"), "number-of-flutes");
    tool.fluteLengthMm = lengthMm("flute-length");
    tool.stickOutMm = lengthMm("body-length");
    tool.overallMm = lengthMm("overall-length");
    tool.shankMm = lengthMm("shaft-diameter");
    tool.shoulderMm = lengthMm("shoulder-length");
    tool.shoulderDiameterMm = lengthMm("shoulder-diameter");
    tool.cornerRadiusMm = values.radiusMm(hsmValue(xml, "corner-radius"), "corner-radius");
    tool.taperDeg = CamValues::numberOf(hsmValue(xml, "taper-angle"));
}

CamTool hsmTool(QXmlStreamReader& xml) {
    CamTool tool;
    tool.shape = lowerAscii(trimmed(hsmValue(xml, "type")));
    const std::string unit = hsmValue(xml, "unit");
    CamValues values(tool, unit);
    const std::map<QString, std::string*> texts{
        {"description", &tool.name}, {"manufacturer", &tool.vendor}, {"product-id", &tool.productId}};
    while (xml.readNextStartElement()) {
        const QString name = xml.name().toString();
        if (texts.contains(name)) {
            *texts.at(name) = xml.readElementText(QXmlStreamReader::SkipChildElements).toStdString();
        } else if (name == "shaft") {
            tool.shaft = hsmSections(xml, values);
        } else if (name == "holder") {
            CamTool faults;
            CamValues own(faults, unit);
            const std::string description = hsmValue(xml, "description");
            const Profile segments = hsmSections(xml, own);
            if (!faults.objection) tool.holder = CamHolder::of(description, segments, {});
        } else {
            if (name == "body") readHsmBody(xml, values, tool);
            if (name == "material") tool.material = CamValues::materialOf(hsmValue(xml, "name"));
            if (name == "nc") tool.number = CamValues::toolNumberOf(hsmValue(xml, "number"));
            if (name == "motion") tool.leftHanded = hsmValue(xml, "clockwise") == "no";
            xml.skipCurrentElement();
        }
    }
    tool.complete();
    return tool;
}

}  // namespace

std::vector<CamTool> hsmTools(const std::string& text, const TaskControl& control) {
    QXmlStreamReader xml(QString::fromUtf8(trimmed(text)));
    std::vector<CamTool> tools;
    while (!xml.atEnd()) {
        control.throwIfCancelled();
        if (xml.readNext() != QXmlStreamReader::StartElement || xml.name() != u"tool") continue;
        requireFewTools(tools.size() + 1, "tool");
        if (CamTool tool = hsmTool(xml); tool.shape != "holder") tools.push_back(std::move(tool));
    }
    if (xml.hasError())
        throw InputError("line " + std::to_string(xml.lineNumber()),
                         translate("Engine", "is not valid XML: %1").arg(xml.errorString().toStdString()));
    return tools;
}

}  // namespace lobewise
