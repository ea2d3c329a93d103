#include "widgets/shop/key_grid.h"

#include <QApplication>
#include <QGridLayout>
#include <QPushButton>

#include "widgets/look/scale.h"
#include "widgets/wording.h"

namespace lobewise {

KeyGrid::KeyGrid(Shape shape) {
    const QString mark = QChar(Wording::style().decimalMark);
    const QString keys = shape == Shape::Block ? "789456123" + mark + "0⌫" : "1234567890" + mark + "/-%⌫";
    const int columns = shape == Shape::Block ? 3 : static_cast<int>(keys.size());
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(space::tight);
    for (int i = 0; i < keys.size(); ++i) {
        const QString key = keys[i];
        auto* button = new QPushButton(key);
        button->setObjectName("key " + key);
        button->setFocusPolicy(Qt::NoFocus);
        button->setAutoDefault(false);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        setType(*button, Type::Title);
        connect(button, &QPushButton::clicked, this, [this, key] {
            if (m_field.isNull() || !m_field->isVisible()) return;
            if (key == "⌫")
                m_field->backspace();
            else
                m_field->insert(key);
        });
        grid->addWidget(button, i / columns, i % columns);
    }
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*before*/, QWidget* now) {
        auto* field = qobject_cast<QLineEdit*>(now);
        if (field == nullptr || field->window() != window() || std::exchange(m_field, field) == field) return;
        // After the touch has set the cursor.
        QMetaObject::invokeMethod(field, &QLineEdit::selectAll, Qt::QueuedConnection);
    });
}

}  // namespace lobewise
