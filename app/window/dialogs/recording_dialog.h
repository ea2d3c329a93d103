#pragma once

#include "app/window/dialogs/edit_dialog.h"
#include "app/window/dialogs/microphone.h"
#include "engine/io/measurement/measurement.h"
#include "widgets/figures/chart.h"

namespace lobewise {

/// A dialog that logs one cut from its sound or vibration, which comes from a file or from the microphone.
class RecordingDialog : public EditDialog {
    Q_OBJECT
public:
    void load(const QString& path);

Q_SIGNALS:
    /// What the project will be if the user agrees with the verdict.
    void outcomeLikely(const lobewise::Project& project);

protected:
    using Tracks = std::shared_ptr<const std::vector<Track>>;

    /// A cut with a speed of 0 leaves the fields empty.
    RecordingDialog(const Project& project, const Cut& cut, const QString& title, QWidget* parent);

    /// Starts the job that judges the tracks, and adds `warnings` to its own.
    virtual void analyse(const Tracks& tracks, const Messages& warnings) = 0;
    /// Forgets the last judgement.
    virtual void withdraw() = 0;

    // These throw an InputError that names the field.
    [[nodiscard]] double speedRpm() const { return ValueForm::numberIn(m_speed); }
    [[nodiscard]] Interval seconds() const;
    /// With no result yet.
    [[nodiscard]] Cut typedCut() const;
    /// The same at another depth, and not validated.
    [[nodiscard]] Cut cutAtDepth(double depthMm) const;
    [[nodiscard]] MeasurementChoices choices() const;
    /// Empty for the microphone.
    [[nodiscard]] const std::string& path() const { return m_path; }
    /// Whether the user has asked for the fields that few need.
    [[nodiscard]] bool detailed() const { return m_details->isChecked(); }
    /// Adds the cut to the project, and closes.
    void log(const Cut& cut);
    [[nodiscard]] Chart& chart() const { return *m_chart; }

private:
    void preview() override;
    void showOpenFields();
    void toggleRecording();
    void endRecording(bool gone);
    void take(Parsed<std::vector<Track>> tracks);

    Cut m_cut;
    std::string m_path;
    std::optional<MeasurementChoices> m_readWith;
    Tracks m_tracks;
    Messages m_readWarnings;
    QLineEdit* m_speed;
    QLineEdit* m_depth;
    QLineEdit* m_from;
    QLineEdit* m_to;
    QComboBox* m_channel;
    QComboBox* m_unit;
    QLineEdit* m_sensitivity;
    QLineEdit* m_rate;
    QPushButton* m_record;
    QPushButton* m_details;
    bool m_unread = false;  ///< The file could not be read as it is.
    Chart* m_chart = new Chart("recording");
    Microphone m_microphone;
};

}  // namespace lobewise
