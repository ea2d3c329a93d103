#pragma once

#include <QLocale>
#include <QStringList>

namespace lobewise {

/// The codes of the languages that the program speaks; English comes first.
[[nodiscard]] QStringList languageCodes();

/// Translates all text that is made from now on, and takes the language's decimal mark. An empty code stands for
/// the system's language and the system's decimal mark.
void useLanguage(const QString& code, bool inches, const QLocale& system = QLocale::system());

}  // namespace lobewise
