#include "app/window/milling/milling_panels.h"

#include <QPushButton>
#include <QVBoxLayout>
#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/measurement_choices.h"
#include "app/window/file_names.h"
#include "app/window/full_view.h"
#include "engine/io/files.h"
#include "engine/io/measurement/measurement.h"
#include "engine/io/sound_file.h"
#include "engine/milling/service/finishing.h"
#include "engine/milling/service/simulated_cuts.h"
#include "engine/results/receptance.h"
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
    view.plots->addPage(m_wallFigure, tr("Wall error"),
                        tr("How much stock a stable cut leaves on its wall, or takes too much."), 35, suits);
    view.plots->addPage(makeForcesPage(), tr("Forces"), tr("Over one revolution of the cut on the card."), 36, suits);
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
    if (project.setup != m_project.setup) m_record.reset();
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
    if (std::exchange(m_point, point) == point) return;
    simulate();
    followWalls();
    followForces();
}

void MillingPanels::followAnalysis(const AnalysisPtr& analysis, bool learned) {
    m_analysis = analysis;
    if (std::exchange(m_learned, learned) || learned) simulate();
    followWalls();
    followForces();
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

CutPoint MillingPanels::shownPoint() const {
    const Range& range = m_project.range;
    const std::optional<Production> production = m_analysis ? m_analysis->plan.production : std::nullopt;
    return m_point.value_or(
        production ? CutPoint(*production)
                   : CutPoint{range.speedRpm.high, m_project.plan.depthMm.value_or(range.depthMm.high / 2)});
}

void MillingPanels::followWalls() {
    if (!m_analysis || !m_analysis->usesModel) {
        m_walls.follow({});
        return;
    }
    m_walls.follow([this, analysis = m_analysis, point = shownPoint()](const TaskControl& control) {
        return [this, errors = findWallErrors(*analysis, point, evenlySpaced(analysis->project.range.speedRpm, 161),
                                              true, control)] { m_wallFigure->present(errors); };
    });
}

void MillingPanels::followForces() {
    const bool learned = m_learned && m_analysis && m_analysis->usesModel;
    m_forces.follow([this, project = m_project, analysis = learned ? m_analysis : nullptr, point = shownPoint(),
                     record = m_record](const TaskControl&) {
        Revolution revolution = Revolution::of(analysis ? medianProject(*analysis) : project, point);
        if (record) revolution.compareWith(*record);
        return [this, revolution] { m_forcesFigure->present(revolution); };
    });
}

QWidget* MillingPanels::makeForcesPage() {
    auto* page = new QWidget;
    auto* load = new QPushButton(tr("Compare with a dynamometer…"));
    load->setObjectName("load forces");
    load->setToolTip(
        tr("A record of the cut on the card. It is shifted to fit, and each axis gets the sign that fits."));
    QObject::connect(load, &QPushButton::clicked, &m_forces, [this, page] {
        const std::string path =
            pathBytes(askWhatToOpen(page->window(), tr("A dynamometer's record"), recordingFilter()));
        m_record.reset();
        tryOrTell(page->window(), tr("The record was not read."), [&] {
            if (path.empty()) return;
            const std::vector<Track> tracks = readTracks(path).value;
            inFile(path, [&] { Revolution::of(m_project, shownPoint()).compareWith(tracks); });
            m_record = std::make_shared<const std::vector<Track>>(tracks);
        });
        followForces();
    });
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(2, 2, 2, 2);
    column->addWidget(m_forcesFigure, 1);
    column->addWidget(load, 0, Qt::AlignLeft);
    return page;
}

void MillingPanels::saveSound(const Recording& sound) {
    QWidget* window = m_signalsPanel->window();
    const QString path =
        askWhereToSave(window, tr("Save the simulated sound"), tr("simulated cut"), {tr("WAV sound (*.wav)")});
    if (!path.isEmpty()) tryOrTell(window, tr("The sound was not saved."), [&] { writeWav(sound, pathBytes(path)); });
}

}  // namespace lobewise
