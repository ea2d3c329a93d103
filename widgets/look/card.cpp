#include "widgets/look/card.h"

#include <QPainter>

#include "widgets/look/scale.h"

namespace lobewise {

void Card::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().brush(QPalette::Active, QPalette::Base));
    painter.drawRoundedRect(rect(), space::usual, space::usual);
}

}  // namespace lobewise
