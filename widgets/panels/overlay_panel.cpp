#include "widgets/panels/overlay_panel.h"

#include "engine/io/project_file.h"
#include "widgets/panels/dialogs.h"

#include <QGridLayout>
#include <QLabel>

namespace lobewise {

OverlayPanel::OverlayPanel(QWidget* parent) : QWidget(parent) {
    m_choice->setObjectName("against");
    m_choice->setAccessibleName(tr("Compare with"));
    m_choice->addItems({tr("This project before any cut"), tr("Another project…")});
    connect(m_choice, &QComboBox::activated, this, &OverlayPanel::choose);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->addWidget(new QLabel(m_choice->accessibleName()), 0, 0);
    layout->addWidget(m_choice, 0, 1);
    layout->addWidget(m_figure, 1, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(1, 1);
}

void OverlayPanel::choose(int index) {
    const QString path = index == 0 ? QString() : askWhatToOpen(window(), tr("Compare with"), projectFilter());
    if (index == 0) m_other.reset();
    if (!path.isEmpty())
        tryOrTell(window(), tr("The project was not opened."),
                  [&] { m_other = readProject(path.toStdString()).value; });
    m_choice->setCurrentIndex(m_other ? 1 : 0);
    Q_EMIT otherChanged();
}

}  // namespace lobewise
