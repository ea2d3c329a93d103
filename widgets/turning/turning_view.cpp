#include "widgets/turning/turning_view.h"

#include "engine/base/number_text.h"
#include "engine/turning/model/turning_project.h"
#include "widgets/editors/project_properties.h"
#include "widgets/editors/property_makers.h"
#include "widgets/turning/turning_figure.h"

namespace lobewise {

namespace {

/// Gives a lathe's mode as a shape, or else as a stiffness and an angle, with the same nominal values.
void giveAs(Mode& mode, bool shape) {
    if (turningOf(mode).shape.has_value() == shape) return;
    const FieldValues values = mode.nominal();
    if (shape) {
        const ModeShape exact = shapeOf({values[Field::Stiffness], values[Field::Angle]}, values[Field::Frequency]);
        turningOf(mode).shape = {roundToDigits(exact.feed, 5), roundToDigits(exact.cutting, 5)};
        for (const Field field : {Field::Stiffness, Field::Angle}) {
            mode.quantities.erase(field);
            mode.references.erase(field);
        }
        return;
    }
    const TapTestMode tapped = tapTestOf(*std::exchange(turningOf(mode).shape, std::nullopt), values[Field::Frequency]);
    mode.quantities[Field::Stiffness] = Quantity::fixed(roundToDigits(tapped.stiffnessNUm, 5));
    mode.quantities[Field::Angle] = Quantity::fixed(roundToDigits(tapped.angleDeg, 5));
}

/// For a value that only one of those two ways has. Typing it changes to that way.
Property givenAs(bool shape, Property property) {
    property.text = [shape, text = property.text](const Project& project, int row) {
        Project other;
        other.modes = {project.modes[row]};
        giveAs(other.modes[0], shape);
        return text(other, 0);
    };
    property.set = [shape, set = property.set](Project& project, int row, const std::string& text) {
        giveAs(project.modes[row], shape);
        set(project, row, text);
    };
    property.follows = [shape](const Project& project, int row) {
        return turningOf(project.modes[row]).shape.has_value() != shape;
    };
    property.implied = true;
    return property;
}

Property shapeScale() {
    Property property = ProjectProperties::withPrior(Field::ShapeScale, "modes.%1.");
    property.text = [text = property.text](const Project& project, int row) {
        return project.modes[row].has(Field::ShapeScale) ? text(project, row) : "1";
    };
    property.implied = true;
    return property;
}

Property poleValue(const QString& label, const QString& key, const QString& tip, double MeasuredPole::* member) {
    return {label, "cuts.%1.pole." + key, tip,
            [member](const Project& project, int row) {
                const std::optional<MeasuredPole>& pole = project.cuts[row].pole;
                return pole ? typedText((*pole).*member) : QString();
            },
            [member](Project& project, int row, const std::string& text) {
                std::optional<MeasuredPole>& pole = project.cuts[row].pole;
                if (trimmed(text).empty()) {
                    pole.reset();
                    return;
                }
                if (pole) {
                    readTyped(text, (*pole).*member);
                    return;
                }
                // Neither number may be assumed.
                const std::vector<double> both = readTypedList(text);
                if (both.size() != 2)
                    throw InputError(
                        {},
                        translate("Engine",
                                  "for a new pole, type its frequency and its damping ratio, such as 2473; 0.0012"));
                pole = {both[0], both[1]};
            }};
}

}  // namespace

QList<JobFact> TurningView::toolFacts(const Project& project) const {
    if (!turningOf(project).job) return {{tr("Process"), title()}};
    const TurningJob& job = *turningOf(project).job;
    const Bar& bar = job.bar;
    const QString length = job.partLengthMm ? tr("%1 long").arg(JobFacts::length(*job.partLengthMm)) : QString();
    const bool boring = bar.kind == BarKind::Boring;
    const QString material = QStringList{tr("steel"), tr("carbide"), tr("damped")}.at(static_cast<int>(bar.material));
    return {{tr("Tool"), (boring ? tr("%1 boring bar, %2") : tr("%1 square shank, %2"))
                             .arg(JobFacts::length(bar.diameterMm), material)},
            {tr("Overhang"), JobFacts::length(bar.overhangMm)},
            {boring ? tr("Bore") : tr("Part"),
             JobFacts::joined({"Ø " + JobFacts::length(turningOf(project).workpieceDiameterMm.value_or(0)), length,
                               job.support == Support::Centre ? tr("on a centre") : QString()})}};
}

ToolOutline TurningView::outlineOf(const Project& project) const {
    const TurningJob& job = turningOf(project).job.value();
    const double mm = job.bar.diameterMm;
    return {{{2 * mm, 2.2 * mm, 2.2 * mm}}, {{job.bar.overhangMm, mm, mm}}, mm, job.bar.overhangMm, job.deepestMm(),
            ToolOutline::Edge::Point};
}

Properties TurningView::engagementProperties() const {
    const auto of = [](auto member) {
        return [member](auto& project, int) -> auto& { return turningOf(project).*member; };
    };
    const QString forRate =
        tr("It gives the feed rate, the load and the removal rate. A job needs it, and process damping needs the "
           "diameter.");
    return {
        lengthProperty(tr("Part diameter"), "cut.workpiece_diameter_mm", forRate, of(&Turning::workpieceDiameterMm)),
        lengthProperty(tr("Feed per turn"), "cut.feed_per_rev_mm", forRate, of(&Turning::feedPerRevMm))};
}

Properties TurningView::whatIfProperties(const Project& project) const {
    if (project.job() == nullptr) return {};
    const auto of = [](auto member) {
        return [member](auto& changed, int) -> auto& { return turningOf(changed).job.value().bar.*member; };
    };
    return {
        lengthProperty(tr("Overhang"), "job.tool.overhang_mm", tr("From the clamp to the tip."), of(&Bar::overhangMm)),
        lengthProperty(tr("Diameter"), "job.tool.diameter_mm", tr("Of the bar, or the side of a square shank."),
                       of(&Bar::diameterMm))};
}

Properties TurningView::modeProperties() const {
    const auto shape = [](const QString& label, double ModeShape::* member) {
        return givenAs(
            true, plainProperty(label, "modes.%1.shape",
                                tr("Mass-normalised, in 1/√kg. Give either the shape, or the stiffness and the angle."),
                                [member](auto& project, int row) -> auto& {
                                    return turningOf(project.modes[row]).shape.value().*member;
                                }));
    };
    return {ProjectProperties::withPrior(Field::Frequency, "modes.%1."),
            ProjectProperties::withPrior(Field::DampingRatio, "modes.%1."),
            givenAs(false, ProjectProperties::withPrior(Field::Stiffness, "modes.%1.")),
            givenAs(false, ProjectProperties::withPrior(Field::Angle, "modes.%1.")),
            shape(tr("Shape: feed"), &ModeShape::feed),
            shape(tr("Shape: cutting"), &ModeShape::cutting),
            shapeScale()};
}

Properties TurningView::cutProperties() const {
    const QString pole = tr("Of the dominant pole in the vibration of a stable cut.");
    return {poleValue(tr("Pole (Hz)"), "frequency_hz", pole, &MeasuredPole::frequencyHz),
            poleValue(tr("Pole's damping ratio"), "damping_ratio", pole, &MeasuredPole::dampingRatio),
            ProjectProperties::chatterFrequency()};
}

std::vector<FigureKind> TurningView::figures() const {
    const auto figure = [](TurningFigure::Kind kind, const char* name, const QString& title, const QString& tip,
                           int tab) {
        return FigureKind{name,
                          title,
                          tip,
                          tab,
                          [kind] { return new TurningFigure(kind); },
                          320,
                          [kind](const Analysis& analysis) { return TurningFigure::suits(kind, analysis); },
                          translate("Engine",
                                    "this plot needs a turning model; damping also needs measured poles, and alpha the "
                                    "residual likelihood")};
    };
    using enum TurningFigure::Kind;
    return {figure(Bounds, "bounds", tr("Bounds"),
                   tr("The uncertainty of the limit: percentiles, and the published second-order bounds."), 42),
            figure(Damping, "damping", tr("Damping"),
                   tr("How near chatter each cut was: it starts where the damping reaches zero."), 40),
            figure(Sensitivity, "sensitivity", tr("Sensitivity"), tr("Which values are worth learning."), 44),
            figure(Alpha, "alpha", tr("Alpha"), tr("The evidence for each weighting of the residual likelihood."), 46)};
}

const ProcessView& viewFor(const Turning& /*setup*/) {
    static const TurningView view;
    return view;
}

}  // namespace lobewise
