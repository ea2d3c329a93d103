#include "app/window/job_dialog.h"

#include <QPushButton>

#include "engine/io/typed_number.h"
#include "widgets/wording.h"

namespace lobewise {

JobDialog::JobDialog(const QString& title, const QString& introduction, QWidget* view, QWidget* parent)
    : QDialog(parent) {
    setWindowTitle(title);
    setMinimumWidth(560);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(introduction));
    layout->addLayout(m_form);
    if (view != nullptr) layout->addWidget(view, 1);
    layout->addWidget(m_notice);
    layout->addWidget(m_progress);
    if (view == nullptr) layout->addStretch();
    (new QHBoxLayout(m_commands))->setContentsMargins({});
    auto* row = new QHBoxLayout;
    row->addWidget(m_commands);
    row->addWidget(m_buttons, 1);
    layout->addLayout(row);
    m_progress->hide();
    m_buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);

    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&m_worker, &Worker::failed, this, [this](const QString& reason) { m_notice->say(reason); });
    connect(&m_worker, &Worker::busyChanged, this, [this] {
        m_progress->setVisible(m_worker.busy());
        m_commands->setEnabled(!m_worker.busy());
    });
    connect(&m_worker, &Worker::progressed, this, [this](int percent) {
        const std::optional<double> left = percent > 0 ? m_timeLeft.secondsAt(percent / 100.0) : std::nullopt;
        m_progress->setFormat(left ? tr("%p %, %1 left").arg(QString::fromStdString(formatDuration(*left)))
                                   : tr("%p %"));
        m_progress->setValue(percent);
    });
}

void JobDialog::done(int result) {
    m_worker.cancel();
    QDialog::done(result);
}

QLineEdit* JobDialog::addField(const QString& label, const char* name, const QString& text) {
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    field->setAccessibleName(label);
    m_form->addRow(label, field);
    if (focusWidget() == nullptr) field->setFocus();
    return field;
}

QPushButton* JobDialog::addButton(const QString& text, const char* name, const std::function<void()>& work) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    m_commands->layout()->addWidget(button);
    connect(button, &QPushButton::clicked, this, [this, work] {
        try {
            m_notice->say({});
            work();
        } catch (const InputError& error) {
            m_notice->say(Wording::of(error));
        }
    });
    return button;
}

double JobDialog::numberIn(const QLineEdit* field) const {
    try {
        return readTypedNumber(field->text().toStdString());
    } catch (const InputError& error) {
        throw InputError(field->accessibleName().toStdString(), error.cause());
    }
}

void JobDialog::start(const Worker::Job& job) {
    m_timeLeft = {};
    m_worker.start(job);
}

}  // namespace lobewise
