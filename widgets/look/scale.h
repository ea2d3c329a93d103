#pragma once

#include <QLabel>
#include <QPushButton>

namespace lobewise {

/// The one scale of spacing, in pixels.
namespace space {
inline constexpr int tight = 4;
inline constexpr int usual = 8;
inline constexpr int wide = 16;
}  // namespace space

/// The one scale of type.
enum class Type { Small, Body, Heading, Title, Number };

/// Sizes the widget's text, here and under a touchSheet(). Small text is muted too.
void setType(QWidget& widget, Type type);
/// A plainLabel() of that type.
[[nodiscard]] QLabel* typedLabel(Type type, const QString& text = {});
/// For the one button that a view leads to.
void makePrimary(QPushButton& button);

/// The size of body text for a touch screen of this size.
[[nodiscard]] int touchPixels(QSize screen);
/// A style sheet with the same scale from that size, and with controls that a finger hits.
[[nodiscard]] QString touchSheet(int pixels);
/// The height of those controls.
[[nodiscard]] inline int fingerPixels(int pixels) {
    return pixels * 11 / 4;
}

}  // namespace lobewise
