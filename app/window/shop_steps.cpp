#include "app/window/shop_steps.h"

namespace lobewise {

void ShopSteps::note(Document& document, std::size_t index, const std::optional<Cut>& before) {
    m_steps.push_back({index, before, document.project(), document.history().index()});
}

bool ShopSteps::canTakeBack(const Project& project) {
    const auto holds = [&](const Step& step) {
        if (step.index >= project.cuts.size()) return false;
        const Cut& now = project.cuts[step.index];
        const Cut& then = step.after.cuts[step.index];
        return static_cast<const CutPoint&>(now) == then && now.result == then.result && now.enabled == then.enabled;
    };
    while (!m_steps.empty() && !holds(m_steps.back())) m_steps.pop_back();
    return !m_steps.empty();
}

Cut ShopSteps::takeBack(Document& document, const QString& action) {
    const Step step = m_steps.back();
    m_steps.pop_back();
    Project project = document.project();
    if (step.historyIndex == document.history().index() && step.after == project) {
        document.history().undo();
        return step.after.cuts[step.index];
    }
    if (step.before) {
        Cut& cut = project.cuts[step.index] = *step.before;
        // The set-up may have another engagement by now.
        if (const Engagement made = step.after.engagementOf(cut); made != project.engagementOf(cut))
            std::tie(cut.direction, cut.radialDepthMm, cut.feedPerToothMm) =
                std::tuple(made.direction, made.radialDepthMm, made.feedPerToothMm);
    } else {
        project.cuts.erase(project.cuts.begin() + static_cast<std::ptrdiff_t>(step.index));
    }
    document.edit(project, action);
    return step.after.cuts[step.index];
}

}  // namespace lobewise
