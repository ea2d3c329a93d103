#pragma once

#include <QDialog>
#include <QProgressBar>
#include <QPushButton>
#include "app/window/tasks/worker.h"
#include "engine/base/time_left.h"
#include "widgets/editors/value_form.h"
#include "widgets/notice.h"

namespace lobewise {

/// A dialog with a form, a notice and buttons, that runs jobs and shows how long they still take.
/// Closing it cancels the job.
class TaskDialog : public QDialog {
    Q_OBJECT
public:
    void done(int result) override;
    [[nodiscard]] bool busy() const { return m_worker.busy(); }

protected:
    TaskDialog(const QString& title, const QString& introduction, QWidget* parent);

    /// Beside the form, which then takes only the room that it needs.
    void addView(QWidget* view, int stretch = 1);
    /// For a body that needs all the height of a small screen.
    void putNoticeBesideButtons() { m_buttons->insertWidget(0, m_notice, 99); }
    /// `work` is attempted. The button rests while a job runs.
    QPushButton* addButton(const QString& text, const char* name, const std::function<void()>& work);
    /// The same in a row under the views that are there, for what acts on them.
    QPushButton* addViewButton(const QString& text, const char* name, const std::function<void()>& work);
    /// Cancels the job, and runs `work`. An InputError from it is shown.
    void attempt(const std::function<void()>& work);
    void start(const Worker::Job& job);

    /// The page of the manual that F1 opens.
    void setHelpPage(const char* page) { m_helpPage = page; }
    [[nodiscard]] QPushButton& closeButton() const { return *m_close; }
    [[nodiscard]] ValueForm& form() const { return *m_form; }
    [[nodiscard]] Notice& notice() const { return *m_notice; }

private:
    /// The notice goes below the views, and the form scrolls if it is still too long for the screen.
    void giveFormTheHeight();
    void refuse(const QString& reason);

    ValueForm* m_form = new ValueForm;
    QHBoxLayout* m_body = new QHBoxLayout;
    QHBoxLayout* m_buttons = new QHBoxLayout;
    QVBoxLayout* m_views = new QVBoxLayout;
    Notice* m_notice = new Notice;
    QProgressBar* m_progress = new QProgressBar;
    QPushButton* m_close = new QPushButton(tr("Close"));
    const char* m_helpPage = "window.md";
    QWidget* m_commands = new QWidget;
    QWidget* m_viewButtons = nullptr;
    TimeLeft m_timeLeft;
    Worker m_worker;
};

}  // namespace lobewise
