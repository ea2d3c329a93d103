#include "engine/service/recall.h"

#include <set>

#include "engine/base/text.h"
#include "engine/model/depth_range.h"
#include "engine/model/job_data.h"
#include "engine/model/material_force.h"
#include "engine/service/job_rules.h"
#include "engine/service/job_start.h"
#include "engine/service/memory_options.h"

namespace lobewise {
namespace {

bool isSameMaterial(const Material& first, const Material& second) {
    // The window gives the built-in ones their names in its language.
    return lowerAscii(trimmed(first.name)) == lowerAscii(trimmed(second.name)) ||
           (!first.otherNames.empty() && first.otherNames == second.otherNames && first.force == second.force);
}

bool offersTap(const Project& project) {
    return !project.job()->tapTest.empty();
}

/// How much a cut of that job is worth here, against one of the same job.
double closenessOf(const Shares& shares) {
    if (shares.assembly) return shares.material ? 1 : 0.5;
    return (shares.cutter ? 0.1 : shares.machine ? 0.03 : 0) + (shares.material ? 0.01 : 0);
}

/// The cuts that count already.
class KnownCuts {
public:
    void add(const std::shared_ptr<const Project>& project) { m_projects.push_back(project); }

    /// A copy may have had its results corrected, and its job too.
    void switchOffIn(Project& project) const {
        for (const std::shared_ptr<const Project>& known : m_projects) {
            const bool sameJob = known->job() == nullptr || sharesOf(*known, project).whole;
            for (Cut& cut : project.cuts) {
                const auto isCopy = [&](const Cut& other) {
                    return static_cast<const CutPoint&>(other) == cut &&
                           known->engagementOf(other) == project.engagementOf(cut) &&
                           (cut.date && other.date ? cut.date->seconds == other.date->seconds : sameJob);
                };
                cut.enabled = cut.enabled && std::ranges::none_of(known->cuts, isCopy);
            }
        }
    }

private:
    std::vector<std::shared_ptr<const Project>> m_projects;
};

struct Relative {
    const ShopJob* job;
    Shares shares;
    double worth;
};

/// The most telling first. Among equals, their names decide nothing but the name.
std::vector<Relative> relativesOf(const Project& project, std::span<const ShopJob* const> jobs, const Shop& shop,
                                  const Moment& now) {
    std::vector<Relative> all;
    for (const ShopJob* job : jobs) {
        const Project& other = job->project;
        const Shares shares = sharesOf(project, other);
        if (!shares.any() || other.forgotten || !other.hasModel() || shop.isOutdated(other, job->date())) continue;
        // A measurement tells as much as many cuts.
        const bool measured = (shares.machine && offersTap(other)) || (shares.material && other.meanForces);
        const double cuts = static_cast<double>(other.enabledCuts().size()) + (measured ? 100 : 0);
        const double closeness = std::max(closenessOf(shares), measured ? 0.1 : 0);
        if (cuts > 0) all.push_back({job, shares, closeness * std::sqrt(cuts / ageingOf(job->date(), now))});
    }
    std::ranges::stable_sort(all, std::greater(), &Relative::worth);
    return all;
}

/// What is left of a job once its machine has been rebuilt. A tap test is as old as the first cut.
Project sinceRebuilding(const ShopJob& job, const Shop& shop) {
    Project project = job.project;
    const std::vector<Moment> dates = job.datesOfCuts();
    for (std::size_t i = 0; i < dates.size(); ++i) {
        if (!shop.isOutdated(project, dates[i])) continue;
        project.cuts[i].enabled = false;
        project.job()->tapTest.clear();
    }
    return project;
}

/// Of the jobs that count, the closest and then the latest one that has it. Null if none does.
const RememberedJob* bestSource(const Project& project, const std::function<bool(const Project&, const Shares&)>& has) {
    const RememberedJob* best = nullptr;
    std::pair<double, std::int64_t> most;
    for (const RememberedJob& job : project.memory.jobs) {
        const Shares shares = sharesOf(project, job);
        const std::pair rank(closenessOf({shares.machine, shares.cutter, shares.assembly}), job.date.seconds);
        if (!job.enabled || job.carried || !has(*job.project, shares) || (best != nullptr && rank <= most)) continue;
        std::tie(best, most) = std::pair(&job, rank);
    }
    return best;
}

void widen(FieldSet& set, Field field, double spread) {
    if (!set.has(field)) return;
    Quantity& value = set.quantities[field];
    if (value.nominal() <= 0 || (value.uncertain() && !value.hasSd())) return;
    value = Quantity{Distribution::Lognormal, value.mean, std::hypot(value.sd, spread * value.mean)}.rounded(5);
}

/// As they are for the same assembly, and else by receptance coupling, with the errors seen on simulated rods.
void takeModes(Project& project, const RememberedJob& source, const TaskControl& control) {
    const JobRules& rules = jobRulesOf(project);
    const Project& other = *source.project;
    const Shares shares = sharesOf(project, source);
    ModalPrior prior;
    std::ranges::copy_if(other.modes, std::back_inserter(prior.modes),
                         [&](const Mode& mode) { return rules.isOfTool(mode) && !mode.estimated; });
    if (!shares.assembly) {
        const Parsed<ModalPrior> coupled =
            rules.changedModes(fixedAt(other, ParameterSpace(other).nominalPoint()), project, control);
        prior = coupled.warnings.empty() ? coupled.value : ModalPrior();
    }
    if (prior.modes.empty()) return;
    const double ageing = std::sqrt(ageingOf(source.date, project.memory.date));
    const double coupling = shares.assembly ? 0 : shares.cutter ? 1 : 2;
    for (Mode& mode : prior.modes) {
        mode.estimated = !shares.assembly;
        mode.references.clear();
        widen(mode, Field::Frequency, std::hypot(ageing * memoryOptions.clampingFrequency, 0.05 * coupling));
        for (const Field field : {Field::Stiffness, Field::DampingRatio})
            widen(mode, field, std::hypot(ageing * memoryOptions.clampingLevel / 2, 0.25 * coupling));
    }
    replaceModes(project, prior);
    project.memory.modesFrom = other.name;
}

void takeForce(Project& project, const RememberedJob& source) {
    FieldSet force{source.project->force.quantities, {}};
    for (const Field field : {Field::Ktc, Field::Knc, Field::Kfc, Field::Ks})
        widen(force, field, std::sqrt(ageingOf(source.date, project.memory.date)) * memoryOptions.batch);
    // That follows the wear of this tool.
    if (project.force.has(Field::ProcessDamping))
        force.quantities[Field::ProcessDamping] = project.force.quantities.at(Field::ProcessDamping);
    replaceForce(project, force);
    project.memory.forceFrom = source.project->name;
}

}  // namespace

Shares sharesOf(const Project& own, const Project& other) {
    if (own.job() == nullptr || other.job() == nullptr || &own.process() != &other.process()) return {};
    const JobRules& rules = jobRulesOf(own);
    Shares shares{.machine = machineKey(own) == machineKey(other),
                  .material = isSameMaterial(own.job()->material, other.job()->material)};
    shares.cutter = shares.machine &&
                    lowerAscii(trimmed(own.job()->toolName)) == lowerAscii(trimmed(other.job()->toolName)) &&
                    rules.sameCutter(own, other) && rules.sameEdges(own, other);
    shares.assembly = shares.cutter && rules.sameStructure(own, other);
    shares.whole = shares.assembly && shares.material && rules.samePart(own, other);
    return shares;
}

Shares sharesOf(const Project& own, const RememberedJob& other) {
    if (!other.carried) return sharesOf(own, *other.project);
    if (&own.process() != &other.project->process()) return {};
    const bool modes = other.carried != Carried::Force && own.process().sameTool(own, *other.project);
    const bool force = other.carried != Carried::Modes;
    return {modes, modes, modes, force, modes && force};
}

Project recall(Project project, const Shop& shop, const Moment& now, const TaskControl& control) {
    if (project.job() == nullptr || !project.hasModel()) return project;
    KnownCuts known;
    known.add(std::make_shared<Project>(project));
    std::vector<ShopJob> gone;
    std::set<std::string> leftOut;
    std::vector<RememberedJob> jobs;
    for (const RememberedJob& job : project.memory.jobs) {
        if (job.carried || !job.enabled) {
            if (!sharesOf(project, job).any()) continue;
            known.add(jobs.emplace_back(job).project);
            if (!job.file.empty()) leftOut.insert(job.file);
        } else if (job.file.empty() || std::ranges::count(shop.jobs, job.file, &ShopJob::file) == 0) {
            gone.push_back({job.file, job.date, *job.project});
        }
    }
    std::vector<const ShopJob*> sources;
    for (const std::vector<ShopJob>* list : {&shop.jobs, &std::as_const(gone)}) {
        for (const ShopJob& job : *list) {
            if (!leftOut.contains(job.file)) sources.push_back(&job);
        }
    }

    std::size_t jobsLeft = std::min(memoryOptions.mostJobs, Memory::mostJobs - jobs.size());
    std::size_t cutsLeft = memoryOptions.mostCuts;
    std::size_t leftOfAssembly = memoryOptions.mostCutsOfAssembly;
    // One measurement of each kind is all that the priors can take.
    bool needsTap = !offersTap(project);
    bool needsForce = !project.meanForces;
    for (const auto& [source, shares, worth] : relativesOf(project, sources, shop, now)) {
        if (jobsLeft == 0) break;
        const Project whole = sinceRebuilding(*source, shop);
        Project other = whole;
        known.switchOffIn(other);
        const std::size_t most = std::min(cutsLeft, shares.assembly ? leftOfAssembly : memoryOptions.mostCutsOfOther);
        other = most < 3 ? withoutCuts(other) : withFewCuts(other, most, bestCut(other).value_or(BestCut()).index);
        other = asRemembered(other);
        const bool tap = shares.machine && offersTap(other) && std::exchange(needsTap, false);
        const bool force = shares.material && other.meanForces && std::exchange(needsForce, false);
        if (other.cuts.empty() && !tap && !force) continue;
        --jobsLeft;
        cutsLeft -= other.cuts.size();
        leftOfAssembly -= shares.assembly ? other.cuts.size() : 0;
        known.add(std::make_shared<Project>(whole));
        jobs.push_back({source->file, source->date(), std::make_shared<Project>(other)});
    }
    if (jobs == project.memory.jobs) return project;
    project.memory.jobs = jobs;
    project.memory.date = jobs.empty() ? Moment() : now;
    return withRememberedPriors(project, control);
}

Project withRememberedPriors(Project project, const TaskControl& control) {
    if (project.job() == nullptr || !project.hasModel()) return project;
    const Project before = project;
    project = withOwnPriors(project, control);
    const JobRules& rules = jobRulesOf(project);

    const bool guessed =
        std::ranges::all_of(project.modes, [&](const Mode& mode) { return mode.estimated || !rules.isOfTool(mode); });
    const RememberedJob* tapped = bestSource(
        project, [](const Project& other, const Shares& shares) { return shares.machine && offersTap(other); });
    if (tapped != nullptr && guessed && !project.memory.holdsCarried()) takeModes(project, *tapped, control);
    const RememberedJob* measured = bestSource(
        project, [](const Project& other, const Shares& shares) { return shares.material && other.meanForces; });
    if (measured != nullptr && project.force.quantities == forceOfJob(project).quantities)
        takeForce(project, *measured);
    if (rangeFollowsCuts(project) && (project.modes != before.modes || project.force != before.force))
        fitDepthRange(project);
    return withRangeForCuts(project);
}

Project withOwnPriors(Project project, const TaskControl& control) {
    if (project.job() == nullptr) return project;
    if (project.memory.forceFrom) replaceForce(project, forceOfJob(project));
    if (std::exchange(project.memory.modesFrom, std::nullopt))
        replaceModes(project, jobRulesOf(project).estimateModes(project, {}, control));
    return project;
}

}  // namespace lobewise
