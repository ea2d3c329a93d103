#pragma once

#include <QMenu>
#include "app/window/commands.h"
#include "app/window/preferences.h"

namespace lobewise {

/// The menu of units, language and theme.
class ViewMenu : public QMenu {
    Q_OBJECT
public:
    ViewMenu(Commands& commands, QWidget& window);

    /// The new job's dialog changes the units of the moment. This makes that last.
    void keepUnits();
    /// The view that jobs open in: the one that the user chose or came from, or at first the shop's on a small screen.
    [[nodiscard]] bool prefersShop() const { return m_commands.action(Command::View).isChecked(); }
    void preferShop(bool shop) { m_commands.action(Command::View, shop ? 0 : 1).trigger(); }

Q_SIGNALS:
    void preferencesChosen(const lobewise::Preferences& preferences);
    void shopRequested();

private:
    Commands& m_commands;
    Preferences m_preferences = Preferences::load();
};

}  // namespace lobewise
