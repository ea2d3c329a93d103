#include "widgets/editors/property_model.h"

#include <QFont>
#include "engine/model/prior_edits.h"

namespace lobewise {

PropertyModel::PropertyModel(Properties (*columnsOf)(const Process&), QObject* parent)
    : QAbstractTableModel(parent), m_columnsOf(columnsOf), m_columns(columnsOf(Project().process())) {}

void PropertyModel::setProject(const Project& project) {
    if (rowsOf(project) != rowsOf(m_project) || &project.process() != &m_project.process()) {
        beginResetModel();
        m_columns = m_columnsOf(project.process());
        m_project = project;
        endResetModel();
        return;
    }
    m_project = project;
    if (rowCount({}) > 0) Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
}

QString PropertyModel::objection(const QModelIndex& index, const QString& text) const {
    try {
        static_cast<void>(withText(index, text));
        return {};
    } catch (const InputError& error) {
        return tr("Row %1 cannot take “%2”. %3")
            .arg(QString::number(index.row() + 1), text, m_columns[index.column()].explain(error, index.row()));
    }
}

int PropertyModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rowsOf(m_project);
}

int PropertyModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant PropertyModel::data(const QModelIndex& index, int role) const {
    const Property& column = m_columns[index.column()];
    if (role == Qt::DisplayRole) return column.shown(m_project, index.row());
    if (role == Qt::EditRole) return column.text(m_project, index.row());
    if (role != Qt::FontRole || !column.derived(m_project, index.row())) return {};
    QFont font;
    font.setItalic(true);
    return font;
}

QVariant PropertyModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) return m_columns[section].label;
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole) return m_columns[section].tip;
    return QAbstractTableModel::headerData(section, orientation, role);
}

Qt::ItemFlags PropertyModel::flags(const QModelIndex& index) const {
    const bool editable = index.isValid() && m_columns[index.column()].set;
    return QAbstractTableModel::flags(index) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool PropertyModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole) return false;
    const QString reason = objection(index, value.toString());
    Q_EMIT refused(reason);
    if (reason.isEmpty())
        Q_EMIT projectEdited(withText(index, value.toString()), tr("Change %1").arg(m_columns[index.column()].label));
    return reason.isEmpty();
}

Project PropertyModel::withText(const QModelIndex& index, const QString& text) const {
    const Property& own = m_columns[index.column()];
    const bool several = m_selection != nullptr && m_selection->isSelected(index) && own.field &&
                         text != own.text(m_project, index.row());
    const bool relative = isRelativeEdit(text.toStdString());
    return edited(m_project, [&](Project& project) {
        for (const QModelIndex& cell : several ? m_selection->selectedIndexes() : QModelIndexList{index}) {
            const Property& column = m_columns[cell.column()];
            const bool meant =
                cell.column() == index.column() || (relative && column.field && !column.derived(m_project, cell.row()));
            // A linked mode has had the edit from its twin.
            if (meant && column.text(project, cell.row()) == column.text(m_project, cell.row()))
                column.assign(project, cell.row(), text);
        }
    });
}

}  // namespace lobewise
