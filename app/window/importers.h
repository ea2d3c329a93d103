#pragma once

#include <QMenu>
#include "app/window/dialogs/edit_dialog.h"
#include "app/window/job_edits.h"
#include "app/window/process_window.h"
#include "engine/io/file_kind.h"

namespace lobewise {

/// The commands that bring measurements into the project, by menu or by drag and drop. Each is one step of undo.
class Importers : public QObject {
    Q_OBJECT
public:
    Importers(Document& document, JobEdits& edits, QWidget& window);

    void addTo(QMenu& menu, Commands& commands);
    /// The cut that a recording is taken to be of, until the user says otherwise.
    void followCut(const std::optional<Cut>& cut) { m_cut = cut.value_or(Cut()); }
    /// True if the user has logged the cut.
    bool listen(const Cut& cut);
    /// By what they hold.
    void takeFiles(const QStringList& paths);

    /// With no path, from the clipboard.
    void importTable(FileKind kind, const QString& path);

    // For the commands of processes.
    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] QWidget& window() const { return m_window; }
    void askForTable(FileKind kind);
    /// In the dialog of the project's process. With no path, the user opens or makes one there.
    void importRecording(const QString& path);
    /// In an EditDialog, if the project has a model.
    template <class Dialog>
    void editModel() {
        if (hasModel()) run(*std::make_unique<Dialog>(m_document.project(), &m_window));
    }

Q_SIGNALS:
    void projectDropped(const QString& path);
    void programDropped(const QString& path);
    /// As in RecordingDialog.
    void outcomeLikely(const lobewise::Project& project);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void importFrfs(const QStringList& paths);
    /// Says so if it has none.
    [[nodiscard]] bool hasModel() const;
    bool run(EditDialog& dialog);

    Document& m_document;
    JobEdits& m_edits;
    QWidget& m_window;
    Cut m_cut;
};

}  // namespace lobewise
