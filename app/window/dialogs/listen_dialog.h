#pragma once

#include "app/window/dialogs/recording_dialog.h"
#include "engine/identification/listening.h"
#include "widgets/panels/result_buttons.h"

namespace lobewise {

/// Says what a cut sounded like. Nothing is logged until the user presses a result.
class ListenDialog : public RecordingDialog {
    Q_OBJECT
public:
    ListenDialog(const Project& project, const Cut& cut, QWidget* parent);

private:
    void analyse(const Tracks& tracks, const Messages& warnings) override;
    void withdraw() override;
    void showVerdict(const Listening& heard);
    void confirm(CutResult result);

    QComboBox* m_rule;
    QLineEdit* m_threshold;
    QLabel* m_verdict = plainLabel();
    ResultButtons* m_results = new ResultButtons(52);
    std::optional<double> m_chatterHz;
    std::optional<double> m_metricUm;
};

}  // namespace lobewise
