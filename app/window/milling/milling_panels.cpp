#include "app/window/milling/milling_panels.h"

#include "app/window/dialogs/dialogs.h"
#include "app/window/file_names.h"
#include "app/window/full_view.h"
#include "engine/io/sound_file.h"
#include "engine/milling/service/simulated_cuts.h"
#include "engine/service/learn.h"
#include "engine/service/what_if.h"

namespace lobewise {

MillingPanels::MillingPanels(FullView& view, ResultStore& store) : m_store(store) {
    const auto suits = [](const Project& project) {
        return &project.process() == &Milling::process() && project.hasModel();
    };
    view.plots->addPage(m_widthPanel, tr("Width"), tr("The chance of a stable cut over speed and width, at one depth."),
                        30, suits);
    view.plots->addPage(m_chatterFigure, tr("Kind of chatter"),
                        tr("Simulated: whether the vibration repeats with the teeth."), 100, suits);
    view.addTable(m_signalsPanel, tr("Signals"), suits);
    QObject::connect(m_widthPanel, &WidthPanel::depthChanged, &m_widths, [this] { followWidths(); });
    QObject::connect(m_signalsPanel, &SignalsPanel::saveRequested, &m_signals,
                     [this](const Recording& sound) { saveSound(sound); });
    QObject::connect(m_signalsPanel, &SignalsPanel::playRequested, &m_signals, [this](const Recording& sound) {
        if (!m_player.play(sound))
            tell(m_signalsPanel->window(), QMessageBox::Information,
                 tr("There is no sound output. You can save the sound instead."));
    });
}

void MillingPanels::follow(const Project& project, const LearnOptions& options) {
    m_project = project;
    m_options = options;
    m_chatter.follow([this, project](const TaskControl& control) {
        ChatterMap map = *m_store.obtain({withoutCuts(project), {}}, [&] { return findChatterMap(project, control); });
        map.zeroOrder.project = project;
        return [this, map] { m_chatterFigure->present(map); };
    });
    followWidths();
    if (!m_learned) simulate();
}

void MillingPanels::followWidths() {
    m_widths.follow([this, project = m_project, options = m_options,
                     depthMm = m_widthPanel->depthMm(m_project)](const TaskControl& control) {
        WidthMap map = *m_store.obtain({project, options, {depthMm}},
                                       [&] { return findWidthMap(project, options, depthMm, control); });
        map.project = project;
        return [this, map] { m_widthPanel->figure().present(map); };
    });
}

void MillingPanels::followPoint(const CutPoint& point) {
    if (std::exchange(m_point, point) != point) simulate();
}

void MillingPanels::followAnalysis(const AnalysisPtr& analysis, bool learned) {
    m_analysis = analysis;
    if (std::exchange(m_learned, learned) || learned) simulate();
}

void MillingPanels::simulate() {
    if (!m_point) return;
    if (m_learned && (!m_analysis || !m_analysis->usesModel)) {
        m_signals.follow({});
        return;
    }
    m_signals.follow([this, project = m_project, point = *m_point,
                      analysis = m_learned ? m_analysis : nullptr](const TaskControl& control) {
        const Project exact = analysis ? typicalAt(*analysis, point.speedRpm, control.quiet()) : project;
        const auto cut =
            std::make_shared<SimulatedCut>(*m_store.obtain({withoutCuts(exact), {}, {point.speedRpm, point.depthMm}},
                                                           [&] { return simulateCut(exact, point, control); }));
        cut->project = project;
        cut->learned = analysis != nullptr;
        return [this, cut] { m_signalsPanel->present(cut); };
    });
}

void MillingPanels::saveSound(const Recording& sound) {
    QWidget* window = m_signalsPanel->window();
    const QString path =
        askWhereToSave(window, tr("Save the simulated sound"), tr("simulated cut"), {tr("WAV sound (*.wav)")});
    if (!path.isEmpty()) tryOrTell(window, tr("The sound was not saved."), [&] { writeWav(sound, pathBytes(path)); });
}

}  // namespace lobewise
