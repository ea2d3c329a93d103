#include "widgets/notice.h"

#include <array>

namespace lobewise {

Notice::Notice(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setWordWrap(true);
    hide();
}

void Notice::say(const QString& text, Tone tone) {
    static constexpr std::array colours{"color: #7a1010; background: #fde7e7;", "color: #4d3800; background: #fff3cd;",
                                        "color: #0b4a2b; background: #dcf3e5;"};
    setStyleSheet(
        QString("QLabel { %1 border-radius: 4px; padding: 6px; }").arg(colours.at(static_cast<std::size_t>(tone))));
    setText(text);
    setVisible(!text.isEmpty());
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

}  // namespace lobewise
