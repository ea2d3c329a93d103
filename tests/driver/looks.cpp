#include "tests/driver/looks.h"

#include <QApplication>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

#include "widgets/look/fitted_label.h"

namespace lobewise::testing {

namespace {

bool isClipped(const QWidget& part) {
    if (const auto* label = qobject_cast<const FittedLabel*>(&part))
        return QFontInfo(label->fittedFont()).pixelSize() < 10;
    if (const auto* button = qobject_cast<const QPushButton*>(&part))
        return button->fontMetrics().horizontalAdvance(button->text()) > button->width() - 4;
    if (const auto* label = qobject_cast<const QLabel*>(&part))
        return label->wordWrap() ? label->heightForWidth(label->width()) > label->height() + 2
                                 : label->sizeHint().width() > label->width() + 2 &&
                                       label->sizePolicy().horizontalPolicy() != QSizePolicy::Ignored;
    const auto* field = qobject_cast<const QLineEdit*>(&part);
    const bool number = field != nullptr && field->text().contains(QRegularExpression("^[0-9]")) &&
                        !field->objectName().endsWith("name");
    return number && field->fontMetrics().horizontalAdvance(field->text()) > field->width() - 8;
}

}  // namespace

QStringList flawsOf(const QWidget& root, bool touch) {
    for (int i = 0; i < 3; ++i) QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    QStringList flaws;
    for (const QWidget* part : root.findChildren<QWidget*>()) {
        if (!part->isVisible() || part->window() != root.window()) continue;
        const auto note = [&](const char* flaw) {
            flaws << QString("%1 %2 %3: %4")
                         .arg(part->metaObject()->className(), part->objectName(), part->property("text").toString(),
                              flaw);
        };
        const bool field = part->inherits("QLineEdit") || part->inherits("QComboBox") || part->inherits("QSpinBox");
        if (part->parent()->inherits("QSpinBox") || part->parent()->inherits("QTabBar")) continue;
        if (field && part->toolTip().isEmpty()) note("no tooltip");
        if (isClipped(*part)) note("clipped");
        if (!field && !part->inherits("QPushButton") && !part->inherits("QToolButton")) continue;
        if (touch && std::min(part->width(), part->height()) < 44) note("too small for a finger");
        if (touch && part->visibleRegion().boundingRect().size() != part->size()) note("partly hidden");
    }
    return flaws;
}

}  // namespace lobewise::testing
