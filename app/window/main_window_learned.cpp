// What the full view shows of the priors and of what was learned.
#include "app/window/main_window.h"
#include "engine/model/depth_range.h"

namespace lobewise {

void MainWindow::connectSwitches() {
    connect(&m_document, &Document::aboutToBeReplaced, this,
            [this] { m_session.showsLearned = m_session.asInPaper = std::nullopt; });
    connect(m_full, &FullView::learnedChosen, this, [this](bool learned) {
        m_session.showsLearned = learned;
        showState();
    });
    connect(m_full->asInPaper, &QCheckBox::clicked, this, [this](bool on) {
        m_session.asInPaper = on;
        analyse();
    });
}

bool MainWindow::showsLearned() const {
    const Project& project = m_document.project();
    return project.hasModel() && !project.enabledCuts().empty() && m_session.showsLearned.value_or(true);
}

void MainWindow::preview(const std::optional<Project>& project) {
    if (!project && !m_preview) return;
    m_preview = project ? std::optional(withRangeForCuts(*project)) : std::nullopt;
    m_previewDue = project && m_results.stale() && m_results.busy();
    if (!m_previewDue) analyse();
}

std::optional<double> MainWindow::statedChance(const Cut& cut) const {
    if (!m_results.complete() || m_results.analysis()->asked != m_document.project()) return std::nullopt;
    const Analysis& analysis = *m_results.analysis();
    // None is shown for a speed outside the map, and a map library knows only its own.
    const std::vector<double>& mapped = analysis.probability.speedsRpm;
    const bool shown = m_results.options().library
                           ? std::ranges::count(mapped, cut.speedRpm) > 0 && !cut.radialDepthMm && !cut.direction
                           : analysis.asked.range.speedRpm.hull(analysis.project.range.speedRpm).contains(cut.speedRpm);
    return shown ? std::optional(analysis.chanceOf(cut)) : std::nullopt;
}

}  // namespace lobewise
