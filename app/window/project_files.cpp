#include "app/window/project_files.h"

#include <QDir>
#include <QPointer>
#include <QSettings>

#include <QDate>
#include <QStandardPaths>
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

/// A name that no file in the user's documents has yet.
QString freshPath(const QString& name) {
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/Lobewise";
    QDir().mkpath(folder);
    const QString plain = QString(name).replace(QRegularExpression("[^\\p{L}\\p{N},.-]+|^[.-]+"), " ").left(50);
    const QString stem = folder + "/" + (plain + " " + QDate::currentDate().toString(Qt::ISODate)).simplified();
    QString path = stem + ".lobewise";
    for (int number = 2; QFileInfo::exists(path); ++number) path = stem + QString(" (%1).lobewise").arg(number);
    return path;
}

}  // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget& window) : m_document(document), m_window(window) {}

void ProjectFiles::addTo(QMenu& menu) {
    QAction* milling = addOpener(menu, {}, ":/new.lobewise");
    milling->setText(tr("&New milling project"));
    milling->setShortcut(QKeySequence::New);
    milling->setObjectName("new");
    addOpener(menu, tr("New turning project"), ":/new-turning.lobewise")->setObjectName("new turning");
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
    menu.addAction(tr("Export &cuts…"), this, &ProjectFiles::exportCuts)->setObjectName("export cuts");
}

bool ProjectFiles::open(const QString& path) {
    return tryOrTell(&m_window, tr("The project was not opened."), [&] {
        const bool builtIn = path.startsWith(":/");
        // First, so that a change between the two counts as somebody else's.
        const Origin origin = builtIn ? Origin() : Origin::of(QFileInfo(path).absoluteFilePath());
        const Parsed<Project> project = readProject(path.toStdString());
        m_document.replace(project.value, origin);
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
    if (!askForPath && m_document.changedOnDisk()) {
        const QString text = tr("Another program has changed %1 since it was opened here. To keep both, save your work "
                                "under another name.")
                                 .arg(path);
        if (tell(&m_window, QMessageBox::Warning, text, QMessageBox::Save | QMessageBox::Cancel) != QMessageBox::Save)
            return false;
        path = path.left(path.size() - QFileInfo(path).suffix().size() - 1) + " (2).lobewise";
        askForPath = true;
    }
    if (askForPath || path.isEmpty()) path = askWhereToSave(&m_window, tr("Save project"), path, {projectFilter()});
    return !path.isEmpty() &&
           tryOrTell(&m_window, tr("The project was not saved. Your work is still here: save it somewhere else."), [&] {
               m_document.saveAs(path);
               remember(path);
           });
}

QString ProjectFiles::saveUnasked() {
    QString obstacle;
    if (m_document.changedOnDisk()) {
        obstacle = tr("Another program has changed %1.").arg(QFileInfo(m_document.path()).fileName());
    } else if (!m_document.path().isEmpty()) {
        try {
            m_document.saveAs(m_document.path());
            return {};
        } catch (const InputError& error) {
            obstacle = Wording::of(error) + ".";
        }
    }
    m_document.saveAs(freshPath(m_document.path().isEmpty() ? QString::fromStdString(m_document.project().name)
                                                            : QFileInfo(m_document.path()).completeBaseName()));
    remember(m_document.path());
    return obstacle;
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

QAction* ProjectFiles::addOpener(QMenu& menu, QString text, const QString& path) {
    return menu.addAction(text.replace('&', "&&"), this, [this, path] {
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
