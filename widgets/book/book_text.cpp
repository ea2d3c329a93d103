#include "widgets/book/book_text.h"

#include <QDate>
#include <QLocale>
#include "widgets/cut_facts.h"
#include "widgets/job/job_facts.h"
#include "widgets/process_view.h"
#include "widgets/report/page_flow.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

QString materialOfJob(const Project& project) {
    return project.job() != nullptr ? Wording::line(project.job()->material.name) : QString();
}

}  // namespace

QStringList BookText::header() {
    return {tr("Machine"),      tr("Tool"), tr("Material"), tr("Production cut"),
            tr("Speed window"), tr("Date"), tr("State")};
}

QStringList BookText::cells(const Shop& shop, const ShopJob& job) {
    const Project& project = job.project;
    const std::vector<CardCut> cuts = shop.productionOf(job);
    return {machineOf(project),
            toolOf(project),
            materialOfJob(project),
            cuts.empty() ? QString() : cutOf(project, cuts.front()),
            cuts.empty() ? QString() : windowOf(cuts.front()),
            of(job.date()),
            of(shop.stateOf(job))};
}

bool BookText::matches(const ShopJob& job, const QString& words) {
    const QStringList wanted = words.simplified().split(' ', Qt::SkipEmptyParts);
    if (wanted.empty()) return true;
    const Project& project = job.project;
    const QString text = QStringList{QString::fromStdString(project.name + " " + job.file), machineOf(project),
                                     toolOf(project), materialOfJob(project)}
                             .join(' ');
    return std::ranges::all_of(wanted, [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

QString BookText::machineOf(const Project& project) {
    if (project.job() == nullptr) return tr("no job");
    const MachineTool& machine = project.job()->machine;
    return machine.name.empty() ? JobFacts::machine(machine) : Wording::line(machine.name);
}

QString BookText::toolOf(const Project& project) {
    if (project.job() == nullptr) return Wording::line(project.name);
    const QList<JobFact> facts = viewOf(project.process()).toolFacts(project);
    return JobFacts::joined(
        {Wording::line(project.job()->toolName), tr("%1, %2 out").arg(facts.at(0).text, facts.at(1).text)});
}

QString BookText::cutOf(const Project& project, const CardCut& cut) {
    return JobFacts::joined({Wording::of(static_cast<const CutPoint&>(cut)),
                             project.hasWidth()
                                 ? tr("%1 wide").arg(ShownUnits::amount(cut.engagement.radialDepthMm, Measure::Length))
                                 : QString()});
}

QString BookText::windowOf(const CardCut& cut) {
    return ShownUnits::setting(cut.speedWindowRpm.low, Measure::Speed) + "–" +
           ShownUnits::setting(cut.speedWindowRpm.high, Measure::Speed);
}

QString BookText::of(JobState state) {
    return QStringList{tr("being worked out"), tr("not tested"),      tr("testing"),  tr("finished"),
                       tr("no safe cut"),      tr("machine rebuilt"), tr("forgotten")}
        .at(static_cast<int>(state));
}

QString BookText::of(const Shares& shares) {
    if (shares.whole) return tr("the same job");
    return JobFacts::joined({shares.machine ? tr("machine") : QString(),
                             shares.assembly ? tr("tool")
                             : shares.cutter ? tr("tool at another stick-out")
                                             : QString(),
                             shares.material ? tr("material") : QString()});
}

QString BookText::of(const Moment& date) {
    return QLocale().toString(QDate::fromString(QString::fromStdString(date.day()), Qt::ISODate), QLocale::ShortFormat);
}

Printout BookText::cards(const Shop& shop) {
    QList<std::pair<QString, TextTable>> machines;
    std::optional<std::string> lastKey;
    for (const ShopJob& job : shop.jobs) {
        const Project& project = job.project;
        for (const CardCut& cut : shop.productionOf(job)) {
            const std::string key = project.job() != nullptr ? machineKey(project) : "";
            if (std::exchange(lastKey, key) != key)
                machines.append(
                    {machineOf(project),
                     {{tr("Tool"), tr("Material"), ShownUnits::label(tr("Speed"), Measure::Speed), tr("Speed window"),
                       tr("Feed"), ShownUnits::label(tr("Depth"), Measure::Length), tr("Width"), tr("Date")}}});
            const QList<CutFact> facts = CutFacts::settings(project, cutAt(project, cut, cut.engagement));
            const bool fed = project.feedRateMmMin(cut.speedRpm, cut.engagement) > 0;
            machines.back().second << QStringList{toolOf(project),
                                                  materialOfJob(project),
                                                  facts.front().number,
                                                  windowOf(cut),
                                                  fed ? facts.at(1).amount() : QString(),
                                                  ShownUnits::setting(cut.depthMm, Measure::Length),
                                                  project.hasWidth() ? CutFacts::arc(cut.engagement) : QString(),
                                                  of(job.date())};
        }
    }
    if (machines.empty())
        throw InputError({}, translate("Engine", "There is no production cut yet. Log a stable test cut first."));
    const QString title =
        machines.size() == 1 ? tr("Production cuts on %1").arg(machines.front().first) : tr("Production cuts");
    return {title, [title, machines](PageFlow& pages) {
                pages.text(title, 22, QFont::Bold, 2);
                pages.text(
                    tr("Each holds for its tool, stick-out, holder and material only. Listen to the first part after a "
                       "tool has been clamped anew."));
                for (const auto& [machine, table] : machines)
                    pages.table(table, true, machines.size() > 1 ? machine : QString());
            }};
}

}  // namespace lobewise
