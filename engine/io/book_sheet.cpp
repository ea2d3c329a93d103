#include "engine/io/book_sheet.h"

#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/io/table/workbook_writer.h"

namespace lobewise {

Sheet bookSheet(const Shop& shop) {
    Sheet sheet{{"machine", "tool", "diameter_mm", "material", "name", "file", "date", "state", "cuts", "pass",
                 "speed_rpm", "lowest_rpm", "highest_rpm", "feed_mm_min", "depth_mm", "p_stable", "radial_depth_mm",
                 "feed_per_tooth_mm", "direction"}};
    for (const ShopJob& job : shop.jobs) {
        const Project& project = job.project;
        const JobBasics basics = project.job() != nullptr ? *project.job() : JobBasics();
        const std::optional<double> diameterMm = project.process().widestCutMm(project);
        const std::vector<SheetCell> about{basics.machine.name,
                                           basics.toolName,
                                           diameterMm ? SheetCell(*diameterMm) : SheetCell(),
                                           basics.material.name,
                                           project.name,
                                           job.file,
                                           job.date().day(),
                                           nameOf(shop.stateOf(job)),
                                           static_cast<double>(project.enabledCuts().size())};
        const std::vector<CardCut> cuts = shop.productionOf(job);
        if (cuts.empty()) sheet.push_back(about);
        for (const CardCut& cut : cuts) {
            std::vector<SheetCell>& row = sheet.emplace_back(about);
            row.insert(row.end(),
                       {cut.kind ? nameOf(*cut.kind) : "", cut.speedRpm, cut.speedWindowRpm.low,
                        cut.speedWindowRpm.high, roundToDigits(project.feedRateMmMin(cut.speedRpm, cut.engagement), 6),
                        cut.depthMm, roundToDigits(cut.pStable, 3)});
            if (diameterMm)
                row.insert(row.end(), {cut.engagement.radialDepthMm, cut.engagement.feedPerToothMm,
                                       nameOf(cut.engagement.direction)});
        }
    }
    for (std::vector<SheetCell>& row : sheet) row.resize(sheet.front().size());
    return sheet;
}

std::string bookFile(const Shop& shop, const std::string& path) {
    return (lowerAscii(path).ends_with(".csv") ? csvOf : workbookOf)(bookSheet(shop));
}

}  // namespace lobewise
