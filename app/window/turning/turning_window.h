#pragma once

#include "app/window/process_window.h"

namespace lobewise {

class TurningWindow : public ProcessWindow {
    Q_DECLARE_TR_FUNCTIONS(TurningWindow)

public:
    [[nodiscard]] QString newProjectText() const override { return tr("Blank &turning project"); }
    [[nodiscard]] QString blankProject() const override { return ":/new-turning.lobewise"; }
    [[nodiscard]] std::unique_ptr<JobForm> jobForm(const JobFields& fields) const override;
    [[nodiscard]] std::vector<MeasureCommand> measureCommands() const override;
    [[nodiscard]] std::unique_ptr<RecordingDialog> recordingDialog(const Project& project, const Cut& cut,
                                                                   QWidget* parent) const override;
    [[nodiscard]] std::unique_ptr<TapPlacement> tapPlacement(ValueForm& form) const override;
};

}  // namespace lobewise
