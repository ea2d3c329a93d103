#include "engine/results/shop.h"

#include <algorithm>
#include <numeric>
#include "engine/base/text.h"

namespace lobewise {

JobCard JobCard::of(const Analysis& analysis) {
    const Plan& plan = analysis.plan;
    JobCard card{{}, plan.stop, analysis.settings.inches.value_or(false)};
    const auto add = [&](const Production& cut, std::optional<PassKind> kind) {
        card.cuts.push_back({cut, kind, cut.pStable, cut.speedWindowRpm});
    };
    if (plan.production && plan.passes.empty()) add(*plan.production, std::nullopt);
    for (const Pass& pass : plan.passes) {
        if (pass.cut) add(*pass.cut, pass.kind);
    }
    std::ranges::stable_sort(card.cuts, std::greater(),
                             [&](const CardCut& cut) { return analysis.asked.removalRateCm3Min(cut, cut.engagement); });
    return card;
}

std::vector<Moment> ShopJob::datesOfCuts() const {
    Moment earliest = saved;
    for (const Cut& cut : project.cuts) earliest = std::min(earliest, cut.date.value_or(earliest));
    std::vector<Moment> dates(project.cuts.size());
    std::ranges::transform(project.cuts, dates.begin(), [&](const Cut& cut) { return cut.date.value_or(earliest); });
    return dates;
}

Moment ShopJob::date() const {
    return project.cuts.empty() ? saved : std::ranges::max(datesOfCuts());
}

bool Shop::isOutdated(const Project& project, const Moment& date) const {
    const auto found = project.job() == nullptr || rebuilt.empty() ? rebuilt.end() : rebuilt.find(machineKey(project));
    return found != rebuilt.end() && date.seconds <= found->second.seconds;
}

JobState Shop::stateOf(const ShopJob& job) const {
    if (job.project.forgotten) return JobState::Forgotten;
    if (job.project.enabledCuts().empty()) return JobState::Untested;
    if (isOutdated(job.project, job.date())) return JobState::Rebuilt;
    if (!job.card) return JobState::Unknown;
    if (!job.card->stopped) return JobState::Testing;
    return job.card->cuts.empty() ? JobState::NoCut : JobState::Finished;
}

std::vector<CardCut> Shop::productionOf(const ShopJob& job) const {
    const JobState state = stateOf(job);
    return state == JobState::Testing || state == JobState::Finished ? job.card->cuts : std::vector<CardCut>();
}

Shop Shop::where(const std::function<bool(const ShopJob&)>& wanted) const {
    Shop part{{}, rebuilt};
    std::ranges::copy_if(jobs, std::back_inserter(part.jobs), wanted);
    return part;
}

void Shop::sort() {
    using Place =
        std::tuple<bool, std::string, double, std::string, std::string, std::int64_t, std::string, std::size_t>;
    std::vector<Place> places;
    for (const ShopJob& job : jobs) {
        const Project& project = job.project;
        const JobBasics* basics = project.job();
        const bool none = basics == nullptr;
        places.emplace_back(none, none ? "" : machineKey(project), project.process().widestCutMm(project).value_or(0),
                            none ? "" : lowerAscii(basics->toolName), none ? "" : lowerAscii(basics->material.name),
                            -job.date().seconds, job.file, places.size());
    }
    std::ranges::sort(places);
    std::vector<ShopJob> sorted;
    sorted.reserve(jobs.size());
    for (const Place& place : places) sorted.push_back(std::move(jobs[std::get<7>(place)]));
    jobs = std::move(sorted);
}

}  // namespace lobewise
