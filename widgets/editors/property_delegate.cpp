#include "widgets/editors/property_delegate.h"

#include <QComboBox>
#include <QKeyEvent>

#include "widgets/editors/field_edit.h"

namespace lobewise {

QWidget* PropertyDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                        const QModelIndex& index) const {
    const QStringList& choices = m_model.columns()[index.column()].choices;
    if (choices.empty()) {
        auto* edit = new FieldEdit(parent);
        edit->setProperty("cell", QPersistentModelIndex(index));
        return edit;
    }
    auto* box = new QComboBox(parent);
    box->addItems(choices);
    connect(box, &QComboBox::textActivated, &m_model, [this, cell = QPersistentModelIndex(index)](const QString& text) {
        m_model.setData(cell, text, Qt::EditRole);
    });
    return box;
}

bool PropertyDelegate::eventFilter(QObject* editor, QEvent* event) {
    auto* edit = qobject_cast<FieldEdit*>(editor);
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    const bool leaving = key != nullptr && event->type() == QEvent::KeyPress &&
                         QList<int>{Qt::Key_Return, Qt::Key_Enter, Qt::Key_Tab, Qt::Key_Backtab}.contains(key->key());
    if (key != nullptr && key->key() == Qt::Key_Escape) Q_EMIT m_model.refused({});
    if (edit != nullptr && leaving) {
        const QString reason = m_model.objection(edit->property("cell").toPersistentModelIndex(), edit->text());
        edit->setRefused(!reason.isEmpty());
        Q_EMIT m_model.refused(reason);
        if (edit->refused()) return true;
    }
    return QStyledItemDelegate::eventFilter(editor, event);
}

}  // namespace lobewise
