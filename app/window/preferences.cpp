#include "app/window/preferences.h"

#include <QSettings>
#include "widgets/language.h"
#include "widgets/wording.h"

namespace lobewise {

Preferences Preferences::load() {
    const QSettings settings;
    const QString language = settings.value("language").toString();
    const QLocale system = QLocale::system();
    return {
        languageCodes().contains(language) ? language : QString(),
        settings
            .value("inches", system.measurementSystem() == QLocale::ImperialUSSystem && system.language() != QLocale::C)
            .toBool(),
        static_cast<Theme>(std::clamp(settings.value("theme").toInt(), 0, 2))};
}

void Preferences::save() const {
    QSettings settings;
    settings.setValue("language", language);
    settings.setValue("inches", inches);
    settings.setValue("theme", static_cast<int>(theme));
}

void Preferences::apply() const {
    Wording::nameOptions();
    useLanguage(language, inches);
    useTheme(theme);
}

}  // namespace lobewise
