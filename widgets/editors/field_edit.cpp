#include "widgets/editors/field_edit.h"

#include <QKeyEvent>

#include "widgets/notice.h"

namespace lobewise {

void FieldEdit::showValue(const QString& text) {
    if (text != this->text()) {
        setText(text);
        setCursorPosition(0);
    }
    setModified(false);
    setRefused(false);
}

void FieldEdit::setRefused(bool refused) {
    if (std::exchange(m_refused, refused) == refused) return;
    setStyleSheet(refused ? "QLineEdit { " + Notice::coloursOf(Notice::Tone::Error) + " }" : QString());
}

bool FieldEdit::event(QEvent* event) {
    if (const auto* key = dynamic_cast<QKeyEvent*>(event)) {
        const bool history = key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
        if (event->type() == QEvent::ShortcutOverride && history && !isModified()) return false;
        if (event->type() == QEvent::KeyPress && key->key() == Qt::Key_Escape) Q_EMIT escaped();
    }
    return QLineEdit::event(event);
}

}  // namespace lobewise
