#include "app/window/dialogs/dialogs.h"

#include <QFileDialog>
#include <QSettings>
#include <QStandardPaths>

#include "widgets/wording.h"

namespace lobewise {
namespace {

QString run(QFileDialog& dialog) {
    dialog.ensurePolished();  // While a touch screen can still choose its kind.
    if (dialog.exec() != QDialog::Accepted) return {};
    QString path = dialog.selectedFiles().value(0);
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
    return path;
}

QString lastFolder() {
    return QSettings().value("folder", QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)).toString();
}

QStringList filesToOpen(QWidget* parent, const QString& title, const QString& filter, QFileDialog::FileMode mode) {
    QFileDialog dialog(parent, title, lastFolder(), filter + ";;" + Wording::tr("All files (*)"));
    dialog.setFileMode(mode);
    return run(dialog).isEmpty() ? QStringList() : dialog.selectedFiles();
}

QString endingOf(const QString& filter) {
    return filter.section('*', -1).chopped(1);
}

}  // namespace

QMessageBox::StandardButton tell(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                                 QMessageBox::StandardButtons buttons) {
    QMessageBox box(icon, "Lobewise", text, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

bool tryOrTell(QWidget* parent, const QString& failure, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const InputError& error) {
        tell(parent, QMessageBox::Warning, failure + "\n\n" + Wording::of(error));
        return false;
    }
}

QString projectFilter() {
    return Wording::tr("Lobewise projects (*.lobewise)");
}

QString askWhatToOpen(QWidget* parent, const QString& title, const QString& filter) {
    return filesToOpen(parent, title, filter, QFileDialog::ExistingFile).value(0);
}

QStringList askForFiles(QWidget* parent, const QString& title, const QString& filter) {
    return filesToOpen(parent, title, filter, QFileDialog::ExistingFiles);
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& name, const QStringList& filters) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.selectFile(name);
    QString path = run(dialog);
    const auto fits = [&](const QString& filter) { return path.endsWith(endingOf(filter), Qt::CaseInsensitive); };
    if (path.isEmpty() || std::ranges::any_of(filters, fits)) return path;

    // Not the dialog's default suffix, which takes "6.35 mm" for an ending. So it has not asked about this name.
    path += endingOf(dialog.selectedNameFilter());
    const bool free =
        !QFileInfo::exists(path) || tell(parent, QMessageBox::Question, Wording::tr("%1 exists. Replace it?").arg(path),
                                         QMessageBox::Yes | QMessageBox::No) == QMessageBox::Yes;
    return free ? path : QString();
}

}  // namespace lobewise
