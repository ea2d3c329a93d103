#include "widgets/milling/milling_view.h"

#include "engine/milling/model/milling_project.h"
#include "widgets/editors/project_properties.h"
#include "widgets/editors/property_makers.h"

namespace lobewise {

namespace {

QStringList directionWords() {
    return {MillingView::tr("Up (conventional)"), MillingView::tr("Down (climb)")};
}

QStringList holderWords() {
    return {MillingView::tr("collet"), MillingView::tr("shrink fit"), MillingView::tr("hydraulic"),
            MillingView::tr("side lock"), MillingView::tr("arbor")};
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

QList<JobFact> MillingView::toolFacts(const Project& project) const {
    const Tool& tool = millingOf(project).tool;
    const Job* job = jobOf(project);
    const QString size = JobFacts::length(tool.diameterMm);
    const QString shape = JobFacts::joined(
        {2 * tool.cornerRadiusMm == tool.diameterMm ? tr("ball")
         : tool.cornerRadiusMm > 0                  ? tr("%1 corner radius").arg(JobFacts::length(tool.cornerRadiusMm))
                                                    : QString(),
         tool.leadAngleDeg < 90 ? tr("%1° lead angle").arg(Wording::number(tool.leadAngleDeg)) : QString()});
    if (job == nullptr) return {{tr("Tool"), JobFacts::joined({tr("%1, teeth: %2").arg(size).arg(tool.teeth), shape})}};

    const ToolAssembly& assembly = job->assembly;
    const QString kind =
        QStringList{tr("%1 %2-flute carbide"), tr("%1 %2-flute high-speed steel"), tr("%1 cutter with %2 inserts")}.at(
            static_cast<int>(assembly.material));
    const QString holder = QString("Ø %1 × %2")
                               .arg(ShownUnits::number(assembly.holderMm(tool.diameterMm), Measure::Length, 3),
                                    ShownUnits::amount(assembly.holderLengthMm, Measure::Length, 3));
    const QString spindle = !assembly.spindleModes.empty() ? tr("measured spindle")
                            : assembly.taper == Taper::Rigid || job->machine.kind != MachineKind::Cnc
                                ? QString()
                                : tr("taper %1").arg(nameOf(assembly.taper));
    const auto named = [](const QString& pattern, std::optional<double> mm) {
        return mm ? pattern.arg(JobFacts::length(*mm)) : QString();
    };
    const QString holderKind = holderWords().at(static_cast<int>(assembly.holderKind(tool.diameterMm)));
    QList<JobFact> facts{{tr("Tool"), JobFacts::joined({kind.arg(size).arg(tool.teeth), shape,
                                                        named(tr("%1 shank"), assembly.shankDiameterMm),
                                                        named(tr("%1 neck"), assembly.neckDiameterMm),
                                                        job->unevenPitch ? tr("uneven pitch") : QString()})},
                         {tr("Stick-out"), JobFacts::length(assembly.stickOutMm)},
                         {tr("Holder"), JobFacts::joined({assembly.holder ? holderKind : QString(), holder, spindle})}};
    const auto& [part, wall] = job->part;
    if (part == PartKind::Loose) facts << JobFact{tr("Part"), tr("loosely held")};
    if (part == PartKind::Wall)
        facts << JobFact{tr("Wall"), tr("%1 thick, %2 high, %3 long")
                                         .arg(JobFacts::length(wall.thicknessMm), JobFacts::length(wall.heightMm),
                                              JobFacts::length(wall.lengthMm))};
    return facts;
}

ToolOutline MillingView::outlineOf(const Project& project) const {
    const Tool& tool = millingOf(project).tool;
    const ToolAssembly& assembly = jobOf(project)->assembly;
    return {assembly.holderProfile(tool.diameterMm),
            assembly.toolProfile(tool.diameterMm),
            tool.diameterMm,
            assembly.stickOutMm,
            assembly.flutesMm(tool.diameterMm),
            assembly.material == ToolMaterial::Inserts ? ToolOutline::Edge::Inserts : ToolOutline::Edge::Flutes,
            tool.teeth,
            tool.helixDeg,
            tool.isFlat() ? std::nullopt : std::optional(CuttingEdge(tool))};
}

Properties MillingView::toolProperties() const {
    const auto of = [](auto member) {
        return [member](auto& project, int) -> auto& { return millingOf(project).tool.*member; };
    };
    return {
        lengthProperty(tr("Diameter"), "tool.diameter_mm", tr("Of the cutting edges."), of(&Tool::diameterMm)),
        plainProperty(tr("Teeth"), "tool.teeth", tr("The number of flutes or inserts."), of(&Tool::teeth)),
        plainProperty(tr("Helix (°)"), "tool.helix_deg", tr("How steeply the flutes wind. 0 for straight teeth."),
                      of(&Tool::helixDeg)),
        lengthProperty(tr("Corner radius"), "tool.corner_radius_mm",
                       tr("0 for a sharp corner, and half the diameter for a ball."), of(&Tool::cornerRadiusMm)),
        plainProperty(tr("Lead angle (°)"), "tool.lead_angle_deg",
                      tr("Of the edge against the floor: 90 for a square shoulder, and often 45 in a face mill."),
                      of(&Tool::leadAngleDeg)),
        plainProperty(tr("Pitch (°)"), "tool.pitch_deg",
                      tr("Each tooth's angle behind the tooth before, such as 70; 110; 70; 110. Empty for even pitch."),
                      of(&Tool::pitchDeg)),
        plainProperty(tr("Runout (µm)"), "tool.runout_um",
                      tr("How far each tooth stands out, such as 0; 1; 9. Empty for none."), of(&Tool::runoutUm))};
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
        keepingCuts(
            lengthProperty(tr("Radial depth"), "cut.radial_depth_mm",
                           tr("The width of the cut: a length, or a share of the diameter such as 40 %.") + " " + tip,
                           of(&Engagement::radialDepthMm)),
            &Engagement::radialDepthMm, &Cut::radialDepthMm),
        keepingCuts(lengthProperty(tr("Feed per tooth"), "cut.feed_per_tooth_mm", tip, of(&Engagement::feedPerToothMm)),
                    &Engagement::feedPerToothMm, &Cut::feedPerToothMm)};
}

Properties MillingView::modeProperties() const {
    const auto of = [](auto member) {
        return [member](auto& project, int row) -> auto& { return millingOf(project.modes[row]).*member; };
    };
    Properties columns{
        choiceProperty<Body>(tr("Body"), "modes.%1.body", tr("What vibrates in this mode."),
                             {tr("Tool"), tr("Workpiece")}, of(&MillingMode::body)),
        choiceProperty<Axis>(tr("Direction"), "modes.%1.direction",
                             tr("x is the feed direction, and z the tool's axis. A direction with no mode is rigid."),
                             {"x", "y", "z"}, of(&MillingMode::axis))};
    for (const Field field : millingModeFields) columns.push_back(ProjectProperties::withPrior(field, "modes.%1."));
    columns.push_back(lengthProperty(
        tr("Pivot"), "modes.%1.pivot_mm",
        tr("The mode swings the flutes about a point this far above the tip. Empty if it moves them all alike."),
        of(&MillingMode::pivotMm)));
    return columns;
}

Properties MillingView::whatIfProperties(const Project& project) const {
    Property teeth = toolProperties().at(1);
    teeth.set = [set = teeth.set](Project& changed, int row, const std::string& text) {
        set(changed, row, text);
        millingOf(changed).tool.pitchDeg.clear();
        millingOf(changed).tool.runoutUm.clear();
    };
    Properties edges{teeth, engagementProperties().at(1)};
    if (jobOf(project) == nullptr) return edges;
    const auto of = [](auto member) {
        return [member](auto& changed, int) -> auto& { return jobOf(changed)->assembly.*member; };
    };
    const Property length =
        lengthProperty(tr("Holder length"), "job.holder.length_mm", tr("From the spindle's nose to its face."),
                       of(&ToolAssembly::holderLengthMm));
    const Property holder{tr("Holder"),
                          "job.holder.kind",
                          tr("Another kind also has its usual shape."),
                          [](const Project& changed, int) {
                              return holderWords().at(static_cast<int>(
                                  jobOf(changed)->assembly.holderKind(millingOf(changed).tool.diameterMm)));
                          },
                          [](Project& changed, int, const std::string& text) {
                              ToolAssembly& assembly = jobOf(changed)->assembly;
                              assembly.holder = readChoice<HolderKind>(text, holderWords());
                              assembly.holderDiameterMm.reset();
                              assembly.holderSegments.clear();
                          },
                          holderWords()};
    return Properties{lengthProperty(tr("Stick-out"), "job.tool.stick_out_mm", tr("From the holder's face to the tip."),
                                     of(&ToolAssembly::stickOutMm)),
                      holder, length} +
           edges;
}

Properties MillingView::cutProperties() const {
    const QString own = tr("Empty where it is that of the set-up.");
    return {
        ProjectProperties::chatterFrequency(),
        plainProperty(tr("Vibration (µm)"), "cuts.%1.metric_um",
                      tr("The mean difference between displacements one tooth period apart."), ofCut(&Cut::metricUm)),
        measuredProperty(tr("Power"), Measure::Watts, "cuts.%1.power_w",
                         tr("Spindle power in the cut, less that when idling."), ofCut(&Cut::powerW)),
        measuredProperty(tr("Wall error"), Measure::Deflection, "cuts.%1.wall_error_um",
                         tr("At the foot of the wall, as if no offset were entered. Positive where stock is left, and "
                            "negative where too much is taken."),
                         ofCut(&Cut::wallErrorUm)),
        cutDirection(),
        lengthProperty(tr("Radial depth"), "cuts.%1.radial_depth_mm", own, ofCut(&Cut::radialDepthMm)),
        lengthProperty(tr("Feed per tooth"), "cuts.%1.feed_per_tooth_mm", own, ofCut(&Cut::feedPerToothMm))};
}

const ProcessView& viewFor(const Milling& /*setup*/) {
    static const MillingView view;
    return view;
}

}  // namespace lobewise
