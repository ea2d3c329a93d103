#include "app/window/document.h"

#include "engine/io/project_file.h"

namespace lobewise {

/// Holds the project on the other side of the edit. Projects are small, so no edit needs an inverse of its own.
class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, Project project, const QString& action)
        : QUndoCommand(action), m_document(document), m_other(std::move(project)) {}

    void redo() override {
        std::swap(m_document.m_project, m_other);
        Q_EMIT m_document.changed();
    }
    void undo() override { redo(); }

private:
    Document& m_document;
    Project m_other;
};

Document::Document(QObject* parent) : QObject(parent) {
    connect(&m_history, &QUndoStack::cleanChanged, this, &Document::filed);
}

Document::~Document() {
    m_history.disconnect(this);  // It signals as it is destroyed.
}

void Document::replace(const Project& project, const QString& path) {
    Q_EMIT aboutToBeReplaced();
    m_project = project;
    m_path = path;
    m_history.clear();
    Q_EMIT changed();
    Q_EMIT filed();
}

void Document::edit(const Project& project, const QString& action) {
    if (project != m_project) m_history.push(new Edit(*this, project, action));
}

void Document::saveAs(const QString& path) {
    writeProject(m_project, path.toStdString());
    m_path = path;
    m_history.setClean();
    Q_EMIT filed();
}

}  // namespace lobewise
