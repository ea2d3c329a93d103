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

Q_SIGNALS:
    void preferencesChosen(const lobewise::Preferences& preferences);
    void shopRequested();

private:
    Preferences m_preferences = Preferences::load();
};

}  // namespace lobewise
