#include "widgets/theme.h"

#include <QApplication>
#include <QPalette>
#include <QStyle>

namespace lobewise {
namespace {

QPalette paletteOf(bool dark) {
    QPalette palette(dark ? QColor(62, 64, 68) : QColor(239, 239, 239),
                     dark ? QColor(43, 45, 48) : QColor(239, 239, 239));
    const QColor text = dark ? QColor(235, 235, 235) : QColor(Qt::black);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(140, 140, 140));
    }
    palette.setColor(QPalette::Base, dark ? QColor(30, 31, 34) : QColor(Qt::white));
    palette.setColor(QPalette::AlternateBase, dark ? QColor(40, 42, 45) : QColor(246, 246, 246));
    palette.setColor(QPalette::PlaceholderText, dark ? QColor(165, 165, 165) : QColor(105, 105, 105));
    palette.setColor(QPalette::Link, dark ? QColor(120, 190, 255) : QColor(0, 80, 190));
    palette.setColor(QPalette::Highlight, QColor(11, 111, 164));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

}  // namespace

void useTheme(Theme theme) {
    static const QString desktopStyle = QApplication::style()->name();
    // Other styles may ignore the palette.
    const QString style = theme == Theme::System ? desktopStyle : "fusion";
    if (style != QApplication::style()->name()) QApplication::setStyle(style);
    QApplication::setPalette(theme == Theme::System ? QPalette() : paletteOf(theme == Theme::Dark));
}

}  // namespace lobewise
