#include "app/window/dialogs/task_dialog.h"

#include <QPushButton>
#include <QScreen>
#include <QShortcut>
#include "app/window/dialogs/figure_menu.h"
#include "app/window/help_window.h"
#include "engine/base/time_left.h"
#include "widgets/look/scale.h"
#include "widgets/scrolling.h"
#include "widgets/tab_order.h"
#include "widgets/wording.h"

namespace lobewise {

TaskDialog::TaskDialog(const QString& title, const QString& introduction, QWidget* parent) : QDialog(parent) {
    setWindowTitle(title);
    setMinimumWidth(560);
    auto* layout = new QVBoxLayout(this);
    if (!introduction.isEmpty()) layout->addWidget(plainLabel(introduction));
    layout->addLayout(m_body, 1);
    m_form->setVerticalSpacing(space::tight);
    m_body->addLayout(m_form);
    m_body->addLayout(m_views);
    layout->addWidget(m_notice);
    (new QHBoxLayout(m_commands))->setContentsMargins({});
    m_buttons->addWidget(m_progress, 9);
    m_buttons->addStretch(1);
    m_buttons->addWidget(m_close);
    m_buttons->addWidget(m_commands);
    layout->addLayout(m_buttons);
    m_progress->hide();
    m_close->setObjectName("close");
    m_close->setAutoDefault(false);
    new QShortcut(Qt::Key_F1, this, [this] { HelpWindow::open(*this, m_helpPage); });
    tabInLayoutOrder(*this);

    connect(m_close, &QPushButton::clicked, this, &QDialog::reject);
    connect(&m_worker, &Worker::failed, this, &TaskDialog::refuse);
    connect(&m_worker, &Worker::busyChanged, this, [this] {
        m_progress->setVisible(m_worker.busy());
        m_commands->setEnabled(!m_worker.busy());
        if (m_viewButtons != nullptr) m_viewButtons->setEnabled(!m_worker.busy());
    });
    connect(&m_worker, &Worker::progressed, this, [this](int percent) {
        const std::optional<double> left = percent > 0 ? m_timeLeft.secondsAt(percent / 100.0) : std::nullopt;
        m_progress->setFormat(left ? tr("%p %, %1 left").arg(QString::fromStdString(formatDuration(*left)))
                                   : tr("%p %"));
        m_progress->setValue(percent);
    });
}

void TaskDialog::done(int result) {
    m_worker.cancel();
    m_form->blockSignals(true);  // A field that loses the focus would start another job.
    QDialog::done(result);
}

void TaskDialog::addView(QWidget* view, int stretch) {
    if (m_views->count() == 0 && m_form->rowCount() > 0) giveFormTheHeight();
    m_views->insertWidget(m_views->indexOf(m_notice), view, stretch);
    m_body->setStretchFactor(m_views, 1);

    if (auto* figure = qobject_cast<Figure*>(view)) FigureMenu::attach(*figure);
    for (Figure* figure : view->findChildren<Figure*>()) FigureMenu::attach(*figure);
    resize(QSize(1100, 680).boundedTo(screen()->availableSize() - QSize(10, 40)));
}

void TaskDialog::giveFormTheHeight() {
    m_body->removeItem(m_form);
    m_form->setContentsMargins({});
    auto* fields = new QWidget;
    fields->setLayout(m_form);
    m_body->insertWidget(0, scrollingColumn(fields));
    layout()->removeWidget(m_notice);
    m_views->addWidget(m_notice);
}

QPushButton* TaskDialog::addButton(const QString& text, const char* name, const std::function<void()>& work) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    m_commands->layout()->addWidget(button);
    connect(button, &QPushButton::clicked, this, [this, work] { attempt(work); });
    return button;
}

QPushButton* TaskDialog::addViewButton(const QString& text, const char* name, const std::function<void()>& work) {
    if (m_viewButtons == nullptr) {
        m_viewButtons = new QWidget;
        (new QHBoxLayout(m_viewButtons))->setContentsMargins({});
        addView(m_viewButtons, 0);
    }
    QPushButton* button = addButton(text, name, work);
    m_viewButtons->layout()->addWidget(button);
    return button;
}

void TaskDialog::attempt(const std::function<void()>& work) {
    try {
        m_worker.cancel();
        m_notice->say({});
        work();
    } catch (const InputError& error) {
        refuse(Wording::of(error));
    }
}

void TaskDialog::start(const Worker::Job& job) {
    m_timeLeft = {};
    m_worker.start(job);
}

void TaskDialog::refuse(const QString& reason) {
    m_notice->say(ValueForm::withLabels(reason, *this));
}

}  // namespace lobewise
