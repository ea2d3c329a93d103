#include "app/window/tasks/result_store.h"

#include "engine/service/learn.h"

namespace lobewise {

ResultStore::Question::Question(Project asked, LearnOptions how, std::vector<double> more)
    : project(std::move(asked)), options(std::move(how)), numbers(std::move(more)) {
    takeRemarks(project, {});
    options.plan = options.plan.over(std::exchange(project.plan, {}));
    options.plan.maxRisk.reset();
}

Analysis ResultStore::analysis(const Project& project, const LearnOptions& options, const TaskControl& control) {
    return suited(*obtain({project, options}, [&] { return learn(project, options, control); }), project, options);
}

std::size_t ResultStore::bytesOf(const Analysis& analysis) {
    std::size_t bytes = 8 * sizeof(double) * analysis.parameters.size() * analysis.weights.size();
    for (const EngagementMap& map : *analysis.maps) {
        bytes += 6 * sizeof(double) * map.probability.values.size();
        for (const LimitSamples& samples : map.limits) bytes += sizeof(StabilityLimit) * samples.limits.size();
    }
    return bytes;
}

std::shared_ptr<const void> ResultStore::find(const std::type_info& type, const Question& question) {
    const std::scoped_lock lock(m_mutex);
    const auto found = std::ranges::find_if(
        m_entries, [&](const Entry& entry) { return *entry.type == type && entry.question == question; });
    if (found == m_entries.end()) return nullptr;
    m_entries.splice(m_entries.begin(), m_entries, found);
    return found->result;
}

void ResultStore::keep(Entry entry) {
    // Analyses are those on show, those of the three ways that the next cut can go, and a few for Undo.
    const std::size_t most = *entry.type == typeid(Analysis) ? 12 : 2;
    const std::type_info& type = *entry.type;
    const std::scoped_lock lock(m_mutex);
    m_entries.push_front(std::move(entry));
    std::size_t count = 0;
    std::size_t bytes = 0;
    m_entries.remove_if([&](const Entry& old) {
        if (*old.type != type) return false;
        bytes += old.bytes;
        ++count;
        return count > most || (count > 2 && bytes > mostBytes);
    });
}

Analysis suited(Analysis analysis, const Project& project, const LearnOptions& options) {
    const auto reword = [&](Project& known) {
        takeRemarks(known, project);
        known.plan = project.plan;
    };
    reword(analysis.project);
    reword(analysis.asked);
    const std::optional<double> maxRisk = options.plan.over(project.plan).maxRisk;
    return analysis.settings.maxRisk == maxRisk ? analysis : withRisk(std::move(analysis), maxRisk);
}

}  // namespace lobewise
