#pragma once

#include <QButtonGroup>

#include "app/window/dialogs/microphone.h"
#include "app/window/dialogs/task_dialog.h"
#include "engine/base/message.h"
#include "engine/model/project.h"
#include "engine/results/chatter_fix.h"
#include "engine/results/options.h"

namespace lobewise {

/// "It chatters now": gives speeds for the same cut, asks how the chosen one went, and tries again.
class FixDialog : public TaskDialog {
    Q_OBJECT
public:
    /// What exec() returns if the user would describe the tool, to get chances.
    static constexpr int wantsJob = 2;

    /// The first of `tries` fills the fields, and the others have chattered since. Without a job they have no depth.
    FixDialog(std::optional<Project> job, std::vector<Cut> tries, LearnOptions options, QWidget& window, bool touch);

    [[nodiscard]] const std::vector<Cut>& tries() const { return m_tries; }

Q_SIGNALS:
    /// The job, with a further cut.
    void logged(const lobewise::Project& project);

private:
    void addFields();
    QWidget* makeAnswers(bool touch);
    [[nodiscard]] bool turning() const;
    [[nodiscard]] int teeth() const;
    /// The one that is running: the chosen one, or else the programmed one.
    [[nodiscard]] Cut runningCut() const;
    void record();
    void hear(const std::function<Parsed<Track>()>& sound);
    /// The running cut chatters.
    void tryAgain(const Messages& warnings = {});
    void showSpeeds(const ChatterFix& fix);
    void endQuietly();

    std::optional<Project> m_job;
    std::vector<Cut> m_tries;
    LearnOptions m_options;
    bool m_started = false;  ///< The programmed cut has been logged.
    ChatterFix m_fix;
    QLineEdit* m_speed = nullptr;
    QLineEdit* m_depth = nullptr;
    QLineEdit* m_teeth = nullptr;
    QLineEdit* m_feed = nullptr;
    QLineEdit* m_chatterHz = nullptr;
    QComboBox* m_process = nullptr;
    QButtonGroup m_speeds;
    QPushButton* m_find = nullptr;
    QList<QPushButton*> m_hearing;
    QPushButton* m_quiet = nullptr;
    Microphone m_microphone;
};

}  // namespace lobewise
