#pragma once

#include <QComboBox>

#include "app/window/dialogs/task_dialog.h"
#include "engine/io/measurement/measurement.h"
#include "widgets/milling/calibration_figure.h"

namespace lobewise {

/// Calibrates the process damping from one cut. It is accepted when the user takes the result as the prior.
class CalibrationDialog : public TaskDialog {
    Q_OBJECT

public:
    CalibrationDialog(const Project& project, QWidget* parent);

    [[nodiscard]] const Quantity& prior() const { return m_prior; }

private:
    [[nodiscard]] Channel channel() const { return static_cast<Channel>(m_channel->currentIndex()); }
    void propose();
    void loadRecord();
    void showRecordFields(bool shown);
    [[nodiscard]] MeasurementChoices choices() const;
    void run();
    void showResult(const Calibration& result);

    Project m_project;
    CalibrationFigure* m_figure = new CalibrationFigure;
    QComboBox* m_channel;
    QLineEdit* m_speed;
    QLineEdit* m_depth;
    QLineEdit* m_velocity;
    QPushButton* m_use;
    std::string m_recordPath;
    QComboBox* m_track;
    QComboBox* m_unit;
    QLineEdit* m_sensitivity;
    QLineEdit* m_rate;
    Quantity m_prior;
};

}  // namespace lobewise
