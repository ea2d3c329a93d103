#include "widgets/notice.h"

#include <array>

#include "widgets/look/theme.h"

namespace lobewise {

Notice::Notice(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setWordWrap(true);
    hide();
}

void Notice::say(const QString& text, Tone tone) {
    const QString sheet = QString("QLabel { %1 border-radius: 4px; padding: 6px; }").arg(coloursOf(tone));
    if (!text.isEmpty() && sheet != styleSheet()) setStyleSheet(sheet);
    setText(text);
    setVisible(!text.isEmpty());
}

QString Notice::coloursOf(Tone tone) {
    static constexpr std::array light{"color: #7a1010; background: #fde7e7;", "color: #4d3800; background: #fff3cd;",
                                      "color: #0b4a35; background: #d9f0e6;"};
    static constexpr std::array dark{"color: #ffd5d0; background: #5a211c;", "color: #ffe9a8; background: #4d3d0f;",
                                     "color: #c4f0de; background: #14443a;"};
    return (isDark() ? dark : light).at(static_cast<std::size_t>(tone));
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

}  // namespace lobewise
