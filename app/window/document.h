#pragma once

#include <QUndoStack>

#include "engine/model/project.h"

namespace lobewise {

/// The open project, its file, and its history. Every edit passes through here.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    [[nodiscard]] const Project& project() const { return m_project; }
    /// Empty until it is saved.
    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] bool modified() const { return !m_history.isClean(); }
    [[nodiscard]] QUndoStack& history() { return m_history; }

    /// Starts over with another project.
    void replace(const Project& project, const QString& path);
    /// One step of undo, unless nothing changes.
    void edit(const Project& project, const QString& action);
    /// Throws an InputError, and then keeps the old file and path.
    void saveAs(const QString& path);

Q_SIGNALS:
    void aboutToBeReplaced();
    void changed();
    /// The path has changed, or whether there is anything to save.
    void filed();

private:
    class Edit;

    Project m_project;
    QString m_path;
    QUndoStack m_history;
};

}  // namespace lobewise
