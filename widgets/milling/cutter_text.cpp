#include "widgets/milling/cutter_text.h"

#include "engine/base/number_text.h"
#include "engine/model/project.h"
#include "widgets/shown_units.h"
#include "widgets/wording.h"

namespace lobewise {

QString CutterText::nameOf(const Tool& tool) {
    QStringList pitches;
    for (const double angleDeg : tool.pitchDeg) pitches << Wording::number(angleDeg, 4);
    pitches.removeDuplicates();
    return pitches.size() < 2 ? tr("%1 teeth, even").arg(tool.teeth)
                              : tr("%1 teeth, %2°").arg(tool.teeth).arg(pitches.join("/"));
}

TextTable CutterText::table(std::span<const RankedCutter> ranked) {
    TextTable rows{{tr("Cutter"), ShownUnits::label(tr("Expected rate"), Measure::RemovalRate), tr("Best near")}};
    for (const RankedCutter& cutter : ranked)
        rows << QStringList{
            cutter.present ? tr("%1 (yours)").arg(nameOf(cutter.tool)) : nameOf(cutter.tool),
            ShownUnits::number(cutter.rateCm3Min, Measure::RemovalRate, 3),
            Wording::of(CutPoint{std::round(cutter.point.speedRpm), roundToDigits(cutter.point.depthMm, 2)})};
    return rows;
}

Project CutterText::withBestPinned(Project project, std::span<const RankedCutter> ranked) {
    int left = 3;
    for (const RankedCutter& cutter : ranked) {
        if (cutter.present || left-- <= 0) continue;
        const std::string name = nameOf(cutter.tool).toStdString();
        std::erase_if(project.pinned, [&](const LimitCurves& curve) { return curve.name == name; });
        if (project.pinned.size() < LimitCurves::mostPinned) project.pinned.emplace_back(cutter.limit).name = name;
    }
    return project;
}

}  // namespace lobewise
