#include "app/window/commands.h"

#include <QActionGroup>

namespace lobewise {

QAction& Commands::add(QMenu& menu, Command id, const QString& text, const QObject& owner,
                       const std::function<void()>& run, const QKeySequence& shortcut) {
    return *m_actions[id].emplace_back(menu.addAction(text, shortcut, &owner, run));
}

QMenu& Commands::addMenu(QMenu& menu, Command id, const QString& title) {
    QMenu* submenu = menu.addMenu(title);
    m_actions[id].push_back(submenu->menuAction());
    return *submenu;
}

void Commands::addChoices(QMenu& menu, Command id, const QString& title, const QStringList& words, int chosen,
                          const std::function<void(int)>& choose) {
    QMenu* choices = menu.addMenu(title);
    auto* group = new QActionGroup(choices);
    for (int i = 0; i < words.size(); ++i) {
        QAction* action = group->addAction(&add(*choices, id, words[i], *choices, [choose, i] { choose(i); }));
        action->setCheckable(true);
        action->setChecked(i == chosen);
    }
}

}  // namespace lobewise
