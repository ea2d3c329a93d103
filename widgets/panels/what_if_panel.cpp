#include "widgets/panels/what_if_panel.h"

#include <QComboBox>
#include <QMenu>
#include <QScrollArea>
#include "engine/base/input_error.h"
#include "widgets/look/scale.h"
#include "widgets/process_view.h"
#include "widgets/scrolling.h"
#include "widgets/wording.h"

namespace lobewise {

WhatIfPanel::WhatIfPanel(QWidget* parent) : ProjectEditor(parent) {
    m_name->setObjectName("pin name");
    m_name->setAccessibleName(tr("Name of the curve"));
    m_name->setToolTip(m_name->accessibleName());
    m_pin->setObjectName("pin");
    m_pin->setToolTip(tr("Keeps the changed limit, or else the present one, with the project. It holds five."));
    m_unpin->setObjectName("unpin");
    m_unpin->setMenu(new QMenu(m_unpin));
    m_form->setRowWrapPolicy(QFormLayout::WrapAllRows);
    m_form->setVerticalSpacing(2);
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(2, 2, 2, 2);
    column->addLayout(m_form);
    column->addStretch();
    QScrollArea* fields = scrolling(side);
    fields->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    fields->setFixedWidth(25 * fontMetrics().averageCharWidth());
    auto* row = new QHBoxLayout;
    row->addWidget(m_name, 1);
    row->addWidget(m_pin);
    row->addWidget(m_unpin);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(space::tight);
    layout->addWidget(fields, 0, 0, 3, 1);
    m_figure->setMinimumSize(330, 260);
    layout->addWidget(scrolling(m_figure), 0, 1);
    layout->addWidget(m_notice, 1, 1);
    layout->addLayout(row, 2, 1);
    layout->setRowStretch(0, 1);
    connect(m_form, &ValueForm::edited, this, &WhatIfPanel::changed);
    connect(m_pin, &QPushButton::clicked, this, &WhatIfPanel::pin);
}

void WhatIfPanel::setProject(const Project& project) {
    const bool other =
        &project.process() != &m_project.process() || (project.job() == nullptr) != (m_project.job() == nullptr);
    m_project = project;
    if (other || m_fields.empty()) makeFields();
    for (std::size_t i = 0; i < m_properties.size(); ++i) {
        const QString present = m_properties[i].text(project, ParameterId::force);
        if (auto* edit = qobject_cast<QLineEdit*>(m_fields.value(static_cast<qsizetype>(i))))
            edit->setPlaceholderText(present);
    }
    listPinned();
}

void WhatIfPanel::dropPending() {
    for (QWidget* field : m_fields) {
        if (auto* edit = qobject_cast<QLineEdit*>(field)) edit->clear();
        if (auto* box = qobject_cast<QComboBox*>(field)) box->setCurrentIndex(0);
    }
    m_name->clear();
    m_notice->say({});
}

void WhatIfPanel::makeFields() {
    while (m_form->rowCount() > 0) m_form->removeRow(0);
    m_fields.clear();
    m_properties = viewOf(m_project.process()).whatIfProperties(m_project);
    for (const Property& property : m_properties) {
        const QByteArray name = "what if " + property.path.toUtf8();
        if (property.choices.empty())
            m_fields << m_form->addField(property.label, name, {}, property.tip);
        else
            m_fields << m_form->addChoice(property.label, name, QStringList{tr("As it is")} + property.choices, 0,
                                          property.tip);
        m_fields.back()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
}

QString WhatIfPanel::typedAt(std::size_t index) const {
    QWidget* field = m_fields.at(static_cast<qsizetype>(index));
    if (const auto* box = qobject_cast<QComboBox*>(field))
        return box->currentIndex() > 0 ? box->currentText() : QString();
    return qobject_cast<QLineEdit*>(field)->text().trimmed();
}

std::optional<Project> WhatIfPanel::changeOf(const Project& project) {
    QStringList words;
    m_shown.reset();
    try {
        const Project other = edited(withoutCuts(project), [&](Project& copy) {
            for (std::size_t i = 0; i < m_properties.size(); ++i) {
                if (typedAt(i).isEmpty()) continue;
                m_properties[i].assign(copy, ParameterId::force, typedAt(i));
                words << m_properties[i].label + " " + m_properties[i].text(copy, ParameterId::force);
            }
        });
        const bool differs = other.setup != project.setup;
        m_notice->say({});
        m_name->setPlaceholderText(differs ? words.join(", ")
                                           : tr("Cuts so far: %1").arg(project.enabledCuts().size()));
        return differs ? std::optional(other) : std::nullopt;
    } catch (const InputError& error) {
        const auto own = std::ranges::find(m_properties, QString::fromStdString(error.place()), &Property::path);
        m_notice->say(own != m_properties.end() ? own->explain(error, ParameterId::force) : Wording::of(error));
        return std::nullopt;
    }
}

void WhatIfPanel::present(const Project& project, const LimitCurves& own, const std::optional<LimitCurves>& changed,
                          const Messages& warnings) {
    m_figure->present(project, own, changed);
    if (!m_notice->text().isEmpty()) return;
    m_shown = changed.value_or(own);
    m_notice->say(Wording::of(warnings), Notice::Tone::Warning);
}

void WhatIfPanel::pin() {
    if (!m_shown || m_figure->stale()) return;
    if (m_project.pinned.size() == LimitCurves::mostPinned) {
        m_notice->say(tr("Five limits are pinned. Unpin one first."), Notice::Tone::Warning);
        return;
    }
    Project project = m_project;
    const QString name = m_name->text().trimmed().isEmpty() ? m_name->placeholderText() : m_name->text().trimmed();
    m_shown->name = name.toStdString();
    for (int copy = 2; std::ranges::count(project.pinned, m_shown->name, &LimitCurves::name) > 0; ++copy)
        m_shown->name = QString("%1 (%2)").arg(name, QString::number(copy)).toStdString();
    project.pinned.push_back(*m_shown);
    dropPending();
    Q_EMIT projectEdited(project, tr("Pin a limit"));
}

void WhatIfPanel::listPinned() {
    for (QAction* action : m_unpin->menu()->actions()) {
        m_unpin->menu()->removeAction(action);
        action->deleteLater();
    }
    m_unpin->setEnabled(!m_project.pinned.empty());
    for (std::ptrdiff_t i = 0; i < std::ssize(m_project.pinned); ++i) {
        m_unpin->menu()->addAction(Wording::line(m_project.pinned[i].name).replace("&", "&&"), this, [this, i] {
            Project project = m_project;
            project.pinned.erase(project.pinned.begin() + i);
            Q_EMIT projectEdited(project, tr("Unpin a limit"));
        });
    }
}

}  // namespace lobewise
