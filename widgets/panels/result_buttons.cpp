#include "widgets/panels/result_buttons.h"

#include "widgets/wording.h"

#include <QHBoxLayout>

namespace lobewise {

ResultButtons::ResultButtons(int height, QWidget* parent) : QWidget(parent) {
    static constexpr std::array looks{"color: white; background: #0b6fa4;", "color: black; background: #f0b414;",
                                      "color: white; background: #b84a00;"};
    const QStringList tips{tr("The cut sounded even and left a clean surface."),
                           tr("On the edge: a faint ring that comes and goes, or light marks."),
                           tr("The cut squealed or rumbled, or left marks.")};
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(height / 10);
    for (const CutResult result : {CutResult::Stable, CutResult::Marginal, CutResult::Unstable}) {
        auto* button = new QPushButton(Wording::of(result));
        button->setObjectName(nameOf(result));
        button->setToolTip(tips.at(static_cast<int>(result)));
        button->setMinimumHeight(height);
        button->setAutoDefault(false);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        button->setStyleSheet(
            QString(
                "QPushButton { %1 font-weight: bold; border: 3px solid transparent; border-radius: 5px; padding: 2px; }"
                "QPushButton:focus, QPushButton:hover { border-color: palette(window-text); }"
                "QPushButton:disabled { color: gray; background: rgba(128, 128, 128, 60); }")
                .arg(looks.at(static_cast<std::size_t>(result))));
        connect(button, &QPushButton::clicked, this, [this, result] { Q_EMIT pressed(result); });
        row->addWidget(button, 1);
        m_buttons << button;
    }
}

}  // namespace lobewise
