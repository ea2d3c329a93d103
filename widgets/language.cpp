#include "widgets/language.h"

#include "widgets/wording.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace lobewise {

QStringList languageCodes() {
    return {"en", "de", "es", "zh_CN"};
}

void useLanguage(const QString& code, bool inches, const QLocale& system) {
    // The system's own variant knows best: Mexico writes a point where Spain writes a comma.
    const QLocale locale = code.isEmpty() || QLocale(code).language() == system.language() ? system : QLocale(code);
    QLocale::setDefault(locale);
    Wording::setStyle({locale.decimalPoint() == "," ? ',' : '.', inches});

    // The first language alone: with a list, Qt would pass over English, which has no file.
    const QLocale spoken(code.isEmpty() ? system.uiLanguages().value(0) : code);
    const QString ending = spoken.language() == QLocale::Chinese ? "zh_CN" : spoken.name().section('_', 0, 0);
    qDeleteAll(qApp->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    if (!languageCodes().mid(1).contains(ending)) return;
    for (const QString& stem :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_", QString(":/translations/lobewise_")}) {
        auto* translator = new QTranslator(qApp);
        if (translator->load(stem + ending)) QCoreApplication::installTranslator(translator);
    }
}

}  // namespace lobewise
