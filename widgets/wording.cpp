#include "widgets/wording.h"

#include "engine/base/number_text.h"

namespace lobewise {
namespace {

struct FieldWords {
    QString label;
    QString meaning;
};

FieldWords wordsOf(Field field) {
    const std::array<FieldWords, 15> words{{
        {Wording::tr("ktc (N/mm²)"), Wording::tr("Tangential cutting force for each mm² of chip.")},
        {Wording::tr("knc (N/mm²)"), Wording::tr("Normal cutting force for each mm² of chip.")},
        {Wording::tr("Ks (N/mm²)"), Wording::tr("Specific cutting force: the resultant of ktc and knc.")},
        {Wording::tr("β (°)"), Wording::tr("The angle between the cutting force and the surface normal.")},
        {Wording::tr("kte (N/mm)"),
         Wording::tr("Tangential edge force. It does not move the limit of a linear solver.")},
        {Wording::tr("kne (N/mm)"), Wording::tr("Normal edge force. It does not move the limit of a linear solver.")},
        {Wording::tr("Process damping (N/m)"),
         Wording::tr("Rubbing of the flank, which raises the limit at low speeds.")},
        {Wording::tr("Frequency (Hz)"), Wording::tr("The natural frequency of the mode.")},
        {Wording::tr("Stiffness (N/µm)"), Wording::tr("The modal stiffness at the cut.")},
        {Wording::tr("Damping ratio"), Wording::tr("As a fraction: 0.03 is 3 %.")},
        {Wording::tr("Mass (kg)"), Wording::tr("The modal mass at the cut.")},
        {Wording::tr("Damping (N·s/m)"), Wording::tr("The viscous damping of the mode.")},
        {Wording::tr("kfc (N/mm²)"), Wording::tr("Feed force for each mm² of chip.")},
        {Wording::tr("Angle (°)"),
         Wording::tr("Of the mode's motion, from the feed direction towards the cutting direction.")},
        {Wording::tr("Shape scale"), Wording::tr("A factor on the mode shape, which carries its uncertainty.")},
    }};
    return words.at(static_cast<std::size_t>(field));
}

}  // namespace

QString Wording::of(const Message& message) {
    return QString::fromStdString(message.fill(QCoreApplication::translate("Engine", message.pattern()).toStdString()));
}

QString Wording::of(const Messages& messages) {
    QStringList paragraphs;
    for (const Message& message : messages) paragraphs << of(message);
    return paragraphs.join("\n\n");
}

QString Wording::of(const InputError& error) {
    return QString::fromStdString(error.location()) + of(error.cause());
}

QString Wording::of(CutResult result) {
    return QStringList{tr("Stable"), tr("Marginal"), tr("Chatter")}.at(static_cast<int>(result));
}

QString Wording::of(SolverKind solver) {
    return QStringList{tr("Automatic"), tr("Zero-order"), tr("Floquet"), tr("Time-domain"), tr("Exact")}.at(
        static_cast<int>(solver));
}

QString Wording::of(Channel channel) {
    return QStringList{tr("Tool x"), tr("Tool y"), tr("Workpiece x"), tr("Workpiece y")}.at(static_cast<int>(channel));
}

QString Wording::of(const Summary& summary) {
    return tr("%1 ± %2").arg(number(summary.mean, 4), number(summary.sd, 2));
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

QString Wording::number(double value, int digits) {
    return QString::fromStdString(formatNumber(value, digits));
}

QString Wording::chance(double probability) {
    if (probability > 0.99) return tr("> 99 %");
    if (probability < 0.01) return tr("< 1 %");
    return tr("%1 %").arg(qRound(100 * probability));
}

}  // namespace lobewise
