#include "widgets/panels/result_buttons.h"

#include "widgets/look/result_colours.h"
#include "widgets/look/scale.h"
#include "widgets/wording.h"

#include <QHBoxLayout>

namespace lobewise {

ResultButtons::ResultButtons(int height, QWidget* parent) : QWidget(parent) {
    const QStringList tips{tr("The cut sounded even and left a clean surface."),
                           tr("On the edge: a faint ring that comes and goes, or light marks."),
                           tr("The cut squealed or rumbled, or left marks.")};
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(space::usual);
    for (const CutResult result : {CutResult::Stable, CutResult::Marginal, CutResult::Unstable}) {
        auto* button = new QPushButton(Wording::of(result));
        button->setObjectName(nameOf(result));
        button->setToolTip(tips.at(static_cast<int>(result)));
        button->setMinimumHeight(height);
        button->setAutoDefault(false);
        button->setProperty("padded", true);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        button->setStyleSheet(QString("QPushButton { color: %1; background: %2; font-weight: bold; border: 3px solid "
                                      "transparent; border-radius: 4px; padding: 2px; }"
                                      "QPushButton:focus, QPushButton:hover { border-color: palette(window-text); }"
                                      "QPushButton:disabled { color: gray; background: rgba(128, 128, 128, 60); }")
                                  .arg(textOn(result).name(), colourOf(result).name()));
        connect(button, &QPushButton::clicked, this, [this, result] { Q_EMIT pressed(result); });
        row->addWidget(button, 1);
        m_buttons << button;
    }
}

}  // namespace lobewise
