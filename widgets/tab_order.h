#pragma once

#include <QWidget>

namespace lobewise {

/// Whenever `window` is shown, makes the Tab key follow its layouts, and not the order in which its parts were made.
void tabInLayoutOrder(QWidget& window);

}  // namespace lobewise
