#include "app/window/milling/milling_window.h"

#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/listen_dialog.h"
#include "app/window/importers.h"
#include "app/window/milling/calibration_dialog.h"
#include "app/window/milling/cam_dialogs.h"
#include "app/window/milling/cutter_dialog.h"
#include "app/window/milling/estimate_dialogs.h"
#include "app/window/milling/gcode_dialog.h"
#include "app/window/milling/milling_job_form.h"
#include "app/window/milling/milling_panels.h"
#include "app/window/milling/milling_tap.h"
#include "widgets/editors/property.h"

namespace lobewise {

namespace {

void calibrateDamping(Importers& importers) {
    Document& document = importers.document();
    CalibrationDialog dialog(document.project(), &importers.window());
    if (dialog.exec() != QDialog::Accepted) return;
    tryOrTell(&importers.window(), MillingWindow::tr("The prior was not changed."), [&] {
        document.edit(edited(document.project(),
                             [&](Project& copy) { copy.force.quantities[Field::ProcessDamping] = dialog.prior(); }),
                      MillingWindow::tr("Calibrate process damping"));
    });
}

}  // namespace

std::unique_ptr<JobForm> MillingWindow::jobForm(const JobFields& fields) const {
    return std::make_unique<MillingJobForm>(fields);
}

std::vector<MeasureCommand> MillingWindow::measureCommands() const {
    using enum MeasureCommand::Group;
    return {
        {Command::ImportForces, Tables, tr("Import mean &forces…"),
         [](Importers& importers) { importers.askForTable(FileKind::Forces); }},
        {Command::EstimateTool, Estimates, tr("&Estimate the tool's modes…"), &Importers::editModel<ToolDialog>},
        {Command::EstimateFlexure, Estimates, tr("Estimate a fle&xure's mode…"), &Importers::editModel<FlexureDialog>},
        {Command::CalibrateDamping, Estimates, tr("Calibrate &process damping…"), calibrateDamping},
        {Command::ChooseCutter, Estimates, tr("C&hoose a cutter…"), &Importers::editModel<CutterDialog>}};
}

std::vector<OutputCommand> MillingWindow::outputCommands() const {
    return {{Command::Gcode, tr("Test c&ut as G-code…"),
             [](const AnalysisPtr& analysis, const std::optional<Cut>& shown, QWidget& window, bool touch) {
                 GcodeDialog(analysis, shown, window, touch).exec();
             }},
            {Command::CamPresets, tr("Production cuts as Fus&ion presets…"),
             [](const AnalysisPtr& analysis, const std::optional<Cut>& /*shown*/, QWidget& window, bool touch) {
                 CamPresetDialog(*analysis, window, touch).exec();
             }}};
}

std::unique_ptr<RecordingDialog> MillingWindow::recordingDialog(const Project& project, const Cut& cut,
                                                                QWidget* parent) const {
    return std::make_unique<ListenDialog>(project, cut, parent);
}

std::unique_ptr<TapPlacement> MillingWindow::tapPlacement(ValueForm& form) const {
    return std::make_unique<MillingTap>(form);
}

std::unique_ptr<ProcessPanels> MillingWindow::addPanels(FullView& view, ResultStore& store) const {
    return std::make_unique<MillingPanels>(view, store);
}

const ProcessWindow& windowFor(const Milling& /*setup*/) {
    static const MillingWindow window;
    return window;
}

}  // namespace lobewise
