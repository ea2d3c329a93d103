#include "widgets/editors/number_question.h"

#include <QPushButton>

#include "widgets/look/scale.h"
#include "widgets/notice.h"

namespace lobewise {

bool NumberQuestion::ask(QFormLayout& form, QWidget& row, QLineEdit& field, Measure measure) {
    const QStringList readings = ShownUnits::readings(field.text(), measure);
    if (readings.empty()) return false;
    if (field.property("asked").toString() == field.text()) return true;
    field.setProperty("asked", field.text());

    int index = 0;
    QFormLayout::ItemRole role{};
    form.getWidgetPosition(&row, &index, &role);
    auto* question = new NumberQuestion(field, readings);
    form.insertRow(index + 1, question);
    connect(
        &field, &QLineEdit::textChanged, question,
        [&form, &field, question] {
            field.setProperty("asked", {});
            delete form.takeRow(question).fieldItem;
            question->hide();
            question->deleteLater();
        },
        Qt::SingleShotConnection);
    return true;
}

NumberQuestion::NumberQuestion(QLineEdit& field, const QStringList& readings) {
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(space::tight);
    auto* text = new Notice;
    layout->addWidget(text, 0, 0, 1, 2);
    text->say(tr("Which do you mean?"), Notice::Tone::Warning);
    for (int i = 0; i < readings.size(); ++i) {
        auto* button = new QPushButton(readings[i]);
        button->setObjectName("means " + readings[i]);
        button->setAutoDefault(false);
        layout->addWidget(button, 1, i);
        connect(button, &QPushButton::clicked, &field, [&field, reading = readings[i]] {
            field.setFocus();
            field.setText(reading);
            field.setModified(true);
            Q_EMIT field.editingFinished();
        });
    }
}

}  // namespace lobewise
