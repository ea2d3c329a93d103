#pragma once

#include <QMessageBox>
#include <functional>

namespace lobewise {

/// A message box that shows markup as typed.
QMessageBox::StandardButton tell(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                                 QMessageBox::StandardButtons buttons = QMessageBox::Ok);

/// Runs `work`; if that throws an InputError, shows it after `failure` and returns false.
bool tryOrTell(QWidget* parent, const QString& failure, const std::function<void()>& work);

[[nodiscard]] QString projectFilter();

// These start in the folder that was used last, and return nothing if the user cancels.

[[nodiscard]] QString askWhatToOpen(QWidget* parent, const QString& title, const QString& filter);
[[nodiscard]] QStringList askForFiles(QWidget* parent, const QString& title, const QString& filter);
/// Each filter ends in "(*.ending)". A name without one of these endings gets that of the chosen filter.
[[nodiscard]] QString askWhereToSave(QWidget* parent, const QString& title, const QString& name,
                                     const QStringList& filters);

}  // namespace lobewise
