#pragma once

#include <QStyledItemDelegate>

#include "widgets/editors/property_model.h"

namespace lobewise {

/// Edits the cells of a PropertyModel. Enter and Tab do not close an editor whose text is refused.
class PropertyDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    explicit PropertyDelegate(PropertyModel& model) : QStyledItemDelegate(&model), m_model(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

protected:
    bool eventFilter(QObject* editor, QEvent* event) override;

private:
    PropertyModel& m_model;
};

}  // namespace lobewise
