#pragma once

#include "app/window/dialogs/recording_dialog.h"
#include "engine/identification/pole_identification.h"

namespace lobewise {

/// Finds the dominant pole of a stable turning cut in a stabilisation diagram, and logs the cut with it.
class PoleDialog : public RecordingDialog {
    Q_OBJECT
public:
    PoleDialog(const Project& project, const Cut& cut, QWidget* parent);

private:
    void analyse(const Tracks& tracks, const Messages& warnings) override;
    void withdraw() override { m_log->setEnabled(false); }
    void showPole(const PoleIdentification& found);

    QLineEdit* m_low;
    QLineEdit* m_high;
    QLineEdit* m_near;
    QPushButton* m_log;
    MeasuredPole m_pole;
};

}  // namespace lobewise
