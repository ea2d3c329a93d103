#include "app/window/document.h"

#include <filesystem>
#include "app/window/file_names.h"
#include "engine/io/files.h"
#include "engine/io/moments.h"
#include "engine/io/project_file.h"
#include "engine/model/cut_record.h"
#include "engine/model/depth_range.h"
#include "widgets/editors/property.h"

namespace lobewise {

Origin Origin::of(const QString& path) {
    try {
        std::error_code missing;
        return {path, std::filesystem::is_regular_file(pathBytes(path), missing)
                          ? QByteArray::fromStdString(digestOf(readFile(pathBytes(path), mostTextBytes)))
                          : QByteArray()};
    } catch (const InputError&) {
        return {path, {}};
    }
}

/// Holds the project on the other side of the edit. Projects are small, so no edit needs an inverse of its own.
class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, Project project, const QString& action)
        : QUndoCommand(action), m_document(document), m_other(std::move(project)) {}

    void redo() override {
        std::swap(m_document.m_project, m_other);
        m_document.m_editing = true;
        Q_EMIT m_document.changed();
        m_document.m_editing = false;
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

bool Document::changedOnDisk() const {
    const QByteArray digest = Origin::of(path()).digest;
    return !digest.isEmpty() && digest != m_origin.digest;
}

void Document::replace(const Project& project, const Origin& origin, bool unsaved) {
    Q_EMIT aboutToBeReplaced();
    m_project = project;
    m_origin = origin;
    m_open = true;
    m_history.clear();
    if (unsaved) m_history.resetClean();
    Q_EMIT changed();
    Q_EMIT filed();
}

void Document::edit(Project project, const QString& action) {
    noteStatedChances(project, m_project, m_chanceOf);
    if (project == m_project) return;
    if (project.cuts.size() == m_project.cuts.size() + 1 && !project.cuts.back().date)
        project.cuts.back().date = momentNow();
    // Another plan or remark alone leaves the range, and so the maps, as they are.
    Project replanned = m_project;
    replanned.plan = project.plan;
    takeRemarks(replanned, project);  // NOLINT(readability-suspicious-call-argument)
    m_history.push(new Edit(*this, project == replanned ? project : withRangeForCuts(project), action));
}

void Document::logCut(const Cut& cut) {
    const Project project = edited(m_project, [&](Project& copy) { copy.cuts.push_back(cut); });
    edit(project, tr("Log cut %1").arg(project.cuts.size()));
}

void Document::save() {
    whileLocked(pathBytes(path()), [this] {
        if (changedOnDisk())
            throw InputError({}, translate("Engine", "another program has changed it"), pathBytes(path()));
        saveAs(path());
    });
}

void Document::saveAs(const QString& path) {
    const std::string text = formatProject(m_project);
    writeFileAtomically(pathBytes(path), text);
    m_origin = {path, QByteArray::fromStdString(digestOf(text))};
    m_history.setClean();
    Q_EMIT filed();
}

}  // namespace lobewise
