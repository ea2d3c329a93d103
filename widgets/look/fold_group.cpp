#include "widgets/look/fold_group.h"

#include <QSettings>
#include <QVBoxLayout>

#include "widgets/look/icons.h"

namespace lobewise {

FoldGroup::FoldGroup(const QString& title, const QString& key, bool open) {
    m_heading->setObjectName("fold " + key);
    m_heading->setText(title);
    m_heading->setCheckable(true);
    m_heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_heading->setStyleSheet(
        "QToolButton { font-weight: bold; border: none; border-top: 1px solid palette(mid); padding: 6px 0; } "
        "QToolButton:focus, QToolButton:hover { color: palette(link); }");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_heading);
    layout->addWidget(m_body);

    const auto showBody = [this](bool shown) {
        m_heading->setIcon(iconOf(shown ? Glyph::Unfolded : Glyph::Folded));
        m_body->setVisible(shown);
    };
    const QString setting = "layout/open " + key;
    m_heading->setChecked(QSettings().value(setting, open).toBool());
    showBody(m_heading->isChecked());
    connect(m_heading, &QToolButton::toggled, this, [showBody, setting](bool shown) {
        showBody(shown);
        QSettings().setValue(setting, shown);
    });
}

}  // namespace lobewise
