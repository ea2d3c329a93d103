#include "widgets/look/theme.h"

#include <QApplication>
#include <QPalette>

#include "widgets/look/flat_style.h"

namespace lobewise {

namespace {

QPalette paletteOf(bool dark) {
    const auto either = [dark](QRgb light, QRgb night) { return QColor(dark ? night : light); };
    QPalette palette(either(0xFFFFFF, 0x363B42), either(0xEEF1F4, 0x181B1F));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, either(0x1A2027, 0xE8EAED));
        palette.setColor(QPalette::Disabled, role, either(0x98A0A8, 0x747B84));
    }
    palette.setColor(QPalette::Base, either(0xFFFFFF, 0x24282E));
    palette.setColor(QPalette::AlternateBase, either(0xF5F7F9, 0x2A2F36));
    palette.setColor(QPalette::Mid, either(0xC5CCD4, 0x484F58));
    palette.setColor(QPalette::PlaceholderText, either(0x5C6670, 0xA3ABB5));
    palette.setColor(QPalette::Link, either(0x0B62A4, 0x7CC0FF));
    palette.setColor(QPalette::Highlight, either(0x0B62A4, 0x2277BD));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

}  // namespace

void useTheme(Theme theme) {
    static const bool darkDesktop = isDark();
    if (dynamic_cast<FlatStyle*>(QApplication::style()) == nullptr) QApplication::setStyle(new FlatStyle);
    QApplication::setPalette(paletteOf(theme == Theme::System ? darkDesktop : theme == Theme::Dark));
}

bool isDark() {
    return QApplication::palette().color(QPalette::Window).lightness() < 128;
}

}  // namespace lobewise
