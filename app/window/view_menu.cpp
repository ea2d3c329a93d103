#include "app/window/view_menu.h"

#include "app/window/menu_choices.h"
#include "widgets/language.h"
#include "widgets/panels/figure_menu.h"

namespace lobewise {

ViewMenu::ViewMenu(QWidget& window) : QMenu(tr("&View"), &window) {
    addAction(tr("&Shop view"), Qt::Key_F11, this, &ViewMenu::shopRequested)->setObjectName("shop view");
    addAction(tr("Show &all"), QKeySequence("Ctrl+0"), this, [&window] {
        for (Figure* figure : window.findChildren<Figure*>()) FigureMenu::resetZoom(*figure);
    })->setObjectName("show all");
    addSeparator();
    addMenuChoices(*this, tr("&Units"), {tr("Millimetres"), tr("Inches")}, {"millimetres", "inches"},
                   m_preferences.inches ? 1 : 0, [this](int index) {
                       m_preferences.inches = index == 1;
                       Q_EMIT preferencesChosen(m_preferences);
                   });
    // Each in its own words, for those who cannot read the present one.
    const QStringList codes = QStringList{QString()} + languageCodes();
    addMenuChoices(*this, tr("&Language"), {tr("As the system"), "English", "Deutsch", "Español", "简体中文"}, codes,
                   static_cast<int>(codes.indexOf(m_preferences.language)), [this, codes](int index) {
                       m_preferences.language = codes[index];
                       Q_EMIT preferencesChosen(m_preferences);
                   });
    addMenuChoices(*this, tr("&Theme"), {tr("As the system"), tr("Light"), tr("Dark")},
                   {"system theme", "light", "dark"}, static_cast<int>(m_preferences.theme), [this](int index) {
                       m_preferences.theme = static_cast<Theme>(index);
                       Q_EMIT preferencesChosen(m_preferences);
                   });
}

}  // namespace lobewise
