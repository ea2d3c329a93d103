#include "app/window/project_files.h"

#include <QDir>
#include <QPointer>
#include <QSettings>

#include "engine/io/project_file.h"
#include "engine/io/table/cut_table.h"
#include "widgets/panels/dialogs.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

QStringList recentFiles() {
    return QSettings().value("recent").toStringList();
}

void remember(const QString& path) {
    constexpr int kept = 8;
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recent", paths.mid(0, kept));
}

QString projectFilter() {
    return ProjectFiles::tr("Lobewise projects (*.lobewise)");
}

}  // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget& window) : m_document(document), m_window(window) {}

void ProjectFiles::addTo(QMenu& menu) {
    menu.addAction(tr("&New"), QKeySequence::New, this,
                   [this] {
                       if (mayDiscard()) open(":/new.lobewise");
                   })
        ->setObjectName("new");
    menu.addAction(tr("&Open…"), QKeySequence::Open, this,
                   [this] {
                       const QString path =
                           mayDiscard() ? askWhatToOpen(&m_window, tr("Open project"), projectFilter()) : QString();
                       if (!path.isEmpty()) open(path);
                   })
        ->setObjectName("open");
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    recent->setObjectName("recent");
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] { listRecent(*recent); });
    QMenu* examples = menu.addMenu(tr("Open e&xample"));
    examples->setObjectName("examples");
    for (const QFileInfo& file : QDir(":/examples").entryInfoList(QDir::Files, QDir::Name))
        addOpener(*examples, QString::fromStdString(readProject(file.filePath().toStdString()).value.name),
                  file.filePath());

    menu.addSeparator();
    menu.addAction(tr("&Save"), QKeySequence::Save, this, [this] { save(false); })->setObjectName("save");
    menu.addAction(tr("Save &as…"), QKeySequence::SaveAs, this, [this] { save(true); })->setObjectName("save as");
    menu.addSeparator();
    menu.addAction(tr("&Import cuts…"), this, &ProjectFiles::importCuts)->setObjectName("import cuts");
    menu.addAction(tr("Export &cuts…"), this, &ProjectFiles::exportCuts)->setObjectName("export cuts");
}

bool ProjectFiles::open(const QString& path) {
    return tryOrTell(&m_window, tr("The project was not opened."), [&] {
        const Parsed<Project> project = readProject(path.toStdString());
        const bool builtIn = path.startsWith(":/");
        m_document.replace(project.value, builtIn ? QString() : QFileInfo(path).absoluteFilePath());
        if (!builtIn) remember(m_document.path());
        if (!project.warnings.empty()) tell(&m_window, QMessageBox::Information, Wording::of(project.warnings));
    });
}

bool ProjectFiles::mayDiscard() {
    finishTyping();
    if (!m_document.modified()) return true;
    const QMessageBox::StandardButton answer =
        tell(&m_window, QMessageBox::Question, tr("Save the changes to this project?"),
             QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(false));
}

QString ProjectFiles::firstExample() {
    return ":/examples/flexure.lobewise";
}

bool ProjectFiles::save(bool askForPath) {
    finishTyping();
    QString path = m_document.path();
    if (askForPath || path.isEmpty()) path = askWhereToSave(&m_window, tr("Save project"), path, {projectFilter()});
    return !path.isEmpty() &&
           tryOrTell(&m_window, tr("The project was not saved. Your work is still here: save it somewhere else."), [&] {
               m_document.saveAs(path);
               remember(path);
           });
}

void ProjectFiles::importCuts() {
    finishTyping();
    const QString path = askWhatToOpen(&m_window, tr("Import cuts"), tr("Tables (*.csv *.tsv *.txt)"));
    if (path.isEmpty()) return;
    tryOrTell(&m_window, tr("No cuts were imported."), [&] {
        Project project = m_document.project();
        const Parsed<std::vector<Cut>> cuts = readCutTable(path.toStdString(), CutTableContext::of(project));
        project.cuts.insert(project.cuts.end(), cuts.value.begin(), cuts.value.end());
        validate(project);
        m_document.edit(project, tr("Import cuts"));
        if (!cuts.warnings.empty()) tell(&m_window, QMessageBox::Information, Wording::of(cuts.warnings));
    });
}

void ProjectFiles::exportCuts() {
    finishTyping();
    const QString path = askWhereToSave(&m_window, tr("Export cuts"), tr("cuts"), {tr("CSV (*.csv)")});
    if (!path.isEmpty())
        tryOrTell(&m_window, tr("The cuts were not exported."),
                  [&] { writeCsv(cutSheet(m_document.project().cuts), path.toStdString()); });
}

void ProjectFiles::listRecent(QMenu& menu) {
    menu.clear();
    for (const QString& path : recentFiles()) addOpener(menu, QDir::toNativeSeparators(path), path);
    menu.setEnabled(!menu.isEmpty());
}

void ProjectFiles::addOpener(QMenu& menu, QString text, const QString& path) {
    menu.addAction(text.replace('&', "&&"), this, [this, path] {
        if (mayDiscard()) open(path);
    });
}

/// A field hands in its text when it loses the focus, which a shortcut does not take from it.
void ProjectFiles::finishTyping() {
    const QPointer<QWidget> field = m_window.focusWidget();
    if (field == nullptr) return;
    field->clearFocus();
    if (field != nullptr && field->isVisible()) field->setFocus();
}

}  // namespace lobewise
