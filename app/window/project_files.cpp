#include "app/window/project_files.h"

#include <QDir>
#include <QPointer>

#include <QDate>

#include <filesystem>
#include "app/window/dialogs/dialogs.h"
#include "app/window/file_names.h"
#include "app/window/process_window.h"
#include "app/window/recent_jobs.h"
#include "app/window/shop/shop_place.h"
#include "engine/io/file_kind.h"
#include "engine/io/project_file.h"
#include "engine/io/table/cut_table.h"
#include "engine/model/cut_record.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

QString nameOfExample(const Project& example) {
    [[maybe_unused]] static constexpr std::array translated{
        QT_TRANSLATE_NOOP("Examples", "Aluminium 6061-T6 on a flexure, 26 real cuts"),
        QT_TRANSLATE_NOOP("Examples", "Aluminium 6061-T6 on a flexure"),
        QT_TRANSLATE_NOOP("Examples", "No tap test and no force model"),
        QT_TRANSLATE_NOOP("Examples", "Aluminium 7075 on a platform, 26 modes"),
        QT_TRANSLATE_NOOP("Examples", "Steel 1018 with process damping, 55 simulated cuts"),
        QT_TRANSLATE_NOOP("Examples", "Turning, learned from five stable cuts (after Ahmadi, 2022)")};
    return QCoreApplication::translate("Examples", example.name.c_str());
}

/// A name that no file in the folder has yet.
QString freshPath(const QString& folder, const QString& name) {
    QDir().mkpath(folder);
    const QString plain = QString(name).replace(QRegularExpression("[^\\p{L}\\p{N},.-]+|^[.-]+"), " ").left(50);
    const QString stem = folder + "/" + (plain + " " + QDate::currentDate().toString(Qt::ISODate)).simplified();
    QString path = stem + ".lobewise";
    for (int number = 2; QFileInfo::exists(path); ++number) path = stem + QString(" (%1).lobewise").arg(number);
    return path;
}

}  // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget& window) : m_document(document), m_window(window) {}

void ProjectFiles::addTo(QMenu& menu, Commands& commands) {
    for (const Process* process : Processes::all()) {
        const ProcessWindow& part = windowOf(*process);
        commands.add(menu, Command::New, part.newProjectText(), *this, [this, &part] {
            if (mayDiscard()) open(part.blankProject());
        });
    }
    commands.add(
        menu, Command::Open, tr("&Open…"), *this,
        [this] {
            const QString path =
                mayDiscard() ? askWhatToOpen(&m_window, tr("Open project"), projectFilter()) : QString();
            if (!path.isEmpty()) open(path);
        },
        QKeySequence::Open);
    QMenu& recent = commands.addMenu(menu, Command::Recent, tr("Open &recent"));
    connect(&menu, &QMenu::aboutToShow, this, [this, &recent] { listRecent(recent); });
    QMenu& offered = commands.addMenu(menu, Command::Examples, tr("Open e&xample"));
    for (const StartPage::Entry& example : examples()) addOpener(offered, example.cells.front(), example.path);
    menu.addSeparator();
    commands.add(menu, Command::Save, tr("&Save"), *this, [this] { save(false); }, QKeySequence::Save);
    commands.add(menu, Command::SaveAs, tr("Save &as…"), *this, [this] { save(true); }, QKeySequence::SaveAs);
    menu.addSeparator();
    commands.add(menu, Command::ExportCuts, tr("Export &cuts…"), *this, [this] { exportCuts(); });
}

bool ProjectFiles::open(const QString& path) {
    if (!path.endsWith(".lobewise") && isPartProgram(pathBytes(path))) {
        Q_EMIT programOpened(path);
        return false;
    }
    return tryOrTell(&m_window, tr("The project was not opened."), [&] {
        const bool builtIn = path.startsWith(":/");
        std::error_code ignored;
        // First, so that a change between the two counts as somebody else's.
        const Origin origin =
            builtIn ? Origin()
                    : Origin::of(pathText(std::filesystem::absolute(pathBytes(path), ignored).lexically_normal()));
        Parsed<Project> project = readProject(pathBytes(path));
        if (path.startsWith(":/examples/"))
            project.value.name = tr("Example: %1").arg(nameOfExample(project.value)).toStdString();
        m_document.replace(project.value, origin);
        if (!builtIn) RecentJobs::remember(m_document.path());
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

QList<StartPage::Entry> ProjectFiles::examples() {
    QList<StartPage::Entry> entries;
    for (const QFileInfo& file : QDir(":/examples").entryInfoList(QDir::Files, QDir::Name))
        entries << StartPage::Entry{file.filePath(), {nameOfExample(readProject(file.filePath().toStdString()).value)}};
    return entries;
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
    const bool asked = askForPath || path.isEmpty();
    // Only in the shop's folder does a job teach others.
    if (path.isEmpty() && m_document.project().job() != nullptr)
        path = freshPath(pathText(usersShop().path()), QString::fromStdString(m_document.project().name));
    if (asked) path = askWhereToSave(&m_window, tr("Save project"), path, {projectFilter()});
    return !path.isEmpty() &&
           tryOrTell(&m_window, tr("The project was not saved. Your work is still here: save it somewhere else."), [&] {
               asked ? m_document.saveAs(path) : m_document.save();
               RecentJobs::remember(path);
           });
}

QString ProjectFiles::saveUnasked() {
    QString obstacle;
    if (m_document.changedOnDisk()) {
        obstacle = tr("Another program has changed %1.").arg(QFileInfo(m_document.path()).fileName());
    } else if (!m_document.path().isEmpty()) {
        try {
            m_document.save();
            return {};
        } catch (const InputError& error) {
            obstacle = Wording::of(error) + ".";
        }
    }
    const QString name = m_document.path().isEmpty() ? QString::fromStdString(m_document.project().name)
                                                     : QFileInfo(m_document.path()).completeBaseName();
    const auto saveIn = [&](const QString& folder) {
        QDir().mkpath(folder);
        // Two programs may want the same name at once.
        whileLocked(pathBytes(folder + "/new"), [&] { m_document.saveAs(freshPath(folder, name)); });
    };
    try {
        saveIn(pathText(usersShop().path()));
    } catch (const InputError& error) {
        saveIn(usualShopPath());
        obstacle = Wording::of(error) + ".";
    }
    RecentJobs::remember(m_document.path());
    return obstacle;
}

void ProjectFiles::exportCuts() {
    finishTyping();
    const QString path = askWhereToSave(&m_window, tr("Export cuts"), tr("cuts"), {tr("CSV (*.csv)")});
    if (!path.isEmpty())
        tryOrTell(&m_window, tr("The cuts were not exported."),
                  [&] { writeFileAtomically(pathBytes(path), csvOf(cutSheet(m_document.project().cuts))); });
}

void ProjectFiles::listRecent(QMenu& menu) {
    menu.clear();
    for (const QString& stored : RecentJobs::storedPaths())
        addOpener(menu, QDir::toNativeSeparators(stored), pathOfStored(stored));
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
