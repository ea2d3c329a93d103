#include "app/window/view_menu.h"

#include "app/window/dialogs/figure_menu.h"
#include "widgets/language.h"

namespace lobewise {

ViewMenu::ViewMenu(Commands& commands, QWidget& window) : QMenu(tr("&View"), &window) {
    commands.add(*this, Command::ShopView, tr("&Shop view"), *this, [this] { Q_EMIT shopRequested(); }, Qt::Key_F11);
    commands.add(
        *this, Command::ShowAll, tr("Show &all"), *this,
        [&window] {
            for (Figure* figure : window.findChildren<Figure*>()) FigureMenu::resetZoom(*figure);
        },
        QKeySequence("Ctrl+0"));
    addSeparator();
    commands.addChoices(*this, Command::Units, tr("&Units"), {tr("Millimetres"), tr("Inches")},
                        m_preferences.inches ? 1 : 0, [this](int index) {
                            m_preferences.inches = index == 1;
                            Q_EMIT preferencesChosen(m_preferences);
                        });
    // Each in its own words, for those who cannot read the present one.
    const QStringList codes = QStringList{QString()} + languageCodes();
    commands.addChoices(*this, Command::Language, tr("&Language"),
                        {tr("As the system"), "English", "Deutsch", "Español", "简体中文"},
                        static_cast<int>(codes.indexOf(m_preferences.language)), [this, codes](int index) {
                            m_preferences.language = codes[index];
                            Q_EMIT preferencesChosen(m_preferences);
                        });
    commands.addChoices(*this, Command::Theme, tr("&Theme"), {tr("As the system"), tr("Light"), tr("Dark")},
                        static_cast<int>(m_preferences.theme), [this](int index) {
                            m_preferences.theme = static_cast<Theme>(index);
                            Q_EMIT preferencesChosen(m_preferences);
                        });
}

}  // namespace lobewise
