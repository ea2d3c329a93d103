#include "app/window/recovery.h"

#include <QDir>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QUuid>
#include "app/window/dialogs/dialogs.h"
#include "app/window/file_names.h"
#include "engine/io/files.h"
#include "engine/io/project_file.h"
#include "widgets/wording.h"

namespace lobewise {

namespace {

void removeCopy(const QString& stem) {
    for (const char* ending : {".lobewise", ".origin"}) QFile::remove(stem + ending);
}

}  // namespace

Recovery::Recovery(Document& document)
    : m_document(document),
      m_stem(folder() + "/" + QUuid::createUuid().toString(QUuid::Id128)),
      m_lock(m_stem + ".lock") {
    connect(&document, &Document::changed, this, &Recovery::keep);
    connect(&document, &Document::filed, this, &Recovery::keep);
}

QString Recovery::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery";
}

void Recovery::discard() {
    removeCopy(m_stem);
    m_origin.clear();
    m_kept.clear();
    m_failure.clear();
}

void Recovery::deferDuring(const std::function<void()>& editAndSave) {
    // A copy that is there must not fall behind the file, or a crash would offer the older work.
    m_deferred = !m_document.modified();
    const auto resume = qScopeGuard([this] {
        m_deferred = false;
        keep();
    });
    editAndSave();
}

void Recovery::keep() {
    if (m_deferred) return;
    if (!m_document.modified()) {
        discard();
        return;
    }
    try {
        QDir().mkpath(folder());
        if (!m_lock.isLocked()) m_lock.tryLock();
        const Origin& from = m_document.origin();
        const QByteArray path = storedPath(from.path).toUtf8();
        const QByteArray origin = from.digest + "\n" + path;
        const std::string text = formatProject(m_document.project());
        if (origin != m_origin) {
            // The old copy must never be taken for the work of the new file.
            if (m_origin.sliced(m_origin.indexOf('\n') + 1) != path) discard();
            writeFileAtomically((m_stem + ".origin").toStdString(), origin.toStdString());
            m_origin = origin;
        }
        if (text != m_kept) writeFileAtomically((m_stem + ".lobewise").toStdString(), text);
        m_kept = text;
        m_failure.clear();
    } catch (const InputError& error) {
        m_failure =
            tr("Unsaved work would not survive a crash. Save it soon, where there is room. %1").arg(Wording::of(error));
    }
}

void Recovery::offer(QWidget& window) {
    for (const QFileInfo& file : QDir(folder()).entryInfoList({"*.origin"}, QDir::Files, QDir::Time)) {
        const QString stem = file.path() + "/" + file.completeBaseName();
        QLockFile lock(stem + ".lock");
        lock.setStaleLockTime(0);  // Only the end of its program frees a copy, and never its age.
        if (stem != m_stem && lock.tryLock() && offerCopy(window, stem)) return;
    }
}

bool Recovery::offerCopy(QWidget& window, const QString& stem) {
    if (!QFileInfo::exists(stem + ".lobewise")) {
        removeCopy(stem);
        return false;
    }
    bool taken = false;
    tryOrTell(&window, tr("Unsaved work was found, but could not be read."), [&] {
        const QString lines = QString::fromStdString(readFile((stem + ".origin").toStdString(), mostTextBytes));
        const Origin origin{pathOfStored(lines.section('\n', 1)), lines.section('\n', 0, 0).toUtf8()};
        const QString copy = stem + ".lobewise";
        if (Origin::of(origin.path).digest == Origin::of(copy).digest) {
            removeCopy(stem);
            return;
        }
        const Project project = readProject(copy.toStdString()).value;
        const QString name = origin.path.isEmpty() ? Wording::line(project.name) : origin.path;
        QMessageBox box(QMessageBox::Question, "Lobewise",
                        tr("Lobewise stopped before this work was saved:\n\n%1\n%2, cuts: %3")
                            .arg(name, QLocale().toString(QFileInfo(copy).lastModified(), QLocale::ShortFormat),
                                 QString::number(project.cuts.size())),
                        QMessageBox::Open | QMessageBox::Discard | QMessageBox::Ignore, &window);
        box.setTextFormat(Qt::PlainText);
        box.button(QMessageBox::Open)->setText(tr("Recover it"));
        box.button(QMessageBox::Discard)->setText(tr("Delete it"));
        box.button(QMessageBox::Ignore)->setText(tr("Ask again later"));
        box.setDefaultButton(QMessageBox::Open);
        box.setEscapeButton(QMessageBox::Ignore);
        const int answer = box.exec();
        taken = answer == QMessageBox::Open;
        if (taken) m_document.replace(project, origin, true);
        if (answer == QMessageBox::Discard || (taken && m_failure.isEmpty())) removeCopy(stem);
    });
    return taken;
}

}  // namespace lobewise
