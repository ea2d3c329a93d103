#include "app/window/menu_choices.h"

#include <QActionGroup>

namespace lobewise {

void addMenuChoices(QMenu& menu, const QString& title, const QStringList& words, const QStringList& names, int chosen,
                    const std::function<void(int)>& choose) {
    QMenu* choices = menu.addMenu(title);
    auto* group = new QActionGroup(choices);
    for (int i = 0; i < words.size(); ++i) {
        QAction* action = group->addAction(choices->addAction(words[i], choices, [choose, i] { choose(i); }));
        action->setObjectName(names.value(i));
        action->setCheckable(true);
        action->setChecked(i == chosen);
    }
}

}  // namespace lobewise
