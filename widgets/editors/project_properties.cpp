#include "widgets/editors/project_properties.h"

#include <QRegularExpression>

#include "engine/base/text.h"
#include "engine/io/quantity_text.h"
#include "engine/model/field_pairs.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

QString textOf(double value) {
    return Wording::number(value);
}

QString textOf(const std::string& text) {
    return QString::fromStdString(text);
}

QString textOf(const std::vector<double>& values) {
    QStringList parts;
    for (const double value : values) parts << textOf(value);
    return parts.join("; ");
}

template <class T>
QString textOf(const std::optional<T>& value) {
    return value ? textOf(*value) : QString();
}

void read(const std::string& text, double& value) {
    value = readTypedNumber(text);
}

void read(const std::string& text, int& value) {
    value = readTypedInteger(text);
}

void read(const std::string& text, std::string& value) {
    value = text;
}

void read(const std::string& text, std::vector<double>& values) {
    values = readTypedList(text);
}

template <class T>
void read(const std::string& text, std::optional<T>& value) {
    if (trimmed(text).empty())
        value.reset();
    else
        read(text, value.emplace());
}

/// `member` leads from a project, constant or not, and a row to the value.
template <class Member>
Property plain(const QString& label, const QString& path, const QString& tip, Member member) {
    return {label, path, tip, [member](const Project& project, int row) { return textOf(member(project, row)); },
            [member](Project& project, int row, const std::string& text) { read(text, member(project, row)); }};
}

/// `words` are in the order of the enumeration. The words of the file are understood too.
template <class Enum>
Enum readChoice(const std::string& text, const QStringList& words) {
    const qsizetype index = words.indexOf(QRegularExpression(QRegularExpression::escape(textOf(text).trimmed()),
                                                             QRegularExpression::CaseInsensitiveOption));
    if (index >= 0) return static_cast<Enum>(index);
    if (const std::optional<Enum> value = fromName<Enum>(lowerAscii(trimmed(text)))) return *value;
    throw InputError(
        {}, translate("Engine", "must be one of %1, not %2").arg(words.join(", ").toStdString()).arg(excerpt(text)));
}

template <class Enum, class Member>
Property choice(const QString& label, const QString& path, const QString& tip, const QStringList& words,
                Member member) {
    return {label,
            path,
            tip,
            [=](const Project& project, int row) { return words.at(static_cast<int>(member(project, row))); },
            [=](Project& project, int row, const std::string& text) {
                member(project, row) = readChoice<Enum>(text, words);
            },
            words};
}

Property withPrior(Field field, const QString& prefix) {
    const QString tip = Wording::meaningOf(field) + "\n" +
                        ProjectProperties::tr(
                            "Type a value, or a prior such as 730 +- 80, 730 +- 10% or 600 .. 900.\nA value in italics "
                            "follows from the others.");
    return {Wording::of(field),
            prefix + fieldInfo(field).key,
            tip,
            [field](const Project& project, int row) {
                return project.hasModel() ? textOf(formatQuantity(quantityOf(fieldsOf(project, row), field)))
                                          : QString();
            },
            [field](Project& project, int row, const std::string& text) {
                setQuantity(fieldsOf(project, row), field, readQuantity(text));
            },
            {},
            field};
}

QStringList directionWords() {
    return {ProjectProperties::tr("Up (conventional)"), ProjectProperties::tr("Down (climb)")};
}

Property cutDirection() {
    const QStringList words = directionWords();
    return {ProjectProperties::tr("Direction"),
            "cuts.%1.direction",
            ProjectProperties::tr("Empty where it is that of the set-up."),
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
Property keepingCuts(Property property, Value Engagement::*shared, std::optional<Value> Cut::*own) {
    property.set = [set = property.set, shared, own](Project& project, int row, const std::string& text) {
        const Value before = project.engagement.*shared;
        set(project, row, text);
        for (Cut& cut : project.cuts) {
            const Value made = (cut.*own).value_or(before);
            cut.*own = made == project.engagement.*shared ? std::nullopt : std::optional(made);
        }
    };
    return property;
}

}  // namespace

Properties ProjectProperties::general() {
    return {plain(tr("Name"), "name", tr("The heading of every plot."),
                  [](auto& project, int) -> auto& { return project.name; })};
}

Properties ProjectProperties::tool() {
    const auto of = [](auto member) { return [member](auto& project, int) -> auto& { return project.tool.*member; }; };
    return {plain(tr("Diameter (mm)"), "tool.diameter_mm", {}, of(&Tool::diameterMm)),
            plain(tr("Teeth"), "tool.teeth", {}, of(&Tool::teeth)),
            plain(tr("Helix (°)"), "tool.helix_deg", tr("0 for straight teeth."), of(&Tool::helixDeg)),
            plain(tr("Pitch (°)"), "tool.pitch_deg",
                  tr("Each tooth's angle behind the tooth before, such as 70; 110; 70; 110. Empty for even pitch."),
                  of(&Tool::pitchDeg)),
            plain(tr("Runout (µm)"), "tool.runout_um", tr("One value for each tooth, such as 0; 1; 9. Empty for none."),
                  of(&Tool::runoutUm))};
}

Properties ProjectProperties::engagement() {
    const auto of = [](auto member) {
        return [member](auto& project, int) -> auto& { return project.engagement.*member; };
    };
    const QString tip = tr("For the map and for new cuts. Cuts in the log keep the value that they were made with.");
    return {keepingCuts(choice<MillingDirection>(tr("Direction"), "cut.direction", tip, directionWords(),
                                                 of(&Engagement::direction)),
                        &Engagement::direction, &Cut::direction),
            keepingCuts(plain(tr("Radial depth (mm)"), "cut.radial_depth_mm", tip, of(&Engagement::radialDepthMm)),
                        &Engagement::radialDepthMm, &Cut::radialDepthMm),
            keepingCuts(plain(tr("Feed per tooth (mm)"), "cut.feed_per_tooth_mm", tip, of(&Engagement::feedPerToothMm)),
                        &Engagement::feedPerToothMm, &Cut::feedPerToothMm)};
}

Properties ProjectProperties::force() {
    Properties properties;
    for (const Field field : forceFields) properties.push_back(withPrior(field, "force."));
    return properties;
}

Properties ProjectProperties::range() {
    const auto end = [](auto span, auto member) {
        return [=](auto& project, int) -> auto& { return project.range.*span.*member; };
    };
    const auto of = [](auto member) { return [member](auto& project, int) -> auto& { return project.range.*member; }; };
    const QString tip = tr("No cut outside the range is proposed.");
    return {plain(tr("Speed from (rpm)"), "range.speed_rpm", tip, end(&Range::speedRpm, &Interval::low)),
            plain(tr("Speed to (rpm)"), "range.speed_rpm", tip, end(&Range::speedRpm, &Interval::high)),
            plain(tr("Depth from (mm)"), "range.depth_mm", tip, end(&Range::depthMm, &Interval::low)),
            plain(tr("Depth to (mm)"), "range.depth_mm", tip, end(&Range::depthMm, &Interval::high)),
            plain(tr("Speeds in the map"), "range.speed_points", tr("Empty for %1.").arg(Range::defaultSpeedPoints),
                  of(&Range::speedPoints)),
            plain(tr("Depths in the map"), "range.depth_points", tr("Empty for %1.").arg(Range::defaultDepthPoints),
                  of(&Range::depthPoints))};
}

Properties ProjectProperties::machineLimits() {
    const QStringList labels{tr("Power (W)"), tr("Torque (N·m)"), tr("Surface speed (m/min)"), tr("Flute length (mm)")};
    Properties properties;
    for (const auto& [key, limit] : machineLimitKeys) {
        properties.push_back(
            plain(labels.at(std::ssize(properties)), QString("limits.") + key,
                  tr("No cut beyond it is proposed. Empty for no limit."),
                  [member = limit](auto& project, int) -> auto& { return project.machineLimits.*member; }));
    }
    return properties;
}

Properties ProjectProperties::mode() {
    const auto of = [](auto member) {
        return [member](auto& project, int row) -> auto& { return project.modes[row].*member; };
    };
    Properties properties{choice<Body>(tr("Body"), "modes.%1.body", {}, {tr("Tool"), tr("Workpiece")}, of(&Mode::body)),
                          choice<Axis>(tr("Direction"), "modes.%1.direction",
                                       tr("x is the feed direction. A direction with no mode is rigid."),
                                       {tr("x"), tr("y")}, of(&Mode::axis))};
    for (const Field field : modeFields) properties.push_back(withPrior(field, "modes.%1."));
    return properties;
}

Properties ProjectProperties::cut() {
    const auto of = [](auto member) {
        return [member](auto& project, int row) -> auto& { return project.cuts[row].*member; };
    };
    const QStringList results{Wording::of(CutResult::Stable), Wording::of(CutResult::Marginal),
                              Wording::of(CutResult::Unstable)};

    const QString own = tr("Empty where it is that of the set-up.");
    return {plain(tr("Speed (rpm)"), "cuts.%1.speed_rpm", tr("Clear the box to switch a cut off."), of(&Cut::speedRpm)),
            plain(tr("Depth (mm)"), "cuts.%1.depth_mm", {}, of(&Cut::depthMm)),
            choice<CutResult>(tr("Result"), "cuts.%1.result", {}, results, of(&Cut::result)),
            plain(tr("Note"), "cuts.%1.note", {}, of(&Cut::note)),
            plain(tr("Chatter (Hz)"), "cuts.%1.chatter_hz",
                  tr("The loudest line that is no tooth harmonic. It teaches much."), of(&Cut::chatterHz)),
            plain(tr("Vibration (µm)"), "cuts.%1.metric_um",
                  tr("The mean difference between displacements one tooth period apart."), of(&Cut::metricUm)),
            plain(tr("Power (W)"), "cuts.%1.power_w", tr("Spindle power in the cut, less that when idling."),
                  of(&Cut::powerW)),
            cutDirection(),
            plain(tr("Radial depth (mm)"), "cuts.%1.radial_depth_mm", own, of(&Cut::radialDepthMm)),
            plain(tr("Feed per tooth (mm)"), "cuts.%1.feed_per_tooth_mm", own, of(&Cut::feedPerToothMm))};
}

}  // namespace lobewise
