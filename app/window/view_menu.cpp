#include "app/window/view_menu.h"

#include <QScreen>
#include <QSettings>

#include "app/window/dialogs/figure_menu.h"
#include "widgets/language.h"
#include "widgets/wording.h"

namespace lobewise {

ViewMenu::ViewMenu(Commands& commands, QWidget& window) : QMenu(tr("&View"), &window), m_commands(commands) {
    commands.add(*this, Command::ShopView, tr("&Shop view"), *this, [this] { Q_EMIT shopRequested(); }, Qt::Key_F11);
    commands.add(
        *this, Command::ShowAll, tr("Show &all"), *this,
        [&window] {
            for (Figure* figure : window.findChildren<Figure*>()) FigureMenu::resetZoom(*figure);
        },
        QKeySequence("Ctrl+0"));
    addSeparator();
    const bool shop = QSettings().value("shop view", window.screen()->availableSize().width() < 1200).toBool();
    commands.addChoices(*this, Command::View, tr("Jobs &open in"), {tr("The shop view"), tr("The full view")},
                        shop ? 0 : 1, [](int index) { QSettings().setValue("shop view", index == 0); });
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

void ViewMenu::keepUnits() {
    if (Wording::style().inches != m_preferences.inches)
        m_commands.action(Command::Units, Wording::style().inches ? 1 : 0).trigger();
}

}  // namespace lobewise
