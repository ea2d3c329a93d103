#pragma once

#include <QScrollArea>

namespace lobewise {

/// Gives `content` all the room that there is, and scrolls it where that is less than it needs.
[[nodiscard]] QScrollArea* scrolling(QWidget* content);

}  // namespace lobewise
