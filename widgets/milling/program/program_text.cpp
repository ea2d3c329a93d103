#include "widgets/milling/program/program_text.h"

#include "widgets/cut_facts.h"
#include "widgets/job/job_facts.h"
#include "widgets/look/result_colours.h"
#include "widgets/milling/program/plan_figure.h"
#include "widgets/report/page_flow.h"
#include "widgets/shown_units.h"
#include "widgets/wording.h"

#include <QFileInfo>

namespace lobewise {

QString ProgramText::of(ProgramGrade grade) {
    return QStringList{tr("In the air"), tr("Good"), tr("Not checked"), tr("Doubtful"), tr("Bad")}.at(
        static_cast<int>(grade));
}

QColor ProgramText::colourOf(ProgramGrade grade) {
    using enum CutResult;
    return std::array{QColor(175, 180, 186), lobewise::colourOf(Stable), QColor(95, 105, 150),
                      lobewise::colourOf(Marginal), lobewise::colourOf(Unstable)}
        .at(static_cast<std::size_t>(grade));
}

QString ProgramText::of(const ProgramTool& tool) {
    return QString("T%1").arg(tool.number) + (tool.diameterMm ? " Ø" + JobFacts::length(*tool.diameterMm) : QString());
}

QString ProgramText::of(const ToolCheck& tool) {
    if (!tool.known) return tr("Not judged");
    if (!tool.estimated) return Wording::line(tool.file);
    const QList<JobFact> facts = JobFacts::of(tool.known->project);
    return tr("An estimate: %1, sticking out %2, in %3")
        .arg(facts[0].text, facts[1].text, Wording::line(tool.known->project.job()->material.name));
}

QString ProgramText::of(const StockShape& stock) {
    QStringList spans;
    for (std::size_t axis = 0; axis < 3; ++axis)
        spans << tr("%1 %2 to %3")
                     .arg(QString("XYZ").at(static_cast<int>(axis)),
                          ShownUnits::number(stock.boxMm.at(axis).low, Measure::Length, 5),
                          ShownUnits::amount(stock.boxMm.at(axis).high, Measure::Length, 5));
    return spans.join(", ");
}

QString ProgramText::duration(double seconds) {
    const qint64 whole = qRound64(std::min(seconds, 1e12));
    return QString("%1:%2").arg(whole / 60).arg(whole % 60, 2, 10, QChar('0'));
}

TextTable ProgramText::operations(const ProgramCheck& check, std::span<const OperationMend> mends) {
    TextTable rows{{tr("Verdict"), tr("Operation"), tr("Tool"), tr("rpm"), tr("Minutes"), tr("Stable"),
                    tr("Worst line"), tr("Why")}};
    for (std::size_t i = 0; i < check.operations.size(); ++i) {
        const ProgramOperation& given = check.program.operations[i];
        const OperationCheck& operation = check.operations[i];
        const OperationMend mend =
            i < mends.size()
                ? OperationMend{mends[i].speedRpm, {}, mends[i].seconds, mends[i].pStable, {}, {}, mends[i].advice}
                : OperationMend();
        const auto then = [&](const QString& after) { return mend.speedRpm ? " → " + after : QString(); };
        const QString chance =
            operation.pStable ? (check.tools[given.tool].estimated ? "≈ " : "") + Wording::chance(*operation.pStable)
                              : "–";
        rows << QStringList{
            of(operation.grade),
            given.name.empty() ? tr("From line %1").arg(given.firstLine) : Wording::line(given.name).left(60),
            of(check.program.tools[given.tool]),
            Wording::number(operation.speedRpm, 6) + then(Wording::number(mend.speedRpm.value_or(0), 6)),
            duration(operation.seconds) + then(duration(mend.seconds)),
            chance + then(Wording::chance(mend.pStable.value_or(0))),
            operation.worstMove ? QString::number(check.program.moves[*operation.worstMove].line) : "–",
            (Wording::of(operation.reason) + " " + (mend.speedRpm ? QString() : Wording::of(mend.advice))).trimmed()};
    }
    return rows;
}

QString ProgramText::ofMove(const ProgramCheck& check, std::size_t index) {
    const MoveCheck& move = check.moves[index];
    const int line = check.program.moves[index].line;
    QStringList lines{
        tr("Line %1: %2")
            .arg(QString::number(line), Wording::line(std::string(check.program.line(line).substr(0, 120))))};
    if (move.mills() && move.pStable) {
        QStringList facts{tr("%1 deep").arg(ShownUnits::amount(move.depthMm.value_or(0), Measure::Length, 3)),
                          tr("%1 wide, from %2° to %3°")
                              .arg(ShownUnits::amount(move.engagement.radialDepthMm, Measure::Length, 3))
                              .arg(qRound(move.entryDeg))
                              .arg(qRound(move.exitDeg)),
                          tr("chip %1").arg(ShownUnits::amount(move.chipMm, Measure::Length, 2)),
                          tr("%1 likely stable").arg(Wording::chance(*move.pStable))};
        if (move.load > 0 && move.load < 100 && move.limit != Limit::SurfaceSpeed)
            facts << tr("%1 % of the limit (%2)").arg(qRound(100 * move.load)).arg(CutFacts::nameOfLimit(move.limit));
        if (move.brief) facts << tr("too brief for chatter to grow fully");
        lines << facts.join("  ·  ");
    }
    return (lines << Wording::of(move.reason())).join('\n');
}

QString ProgramText::times(const ProgramCheck& check, std::span<const OperationMend> mends) {
    const QString before = duration(secondsOf(check));
    return mends.empty() ? tr("It takes about %1 minutes.").arg(before)
                         : tr("It takes about %1 minutes as it is, and %2 mended.")
                               .arg(before, duration(secondsOf(check, mends)));
}

Printout ProgramText::printout(const QString& name, const ProgramCheckPtr& check,
                               const std::vector<OperationMend>& mends) {
    return {name, [=](PageFlow& pages) {
                pages.text(tr("Check of %1").arg(name), 22, QFont::Bold, 2);
                TextTable facts{{tr("Stock"), of(check->stock)}};
                for (std::size_t i = 0; i < check->tools.size(); ++i)
                    facts << QStringList{of(check->program.tools[i]), of(check->tools[i])};
                pages.table(facts, false);
                pages.table(operations(*check, mends));
                pages.text(times(*check, mends));
                for (const Message& warning : check->warnings) pages.text(Wording::of(warning), 11);
                PlanFigure plan;
                plan.present(check);
                pages.figure(plan, pages.room() > 300 ? std::min(pages.room() - 1, 560.0) : 560);
            }};
}

}  // namespace lobewise
