#pragma once

#include <QAbstractTableModel>

#include <QItemSelectionModel>
#include "widgets/editors/property.h"

namespace lobewise {

/// The modes or the cuts of a project as a table, with a column for each property.
class PropertyModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// `columnsOf` gives those of a process.
    PropertyModel(Properties (*columnsOf)(const Process&), QObject* parent);

    void setProject(const Project& project);
    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] const Properties& columns() const { return m_columns; }
    [[nodiscard]] virtual int rowsOf(const Project& project) const = 0;

    /// With these, what is typed into a cell that can have a prior goes into the selected ones of its column too. A
    /// relative edit goes into all that are selected.
    void setSelection(const QItemSelectionModel* selection) { m_selection = selection; }
    /// Why this text cannot go into the cell; empty if it can.
    [[nodiscard]] QString objection(const QModelIndex& index, const QString& text) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    void projectEdited(const lobewise::Project& project, const QString& action);
    void refused(const QString& reason);

private:
    [[nodiscard]] Project withText(const QModelIndex& index, const QString& text) const;

    Properties (*m_columnsOf)(const Process&);
    const QItemSelectionModel* m_selection = nullptr;
    Properties m_columns;
    Project m_project;
};

}  // namespace lobewise
