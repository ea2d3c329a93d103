#pragma once

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QProgressBar>

#include "app/window/worker.h"
#include "engine/base/time_left.h"
#include "widgets/notice.h"

namespace lobewise {

/// A dialog with a form, a notice and buttons, that runs jobs and shows how long they still take.
/// Closing it cancels the job.
class JobDialog : public QDialog {
    Q_OBJECT

public:
    void done(int result) override;

protected:
    /// `view` goes between the form and the notice; it may be null.
    JobDialog(const QString& title, const QString& introduction, QWidget* view, QWidget* parent);

    QLineEdit* addField(const QString& label, const char* name, const QString& text = {});
    /// `work` may throw an InputError, which is shown. The button rests while a job runs.
    QPushButton* addButton(const QString& text, const char* name, const std::function<void()>& work);
    /// Throws an InputError that names the field.
    [[nodiscard]] double numberIn(const QLineEdit* field) const;
    void start(const Worker::Job& job);

    [[nodiscard]] QFormLayout& form() const { return *m_form; }
    [[nodiscard]] Notice& notice() const { return *m_notice; }

private:
    QFormLayout* m_form = new QFormLayout;
    Notice* m_notice = new Notice;
    QProgressBar* m_progress = new QProgressBar;
    QDialogButtonBox* m_buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QWidget* m_commands = new QWidget;
    TimeLeft m_timeLeft;
    Worker m_worker;
};

}  // namespace lobewise
