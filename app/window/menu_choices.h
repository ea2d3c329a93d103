#pragma once

#include <QMenu>
#include <functional>

namespace lobewise {

/// A submenu in which one of `words` is ticked. `names` name its actions.
void addMenuChoices(QMenu& menu, const QString& title, const QStringList& words, const QStringList& names, int chosen,
                    const std::function<void(int)>& choose);

}  // namespace lobewise
