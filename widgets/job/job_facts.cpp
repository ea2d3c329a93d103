#include "widgets/job/job_facts.h"

#include <cmath>
#include <numeric>

#include "widgets/process_view.h"
#include "widgets/wording.h"

namespace lobewise {

QList<JobFact> JobFacts::of(const Project& project) {
    QList<JobFact> facts = viewOf(project.process()).toolFacts(project);
    const JobBasics* job = project.job();
    if (job == nullptr) return facts << JobFact{tr("Job"), tr("none (the values are as entered)")};

    const QString condition = QStringList{tr("new"), QString(), tr("worn")}.at(static_cast<int>(job->condition));
    facts.front().text = joined({Wording::line(job->toolName), facts.front().text, condition});
    facts.front().plain = true;
    const QString noTap = project.memory.modesFrom ? tr("from another job") : tr("none");
    facts << JobFact{tr("Material"), Wording::line(job->material.name), true}
          << JobFact{tr("Machine"), machine(job->machine), true}
          << JobFact{tr("Tap test"), job->tapTest.empty() ? noTap : Wording::line(job->tapTest)};
    if (const auto count = std::ranges::count_if(project.memory.jobs, &RememberedJob::enabled); count > 0)
        facts << JobFact{tr("Other jobs learned from"), QString::number(count)};
    return facts;
}

QString JobFacts::machine(const MachineTool& machine) {
    return joined({Wording::line(machine.name), ShownUnits::amount(machine.highestRpm, Measure::Speed, 6),
                   machine.powerKw ? ShownUnits::amount(*machine.powerKw, Measure::Power, 3) : QString()});
}

QString JobFacts::length(double mm) {
    const double sixteenths = 16 * ShownUnits::factor(Measure::Length) * mm;
    if (!Wording::style().inches || mm > 25.3 || mm < 1 || std::abs(sixteenths - std::round(sixteenths)) > 1e-6)
        return ShownUnits::amount(mm, Measure::Length);
    const int common = std::gcd(qRound(sixteenths), 16);
    return QString("%1/%2 in").arg(qRound(sixteenths) / common).arg(16 / common);
}

QString JobFacts::joined(QStringList phrases) {
    phrases.removeAll(QString());
    return phrases.join(", ");
}

}  // namespace lobewise
