#pragma once

#include <QStringList>
#include <QWidget>

namespace lobewise::testing {

/// What is wrong with the visible parts of a widget: clipped text, a field with no tooltip, a control beyond the
/// window, or for `touch` one that a finger would miss.
[[nodiscard]] QStringList flawsOf(const QWidget& root, bool touch);

}  // namespace lobewise::testing
