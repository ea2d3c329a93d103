#include "widgets/panels/overlay_panel.h"

#include <QGridLayout>
#include <QLabel>

namespace lobewise {

OverlayPanel::OverlayPanel(QWidget* parent) : QWidget(parent) {
    m_choice->setObjectName("against");
    m_choice->setAccessibleName(tr("Compare with"));
    m_choice->setToolTip(tr("Whose limit is drawn beside this project's."));
    m_choice->addItems({tr("This project before any cut"), tr("Another project…")});
    connect(m_choice, &QComboBox::activated, this, [this](int index) {
        if (index == 0)
            setOther(std::nullopt);
        else
            Q_EMIT otherRequested();
        m_choice->setCurrentIndex(m_other ? 1 : 0);
    });
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->addWidget(new QLabel(m_choice->accessibleName()), 0, 0);
    layout->addWidget(m_choice, 0, 1);
    layout->addWidget(m_figure, 1, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(1, 1);
}

void OverlayPanel::setOther(std::optional<Project> other) {
    m_other = std::move(other);
    Q_EMIT otherChanged();
}

}  // namespace lobewise
