#pragma once

#include <QUndoStack>

#include "engine/model/project.h"

namespace lobewise {

/// The file that a project came from, as it was then.
struct Origin {
    QString path;       ///< Empty if there is none.
    QByteArray digest;  ///< Empty if it cannot be read.

    [[nodiscard]] static Origin of(const QString& path);
};

/// The open project, its file, and its history. Every edit passes through here.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    [[nodiscard]] const Project& project() const { return m_project; }
    /// False until the first project is opened or made.
    [[nodiscard]] bool isOpen() const { return m_open; }
    /// Empty until it is saved.
    [[nodiscard]] const QString& path() const { return m_origin.path; }
    [[nodiscard]] const Origin& origin() const { return m_origin; }
    /// Whether something else has written the file since it was opened or saved here.
    [[nodiscard]] bool changedOnDisk() const;
    [[nodiscard]] bool modified() const { return m_editing || !m_history.isClean(); }
    [[nodiscard]] QUndoStack& history() { return m_history; }

    /// Starts over with another project.
    void replace(const Project& project, const Origin& origin = {}, bool unsaved = false);
    /// One step of undo, unless nothing changes. The range of a job follows its cuts.
    void edit(Project project, const QString& action);
    /// Gives the chance that a cut has by what is on show, if there is any. A cut that is logged keeps it.
    void setForecast(std::function<std::optional<double>(const Cut&)> chanceOf) { m_chanceOf = std::move(chanceOf); }
    /// One step of undo. Throws an InputError for a cut that is not valid.
    void logCut(const Cut& cut);
    /// Throws an InputError, and then keeps the old file and path.
    void saveAs(const QString& path);
    /// The same to its own file, unless that has changed on disk.
    void save();

Q_SIGNALS:
    void aboutToBeReplaced();
    void changed();
    /// The path has changed, or whether there is anything to save.
    void filed();

private:
    class Edit;

    Project m_project;
    std::function<std::optional<double>(const Cut&)> m_chanceOf = [](const Cut&) { return std::nullopt; };
    Origin m_origin;
    bool m_open = false;
    bool m_editing = false;  ///< The history counts a step only after its change has been signalled.
    QUndoStack m_history;
};

}  // namespace lobewise
