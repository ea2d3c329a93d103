#include "widgets/look/fitted_label.h"

#include <QPainter>

namespace lobewise {

FittedLabel::FittedLabel(int lines) : m_lines(lines) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

QFont FittedLabel::fittedFont() const {
    constexpr int smallest = 8;
    const QRect room = contentsRect();
    QFont fitted = font();
    for (int pixels = QFontInfo(fitted).pixelSize() - 1; pixels >= smallest; --pixels) {
        const QSize needed = QFontMetrics(fitted).boundingRect(room, flags(), text()).size();
        if (needed.width() <= room.width() && needed.height() <= room.height() + 2) break;
        fitted.setPixelSize(pixels);
    }
    return fitted;
}

void FittedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setFont(fittedFont());
    // Only a user's long text does not fit even then, and its start says most.
    const bool fits = painter.boundingRect(contentsRect(), flags(), text()).height() <= contentsRect().height() + 2;
    painter.drawText(contentsRect(), fits ? flags() : flags() & ~static_cast<int>(Qt::AlignVCenter), text());
}

}  // namespace lobewise
