#include "widgets/wording.h"

#include "engine/base/number_text.h"
#include "engine/model/quantity_text.h"

#include <QRegularExpression>
#include <atomic>
#include "engine/base/text.h"
#include "engine/results/analysis.h"

namespace lobewise {
namespace {

std::atomic<NumberStyle> numberStyle;

struct FieldWords {
    QString label;
    QString meaning;
};

FieldWords wordsOf(Field field) {
    const std::array<FieldWords, 15> words{{
        {Wording::tr("ktc (N/mm²)"),
         Wording::tr("How hard the material is to cut: the force along the cutting speed for each mm² of chip.")},
        {Wording::tr("knc (N/mm²)"), Wording::tr("The force that pushes tool and part apart, for each mm² of chip.")},
        {Wording::tr("Ks (N/mm²)"), Wording::tr("The whole cutting force for each mm² of chip: ktc and knc together.")},
        {Wording::tr("β (°)"), Wording::tr("The angle between the cutting force and the surface normal.")},
        {Wording::tr("kte (N/mm)"),
         Wording::tr(
             "The rubbing of each mm of edge, along the cutting speed. It adds to the load, and hardly to chatter.")},
        {Wording::tr("kne (N/mm)"),
         Wording::tr("How hard each mm of edge presses on the surface. It adds to the load, and hardly to chatter.")},
        {Wording::tr("Process damping (N/m)"),
         Wording::tr("Rubbing of the flank, which raises the limit at low speeds.")},
        {Wording::tr("Frequency (Hz)"),
         Wording::tr("How fast it rings when it is struck. This decides which speeds are good.")},
        {Wording::tr("Stiffness (N/µm)"),
         Wording::tr("The force that bends it by 1 µm at the cut. Twice as stiff cuts twice as deep.")},
        {Wording::tr("Damping ratio"), Wording::tr("How soon the ringing dies away. Type 0.03 or 3 %.")},
        {Wording::tr("Mass (kg)"), Wording::tr("The mass that moves at the cut in this vibration.")},
        {Wording::tr("Damping (N·s/m)"),
         Wording::tr("The force that resists the vibration, for each m/s of its speed.")},
        {Wording::tr("kfc (N/mm²)"), Wording::tr("The force against the feed, for each mm² of chip.")},
        {Wording::tr("Angle (°)"),
         Wording::tr("Of the mode's motion, from the feed direction towards the cutting direction.")},
        {Wording::tr("Shape scale"),
         Wording::tr("A factor on how far the mode moves the tip. Give it a prior if that is unsure.")},
    }};
    return words.at(static_cast<std::size_t>(field));
}

}  // namespace

void Wording::setStyle(const NumberStyle& style) {
    numberStyle = style;
}

void Wording::nameOptions() {
    setOptionNaming([](std::string_view option) { return "--" + replaced(std::string(option), "_", "-"); });
}

NumberStyle Wording::style() {
    return numberStyle;
}

QString Wording::of(const Message& message) {
    const auto translated = [](const char* pattern) {
        return QCoreApplication::translate("Engine", pattern).toStdString();
    };
    return QString::fromStdString(message.fill(translated(message.pattern()), style(), translated));
}

QString Wording::of(const Messages& messages) {
    QStringList paragraphs;
    for (const Message& message : messages) paragraphs << of(message);
    return paragraphs.join("\n\n");
}

QString Wording::briefly(const Messages& messages) {
    constexpr std::size_t most = 3;
    QStringList lines;
    for (std::size_t i = 0; i < std::min(messages.size(), most); ++i) lines << of(messages[i]);
    if (messages.size() > most) lines << tr("And %1 more.").arg(messages.size() - most);
    return lines.join('\n');
}

QString Wording::of(const InputError& error) {
    return QString::fromStdString(error.location()) + of(error.cause());
}

QString Wording::causeOf(const InputError& error, Measure measure) {
    const bool limit =
        ShownUnits::factor(measure) != 1 && std::string_view(error.cause().pattern()).starts_with("must");
    return limit ? tr("%1, in metric units").arg(of(error.cause())) : of(error.cause());
}

QString Wording::of(CutResult result) {
    return QStringList{tr("Stable"), tr("Marginal"), tr("Chatter")}.at(static_cast<int>(result));
}

QString Wording::of(SolverKind solver) {
    return QStringList{tr("Automatic"), tr("Zero-order"), tr("Floquet"), tr("Time-domain"), tr("Exact")}.at(
        static_cast<int>(solver));
}

QString Wording::of(LearnerKind learner) {
    return QStringList{tr("Automatic"), tr("Physics alone"), tr("Physics with a learned correction"), tr("Model-free")}
        .at(static_cast<int>(learner));
}

QString Wording::of(SamplerKind sampler) {
    return QStringList{tr("Sequential Monte Carlo"), tr("Adaptive Metropolis"), tr("Grid")}.at(
        static_cast<int>(sampler));
}

QString Wording::of(LikelihoodKind likelihood) {
    return QStringList{tr("Robust: a result may be wrong"), tr("Drop-off: every result is right"),
                       tr("Residual: the poles of turning, as published")}
        .at(static_cast<int>(likelihood));
}

QString Wording::of(Goal goal) {
    return QStringList{tr("The highest removal rate"), tr("The whole map"), tr("The parameters")}.at(
        static_cast<int>(goal));
}

QString Wording::of(Channel channel) {
    return QStringList{tr("Tool x"),      tr("Tool y"), tr("Workpiece x"),
                       tr("Workpiece y"), tr("Tool z"), tr("Workpiece z")}
        .at(static_cast<int>(channel));
}

QString Wording::of(MillingDirection direction) {
    return direction == MillingDirection::Up ? tr("conventional milling") : tr("climb milling");
}

QString Wording::of(const CutPoint& point) {
    return tr("%1 rpm, %2")
        .arg(ShownUnits::setting(point.speedRpm, Measure::Speed),
             ShownUnits::setting(point.depthMm, Measure::Length) + " " + ShownUnits::unit(Measure::Length));
}

QString Wording::of(const Quantity& quantity) {
    static const QRegularExpression point(R"((?<=\d)\.(?=\d))");
    return QString::fromStdString(formatQuantity(quantity)).replace(point, QChar(style().decimalMark));
}

QString Wording::of(const Summary& summary) {
    return brief(summary.sd > 0 ? Quantity::normal(summary.mean, summary.sd) : Quantity::fixed(summary.mean));
}

QString Wording::brief(const Quantity& quantity, bool whole) {
    Quantity shown = quantity.rounded(5);
    if (quantity.hasSd() && quantity.mean != 0)
        shown = quantity.rounded(std::clamp(
            2 + static_cast<int>(std::floor(std::log10(std::abs(quantity.mean))) - std::floor(std::log10(quantity.sd))),
            3, 6));
    for (std::optional<double>* limit : {&shown.min, &shown.max}) {
        if (*limit) *limit = roundToDigits(**limit, 5);
    }
    return of(whole || !shown.hasSd() ? shown : Quantity::normal(shown.mean, shown.sd));
}

QString Wording::posteriorOf(const ParameterBelief& belief) {
    return belief.learned ? of(belief.posteriorSummary) : tr("unchanged");
}

QString Wording::of(Field field) {
    return wordsOf(field).label;
}

QString Wording::of(const ParameterId& id, const Project& project) {
    if (id.mode == ParameterId::force || project.modes.size() == 1) return of(id.field);
    return tr("Mode %1: %2").arg(id.mode + 1).arg(of(id.field));
}

QString Wording::meaningOf(Field field) {
    return wordsOf(field).meaning;
}

QString Wording::removalRate(const Project& project, double cm3Min) {
    return project.knowsRemovalRate() ? ShownUnits::amount(cm3Min, Measure::RemovalRate, 3) : QString();
}

QString Wording::line(const std::string& text) {
    static const QRegularExpression control(R"([\p{Cc}\x{FFFE}\x{FFFF}])");
    return QString::fromStdString(text).replace(control, " ").simplified();
}

QString Wording::number(double value, int digits) {
    return QString::fromStdString(formatNumber(value, digits)).replace('.', style().decimalMark);
}

QString Wording::chance(double probability) {
    if (probability > 0.99) return tr("> 99 %");
    if (probability < 0.01) return tr("< 1 %");
    return tr("%1 %").arg(qRound(100 * probability));
}

}  // namespace lobewise
