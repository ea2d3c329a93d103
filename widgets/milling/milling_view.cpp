#include "widgets/milling/milling_view.h"

#include "engine/milling/model/milling_project.h"
#include "widgets/editors/project_properties.h"
#include "widgets/editors/property_makers.h"

namespace lobewise {

namespace {

QStringList directionWords() {
    return {MillingView::tr("Up (conventional)"), MillingView::tr("Down (climb)")};
}

Property cutDirection() {
    const QStringList words = directionWords();
    return {MillingView::tr("Direction"),
            "cuts.%1.direction",
            MillingView::tr("Empty where it is that of the set-up."),
            [words](const Project& project, int row) {
                const std::optional<MillingDirection> direction = project.cuts[row].direction;
                return direction ? words.at(static_cast<int>(*direction)) : QString();
            },
            [words](Project& project, int row, const std::string& text) {
                project.cuts[row].direction =
                    text.empty() ? std::nullopt : std::optional(readChoice<MillingDirection>(text, words));
            },
            QStringList{QString()} + words};
}

/// A logged cut was made as it was made: when the set-up's engagement changes, the cut keeps the old value.
template <class Value>
Property keepingCuts(Property property, Value Engagement::* shared, std::optional<Value> Cut::* own) {
    property.set = [set = property.set, shared, own](Project& project, int row, const std::string& text) {
        const Value before = millingOf(project).engagement.*shared;
        set(project, row, text);
        for (Cut& cut : project.cuts) {
            const Value made = (cut.*own).value_or(before);
            cut.*own = made == millingOf(project).engagement.*shared ? std::nullopt : std::optional(made);
        }
    };
    return property;
}

}  // namespace

QString MillingView::toolLine(const Project& project) const {
    const Tool& tool = millingOf(project).tool;
    return tr("Tool: diameter %1, teeth: %2").arg(ShownUnits::amount(tool.diameterMm, Measure::Length)).arg(tool.teeth);
}

QString MillingView::jobLine(const Project& project) const {
    if (jobOf(project) == nullptr) return {};
    const Job& job = *jobOf(project);
    QStringList phrases{Wording::line(job.toolName),
                        tr("stick-out %1").arg(ShownUnits::amount(job.assembly.stickOutMm, Measure::Length)),
                        job.assembly.material == ToolMaterial::Carbide ? tr("carbide") : tr("high-speed steel"),
                        QStringList{tr("new"), tr("used"), tr("worn")}.at(static_cast<int>(job.condition)),
                        job.unevenPitch ? tr("uneven pitch") : QString(),
                        Wording::line(job.material.name),
                        Wording::line(job.machineName),
                        job.tapTest.empty() ? QString() : tr("modes from %1").arg(Wording::line(job.tapTest))};
    phrases.removeAll(QString());
    return phrases.join("  ·  ");
}

Properties MillingView::toolProperties() const {
    const auto of = [](auto member) {
        return [member](auto& project, int) -> auto& { return millingOf(project).tool.*member; };
    };
    return {
        lengthProperty(tr("Diameter"), "tool.diameter_mm", tr("Of the cutting edges."), of(&Tool::diameterMm)),
        plainProperty(tr("Teeth"), "tool.teeth", tr("The number of flutes or inserts."), of(&Tool::teeth)),
        plainProperty(tr("Helix (°)"), "tool.helix_deg", tr("0 for straight teeth."), of(&Tool::helixDeg)),
        plainProperty(tr("Pitch (°)"), "tool.pitch_deg",
                      tr("Each tooth's angle behind the tooth before, such as 70; 110; 70; 110. Empty for even pitch."),
                      of(&Tool::pitchDeg)),
        plainProperty(tr("Runout (µm)"), "tool.runout_um",
                      tr("One value for each tooth, such as 0; 1; 9. Empty for none."), of(&Tool::runoutUm))};
}

Properties MillingView::engagementProperties() const {
    const auto of = [](auto member) {
        return [member](auto& project, int) -> auto& { return millingOf(project).engagement.*member; };
    };
    const QString tip = tr("For the map and for new cuts. Cuts in the log keep the value that they were made with.");
    return {
        keepingCuts(choiceProperty<MillingDirection>(tr("Direction"), "cut.direction", tip, directionWords(),
                                                     of(&Engagement::direction)),
                    &Engagement::direction, &Cut::direction),
        keepingCuts(lengthProperty(tr("Radial depth"), "cut.radial_depth_mm", tr("The width of the cut.") + " " + tip,
                                   of(&Engagement::radialDepthMm)),
                    &Engagement::radialDepthMm, &Cut::radialDepthMm),
        keepingCuts(lengthProperty(tr("Feed per tooth"), "cut.feed_per_tooth_mm", tip, of(&Engagement::feedPerToothMm)),
                    &Engagement::feedPerToothMm, &Cut::feedPerToothMm)};
}

Properties MillingView::modeProperties() const {
    const auto of = [](auto member) {
        return [member](auto& project, int row) -> auto& { return millingOf(project.modes[row]).*member; };
    };
    Properties columns{choiceProperty<Body>(tr("Body"), "modes.%1.body", tr("What vibrates in this mode."),
                                            {tr("Tool"), tr("Workpiece")}, of(&MillingMode::body)),
                       choiceProperty<Axis>(tr("Direction"), "modes.%1.direction",
                                            tr("x is the feed direction. A direction with no mode is rigid."),
                                            {"x", "y"}, of(&MillingMode::axis))};
    for (const Field field : millingModeFields) columns.push_back(ProjectProperties::withPrior(field, "modes.%1."));
    columns.push_back(lengthProperty(
        tr("Pivot"), "modes.%1.pivot_mm",
        tr("The mode swings the flutes about a point this far above the tip. Empty if it moves them all alike."),
        of(&MillingMode::pivotMm)));
    return columns;
}

Properties MillingView::cutProperties() const {
    const QString own = tr("Empty where it is that of the set-up.");
    return {
        ProjectProperties::chatterFrequency(),
        plainProperty(tr("Vibration (µm)"), "cuts.%1.metric_um",
                      tr("The mean difference between displacements one tooth period apart."), ofCut(&Cut::metricUm)),
        plainProperty(tr("Power (W)"), "cuts.%1.power_w", tr("Spindle power in the cut, less that when idling."),
                      ofCut(&Cut::powerW)),
        cutDirection(),
        lengthProperty(tr("Radial depth"), "cuts.%1.radial_depth_mm", own, ofCut(&Cut::radialDepthMm)),
        lengthProperty(tr("Feed per tooth"), "cuts.%1.feed_per_tooth_mm", own, ofCut(&Cut::feedPerToothMm))};
}

const ProcessView& viewFor(const Milling& /*setup*/) {
    static const MillingView view;
    return view;
}

}  // namespace lobewise
