#include "widgets/look/scale.h"

#include <QApplication>
#include <algorithm>
#include <array>

#include "widgets/notice.h"

namespace lobewise {

namespace {

constexpr std::array typeSizes{0.875, 1.0, 1.15, 1.4, 1.75};

}  // namespace

void setType(QWidget& widget, Type type) {
    QFont font = QApplication::font();
    font.setPointSizeF(typeSizes.at(static_cast<std::size_t>(type)) * QFontInfo(font).pointSizeF());
    font.setBold(type > Type::Body);
    widget.setFont(font);
    widget.setProperty("type", static_cast<int>(type));
    if (type == Type::Small) widget.setForegroundRole(QPalette::PlaceholderText);
}

QLabel* typedLabel(Type type, const QString& text) {
    QLabel* label = plainLabel(text);
    setType(*label, type);
    return label;
}

void makePrimary(QPushButton& button) {
    button.setStyleSheet(
        "QPushButton { color: white; background: palette(highlight); font-weight: bold; border: 2px solid transparent; "
        "border-radius: 4px; padding: 3px 16px; }"
        "QPushButton:focus, QPushButton:hover { border-color: palette(window-text); }"
        "QPushButton:disabled { color: gray; background: rgba(128, 128, 128, 60); }");
    button.setProperty("padded", true);
}

int touchPixels(QSize screen) {
    return std::clamp(std::min(screen.width() / 63, screen.height() / 37), 12, 40);
}

QString touchSheet(int pixels) {
    const int finger = fingerPixels(pixels);
    QString sheet =
        QString(
            "* { font-size: %1px; } QPushButton, QComboBox, QLineEdit, QCheckBox, QLabel[beside=true] { min-height: "
            "%2px; }"
            "QPushButton[padded=true] { min-height: %3px; } QToolButton { min-height: %2px; min-width: %2px; }"
            "QDialogButtonBox QPushButton { min-width: %4px; } QAbstractItemView::item { min-height: %2px; }"
            "QCheckBox::indicator { width: %5px; height: %5px; } QScrollBar:vertical { width: %5px; }"
            "QDialog { border: 2px solid gray; } QTreeView::item { padding: 2px 6px; }"
            "QAbstractButton { qproperty-iconSize: %5px; }")
            .arg(pixels)
            .arg(finger - 4)
            .arg(finger - 6)
            .arg(pixels * 7)
            .arg(pixels * 3 / 2);
    for (std::size_t type = 0; type < typeSizes.size(); ++type)
        sheet += QString("[type=\"%1\"] { font-size: %2px; }").arg(type).arg(qRound(pixels * typeSizes.at(type)));
    return sheet;
}

}  // namespace lobewise
