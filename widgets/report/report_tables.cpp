#include "widgets/report/report_tables.h"

#include "engine/base/number_text.h"
#include "widgets/cut_facts.h"
#include "widgets/editors/project_properties.h"
#include "widgets/process_view.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

/// So that a shell takes it as text.
QString shellWord(QString word) {
    static const QRegularExpression harmless("^[\\w.,:=/+-]+$");
    return harmless.match(word).hasMatch() ? word : "'" + word.replace("'", "'\\''") + "'";
}

QStringList argumentsOf(const Analysis& analysis, const LearnOptions& options) {
    QStringList words{"--learner", nameOf(analysis.learner), "--seed", QString::number(options.seed)};
    const auto add = [&](const char* option, const auto& value, const auto& usual) {
        if (value == usual) return;
        words << option;
        using Value = std::decay_t<decltype(value)>;
        if constexpr (std::is_enum_v<Value>)
            words << nameOf(value);
        else if constexpr (!std::is_same_v<Value, bool>)
            words << QString::fromStdString(formatNumber(value));
    };
    const LearnOptions usual;
    add("--solver", options.solver, usual.solver);
    add("--sampler", options.sampler, usual.sampler);
    add("--grid", options.grid, 0);
    add("--samples", options.samples.value_or(0), 0);
    add("--likelihood", options.likelihood.kind, usual.likelihood.kind);
    add("--sigma-mm", options.likelihood.sigmaMm, usual.likelihood.sigmaMm);
    add("--alpha", options.likelihood.alpha.value_or(0), 0);
    add("--labels-only", options.likelihood.labelsOnly, false);
    add("--published", options.published, false);
    add("--linear-prior", options.linearPrior, false);
    add("--separate-at", options.separateAtRpm.value_or(0), 0);
    add("--max-risk", options.plan.maxRisk.value_or(-1), -1);
    if (options.plan.goal) words << "--goal" << nameOf(*options.plan.goal);
    add("--depth", options.plan.depthMm.value_or(0), 0);
    if (options.plan.vary) words << "--vary" << QString::fromStdString(options.plan.vary->names());
    return words;
}

}  // namespace

TextTable ReportTables::setup(const Project& project) {
    using Of = ProjectProperties;
    const Process& process = project.process();
    const ProcessView& view = viewOf(process);
    TextTable pairs{{tr("Process"), view.title()}};
    for (const Property& property :
         view.toolProperties() + view.engagementProperties() + Of::force(process) + Of::range() + Of::machineLimits()) {
        const QString text = property.shown(project, ParameterId::force);
        const bool given = !property.field || project.force.has(*property.field);
        if (given && !text.isEmpty()) pairs << QStringList{property.label, text};
    }
    const qsizetype half = (pairs.size() + 1) / 2;
    TextTable rows;
    for (int i = 0; i < half; ++i) rows << pairs[i] + pairs.value(half + i, {"", ""});
    return rows;
}

TextTable ReportTables::modes(const Project& project) {
    TextTable rows = textTableOf(ProjectProperties::mode(project.process()), project, project.modes.size());
    rows[0][0] = tr("Mode");
    for (int i = 0; i < std::ssize(project.modes); ++i)
        rows[i + 1][0] += project.modes[i].enabled ? QString() : ", " + tr("switched off");
    return rows;
}

TextTable ReportTables::passes(const Analysis& analysis) {
    const Project& project = analysis.project;
    TextTable rows{{QString()}};
    for (const CutFact& fact : CutFacts::settings(project, makeCut({1, 1}, CutResult::Stable)))
        rows[0] << QString("%1 (%2)").arg(fact.name, fact.unit);
    rows[0] << tr("Direction") << tr("Window (rpm)") << tr("Likely stable") << tr("Limited by");
    for (const auto& [kind, cut, test] : analysis.plan.passes) {
        QStringList row{CutFacts::name(kind)};
        if (cut) {
            for (const CutFact& fact : CutFacts::settings(project, cut->cutIn(project))) row << fact.number;
            row << Wording::of(cut->engagement.direction)
                << Wording::number(cut->speedWindowRpm.low) + "–" + Wording::number(cut->speedWindowRpm.high)
                << Wording::chance(cut->pStable) << CutFacts::nameOfLimit(cut->limitedBy);
        } else {
            row << tr("Not tested");
        }
        while (row.size() < rows[0].size()) row << "–";
        rows << row;
    }
    return rows;
}

TextTable ReportTables::cuts(const Analysis& analysis, const std::vector<double>& forecasts) {
    const Project& project = analysis.asked;
    TextTable rows = textTableOf(ProjectProperties::cut(project.process()), project, project.cuts.size());
    if (!forecasts.empty()) rows[0] << tr("Chance before");
    for (int i = 0; i < std::ssize(forecasts); ++i)
        rows[i + 1] << Wording::chance(forecasts[i]) + (project.cuts[i].statedChance ? "" : " *");
    rows[0] << tr("Chance now");
    for (int i = 0; i < std::ssize(project.cuts); ++i)
        rows[i + 1] << (project.cuts[i].enabled ? Wording::chance(analysis.cutProbability.at(i)) : tr("switched off"));
    return rows;
}

TextTable ReportTables::parameters(const Analysis& analysis) {
    TextTable rows{{QString(), tr("Before the cuts"), tr("After the cuts"), tr("5 to 95 %")}};
    constexpr std::size_t mostUnchanged = 12;
    const std::size_t unchanged = std::ranges::count(analysis.parameters, false, &ParameterBelief::learned);
    for (const ParameterBelief& belief : analysis.parameters) {
        if (!belief.learned && unchanged > mostUnchanged) continue;
        const Summary& after = belief.learned ? belief.posteriorSummary : belief.priorSummary;
        rows << QStringList{Wording::of(belief.id, analysis.project), Wording::of(belief.priorSummary),
                            Wording::posteriorOf(belief),
                            Wording::number(after.p05, 4) + " … " + Wording::number(after.p95, 4)};
    }
    if (unchanged > mostUnchanged)
        rows << QStringList{tr("%1 more values").arg(unchanged), tr("as in the set-up"), Wording::tr("unchanged"), {}};
    return rows;
}

TextTable ReportTables::method(const Analysis& analysis, const LearnOptions& options, const QStringList& source) {
    TextTable rows{{tr("Learner"), Wording::of(analysis.learner)}};
    if (analysis.usesModel)
        rows << QStringList{tr("Solver"), Wording::of(analysis.solver.reason)}
             << QStringList{tr("Sampler"), Wording::of(options.sampler)}
             << QStringList{tr("Likelihood"), Wording::of(options.likelihood.kind)};
    QStringList command{"lobewise-cli", "report"};
    for (const QString& word : source + argumentsOf(analysis, options)) command << shellWord(word);
    return rows << QStringList{tr("Seed"), QString::number(options.seed)}
                << QStringList{tr("Version"), "Lobewise " LOBEWISE_VERSION}
                << QStringList{tr("To reproduce"), command.join(' ') + " -o report.pdf"};
}

}  // namespace lobewise
