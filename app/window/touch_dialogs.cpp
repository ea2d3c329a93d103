#include "app/window/touch_dialogs.h"

#include <QChildEvent>
#include <QComboBox>
#include <QFileDialog>
#include <QStyledItemDelegate>

#include "app/window/dialogs/task_dialog.h"
#include "widgets/look/scale.h"

namespace lobewise {

TouchDialogs::TouchDialogs(QWidget& window, std::function<bool()> wanted)
    : m_window(window), m_wanted(std::move(wanted)) {
    window.installEventFilter(this);
}

bool TouchDialogs::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ChildPolished) return false;
    auto* dialog = qobject_cast<QDialog*>(static_cast<QChildEvent*>(event)->child());
    if (dialog == nullptr || !m_wanted()) return false;

    dialog->installEventFilter(this);
    auto* files = qobject_cast<QFileDialog*>(dialog);
    if (files != nullptr) {
        files->setOption(QFileDialog::DontUseNativeDialog);
        files->setViewMode(QFileDialog::List);
        files->setFixedSize(m_window.size());
    } else {
        // The usual one takes no height from a style sheet.
        for (QComboBox* box : dialog->findChildren<QComboBox*>()) box->setItemDelegate(new QStyledItemDelegate(box));
    }
    dialog->setStyleSheet(touchSheet(touchPixels(m_window.size())));
    if (qobject_cast<TaskDialog*>(dialog) != nullptr) dialog->resize(m_window.size());
    return false;
}

}  // namespace lobewise
