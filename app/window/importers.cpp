#include "app/window/importers.h"

#include <QDropEvent>
#include <QMimeData>
#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/frf_dialog.h"
#include "app/window/dialogs/heard_cuts_dialog.h"
#include "app/window/dialogs/listen_dialog.h"
#include "app/window/dialogs/materials_dialog.h"
#include "app/window/dialogs/measurement_choices.h"
#include "app/window/dialogs/table_dialog.h"
#include "app/window/file_names.h"

namespace lobewise {

namespace {

QStringList filesIn(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) paths << pathOfUrl(url);
    }
    return paths;
}

}  // namespace

Importers::Importers(Document& document, JobEdits& edits, QWidget& window)
    : m_document(document), m_edits(edits), m_window(window) {
    window.setAcceptDrops(true);
    window.installEventFilter(this);
}

void Importers::addTo(QMenu& menu, Commands& commands) {
    const auto add = [&](Command id, const QString& text, const std::function<void()>& work) {
        return &commands.add(menu, id, text, *this,
                             [this, work] { tryOrTell(&m_window, tr("Nothing was imported."), work); });
    };
    const auto addOfProcesses = [&](MeasureCommand::Group group) {
        for (const Process* process : Processes::all()) {
            for (const MeasureCommand& command : windowOf(*process).measureCommands()) {
                if (command.group != group) continue;
                QAction* action = add(command.id, command.text, [this, run = command.run] { run(*this); });
                const auto suit = [=, this] { action->setVisible(&m_document.project().process() == process); };
                connect(&m_document, &Document::changed, action, suit);
                suit();
            }
        }
    };
    add(Command::ImportCuts, tr("Import &cuts…"), [this] { askForTable(FileKind::Cuts); });
    add(Command::ImportModes, tr("Import a &modal table…"), [this] { askForTable(FileKind::Modes); });
    addOfProcesses(MeasureCommand::Group::Tables);
    add(Command::PasteTable, tr("Paste a ta&ble…"), [this] { importTable(FileKind::Cuts, {}); });
    add(Command::ImportTapTest, tr("Import a &tap test…"), [this] {
        if (hasModel()) importFrfs(askForFiles(&m_window, tr("Import a tap test"), frfFilter()));
    });
    QAction* refit = add(Command::RefitTapTest, tr("Fit the tap test a&gain…"), [this] { editModel<FrfDialog>(); });
    connect(&m_document, &Document::changed, refit,
            [this, refit] { refit->setEnabled(!m_document.project().taps.empty()); });
    refit->setEnabled(!m_document.project().taps.empty());
    menu.addSeparator();
    add(Command::Listen, tr("&Listen to a cut…"), [this] { listen(m_cut); });
    addOfProcesses(MeasureCommand::Group::Recordings);
    menu.addSeparator();
    add(Command::Materials, tr("Mate&rials…"), [this] { editModel<MaterialsDialog>(); });
    addOfProcesses(MeasureCommand::Group::Estimates);
}

bool Importers::listen(const Cut& cut) {
    ListenDialog dialog(m_document.project(), cut, &m_window);
    connect(&dialog, &RecordingDialog::outcomeLikely, this, &Importers::outcomeLikely);
    return run(dialog);
}

void Importers::takeFiles(const QStringList& paths) {
    QStringList taps;  // Together, since hits are averaged and curves are of two directions.
    QStringList recordings;
    for (const QString& path : paths) {
        const FileKind kind = kindOfFile(pathBytes(path));
        if (kind == FileKind::Project)
            Q_EMIT projectDropped(path);
        else if (kind == FileKind::Program)
            Q_EMIT programDropped(path);
        else if (kind == FileKind::Tools)
            tell(&m_window, QMessageBox::Information,
                 tr("%1 is a library of tools. Choose New job, and press From CAM under the tools.")
                     .arg(QFileInfo(path).fileName()));
        else if (!m_document.isOpen())
            tell(&m_window, QMessageBox::Information,
                 tr("Start or open a job first, and then drop %1 on it.").arg(QFileInfo(path).fileName()));
        else if (kind == FileKind::Frf)
            taps << path;
        else if (kind != FileKind::Recording)
            importTable(kind, path);
        else
            recordings << path;
    }
    if (recordings.size() == 1) importRecording(recordings.front());
    if (recordings.size() > 1)
        run(*std::make_unique<HeardCutsDialog>(m_document.project(), m_cut, recordings, MeasurementChoices(),
                                               &m_window));
    if (!taps.empty() && hasModel()) importFrfs(taps);
}

bool Importers::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) return false;
    auto& drop = *static_cast<QDropEvent*>(event);
    const QStringList paths = filesIn(*drop.mimeData());
    if (paths.empty()) return false;
    drop.setDropAction(Qt::CopyAction);
    drop.accept();
    // Later, or the program that the files come from would wait for the dialog.
    if (event->type() == QEvent::Drop)
        QMetaObject::invokeMethod(this, [this, paths] { takeFiles(paths); }, Qt::QueuedConnection);
    return true;
}

void Importers::askForTable(FileKind kind) {
    const QString path = askWhatToOpen(&m_window, tr("Import a table"), tr("Tables") + " (*.csv *.tsv *.txt *.xlsx)");
    if (!path.isEmpty()) importTable(kind, path);
}

void Importers::importTable(FileKind kind, const QString& path) {
    if (kind == FileKind::Cuts || hasModel())
        run(*std::make_unique<TableDialog>(m_document.project(), kind, path, &m_window));
}

void Importers::importFrfs(const QStringList& paths) {
    if (!paths.empty()) run(*std::make_unique<FrfDialog>(m_document.project(), paths, &m_window));
}

void Importers::importRecording(const QString& path) {
    const Project& project = m_document.project();
    const std::unique_ptr<RecordingDialog> dialog =
        windowOf(project.process()).recordingDialog(project, m_cut, &m_window);
    connect(dialog.get(), &RecordingDialog::outcomeLikely, this, &Importers::outcomeLikely);
    if (!path.isEmpty()) dialog->load(path);
    run(*dialog);
}

bool Importers::hasModel() const {
    if (!m_document.project().hasModel())
        tell(&m_window, QMessageBox::Information,
             tr("This project is learned without a model. Add one from the Edit menu first."));
    return m_document.project().hasModel();
}

bool Importers::run(EditDialog& dialog) {
    const bool accepted = dialog.exec() == QDialog::Accepted;
    if (accepted) m_edits.edit(dialog.outcome(), dialog.windowTitle());
    return accepted;
}

}  // namespace lobewise
