#include "widgets/editors/project_properties.h"

#include "engine/model/depth_range.h"
#include "engine/model/field_pairs.h"
#include "engine/model/linked_modes.h"
#include "engine/model/parameter_space.h"
#include "engine/model/prior_edits.h"
#include "engine/model/quantity_text.h"
#include "widgets/editors/property_makers.h"
#include "widgets/process_view.h"
#include "widgets/wording.h"

namespace lobewise {

Properties ProjectProperties::general() {
    return {plainProperty(tr("Name"), "name", tr("The heading of every plot."),
                          [](auto& project, int) -> auto& { return project.name; })};
}

Properties ProjectProperties::range() {
    const auto end = [](auto span, auto member) {
        return [=](auto& project, int) -> auto& { return project.range.*span.*member; };
    };
    const auto of = [](auto member) { return [member](auto& project, int) -> auto& { return project.range.*member; }; };
    const QString tip = tr("No cut outside the range is proposed.");
    Properties properties{
        measuredProperty(tr("Speed from"), Measure::Speed, "range.speed_rpm", tip,
                         end(&Range::speedRpm, &Interval::low)),
        measuredProperty(tr("Speed to"), Measure::Speed, "range.speed_rpm", tip,
                         end(&Range::speedRpm, &Interval::high)),
        lengthProperty(tr("Depth from"), "range.depth_mm", tip, end(&Range::depthMm, &Interval::low)),
        lengthProperty(tr("Depth to"), "range.depth_mm", tip, end(&Range::depthMm, &Interval::high)),
        plainProperty(tr("Speeds in the map"), "range.speed_points",
                      tr("More show finer lobes, and take longer. Empty for %1.").arg(Range::defaultSpeedPoints),
                      of(&Range::speedPoints)),
        plainProperty(tr("Depths in the map"), "range.depth_points",
                      tr("More give finer steps of depth. Empty for %1.").arg(Range::defaultDepthPoints),
                      of(&Range::depthPoints))};
    // The maps of a job end where its cuts need them to, unless a depth is typed.
    Property& top = properties[3];
    top.follows = [](const Project& project, int) { return rangeFollowsCuts(project); };
    top.text = [text = top.text](const Project& project, int row) {
        return rangeFollowsCuts(project) ? tr("automatic") : text(project, row);
    };
    top.set = [set = top.set](Project& project, int row, const std::string& text) {
        const bool automatic =
            project.job() != nullptr && (trimmed(text).empty() || typedText(text) == tr("automatic"));
        if (!automatic) set(project, row, text);
        if (project.job() != nullptr)
            project.job()->mapDepthMm = automatic ? std::optional(project.range.depthMm.high) : std::nullopt;
    };
    for (Property& property : properties) {
        property.set = [set = property.set](Project& project, int row, const std::string& text) {
            const Range before = project.range;
            set(project, row, text);
            project.range.keepResolutionOf(before);
        };
    }
    return properties;
}

Property ProjectProperties::withPrior(Field field, const QString& prefix) {
    const QString tip = Wording::meaningOf(field) + "\n" +
                        tr("Type a prior such as 730 +- 80, 730 +- 10% or 600 .. 900. A bare number moves a prior, and "
                           "= 730 is exact.\nA value in italics follows from the others.");
    return {Wording::of(field),
            prefix + fieldInfo(field).key,
            tip,
            [field](const Project& project, int row) {
                return !fieldsOf(project, row).quantities.empty()
                           ? Wording::of(quantityOf(fieldsOf(project, row), field))
                           : QString();
            },
            [field](Project& project, int row, const std::string& text) {
                FieldSet& set = fieldsOf(project, row);
                setQuantity(set, field, editedQuantity(quantityOf(set, field), text, [field](std::string_view part) {
                                return ShownUnits::read(typedText(std::string(part)),
                                                        field == Field::DampingRatio ? Measure::Ratio : Measure::Plain);
                            }));
            },
            {},
            field};
}

Properties ProjectProperties::force(const Process& process) {
    std::vector<Field> fields(process.forceKeys().begin(), process.forceKeys().end());
    std::ranges::sort(fields);
    Properties properties(fields.size());
    std::ranges::transform(fields, properties.begin(), [](Field field) { return withPrior(field, "force."); });
    return properties;
}

Properties ProjectProperties::machineLimits() {
    const auto limit = [](const QString& name, Measure measure, std::size_t index, const QString& meaning) {
        return measuredProperty(
            name, measure, QString("limits.") + machineLimitKeys.at(index).first,
            meaning + " " + tr("No cut beyond it is proposed. Empty for no limit."),
            [member = machineLimitKeys.at(index).second](auto& project, int) -> auto& {
                return project.machineLimits.*member;
            },
            measure == Measure::Power ? 1000 : 1);
    };
    return {limit(tr("Power"), Measure::Power, 0, tr("What the spindle gives for a whole cut.")),
            limit(tr("Torque"), Measure::Torque, 1, tr("What the spindle gives at low speed.")),
            limit(tr("Surface speed"), Measure::SurfaceSpeed, 2, tr("The highest that the edge stands.")),
            limit(tr("Flute length"), Measure::Length, 3, tr("On a lathe, the length of the insert's edge.")),
            limit(tr("Tool stress"), Measure::Stress, 4, tr("How hard the tool may be bent. It needs a job.")),
            limit(tr("Deflection"), Measure::Deflection, 5, tr("How far the tool may give.")),
            limit(tr("Lowest speed"), Measure::Speed, 6, tr("The slowest that the spindle runs.")),
            limit(tr("Feed"), Measure::FeedRate, 7, tr("The fastest that the axes cut."))};
}

Properties ProjectProperties::mode(const Process& process) {
    Properties columns = viewOf(process).modeProperties();
    for (Property& column : columns) {
        if (!column.set) continue;
        column.set = [set = column.set](Project& project, int row, const std::string& text) {
            set(project, row, text);
            passToTwin(project, row);
        };
    }
    return columns;
}

Properties ProjectProperties::cut(const Process& process) {
    const QStringList results{Wording::of(CutResult::Stable), Wording::of(CutResult::Marginal),
                              Wording::of(CutResult::Unstable)};
    return Properties{measuredProperty(tr("Speed"), Measure::Speed, "cuts.%1.speed_rpm",
                                       tr("Clear the box to switch a cut off."), ofCut(&Cut::speedRpm)),
                      lengthProperty(tr("Depth"), "cuts.%1.depth_mm",
                                     tr("The depth of cut; in milling, along the tool."), ofCut(&Cut::depthMm)),
                      choiceProperty<CutResult>(tr("Result"), "cuts.%1.result", tr("Marginal: on the edge of chatter."),
                                                results, ofCut(&Cut::result)),
                      plainProperty(tr("Note"), "cuts.%1.note", tr("Any text."), ofCut(&Cut::note))} +
           viewOf(process).cutProperties();
}

Property ProjectProperties::chatterFrequency() {
    return plainProperty(tr("Chatter (Hz)"), "cuts.%1.chatter_hz",
                         tr("The loudest line that is no tooth harmonic. It teaches much."), ofCut(&Cut::chatterHz));
}

}  // namespace lobewise
