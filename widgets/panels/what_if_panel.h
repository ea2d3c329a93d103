#pragma once

#include <QPushButton>
#include "widgets/editors/project_editor.h"
#include "widgets/editors/property.h"
#include "widgets/editors/value_form.h"
#include "widgets/figures/what_if_figure.h"
#include "widgets/notice.h"

namespace lobewise {

/// Tries another tool or width out, and pins limits to compare. Only the pinned ones go into the project.
class WhatIfPanel : public ProjectEditor {
    Q_OBJECT

public:
    explicit WhatIfPanel(QWidget* parent = nullptr);

    void setProject(const Project& project) override;
    void dropPending() override;

    [[nodiscard]] WhatIfFigure& figure() const { return *m_figure; }
    /// The project without cuts and with what is typed. Nothing if that changes nothing, or is refused, which is then
    /// said.
    [[nodiscard]] std::optional<Project> changeOf(const Project& project);
    void present(const Project& project, const LimitCurves& own, const std::optional<LimitCurves>& changed,
                 const Messages& warnings);

Q_SIGNALS:
    void changed();

private:
    void makeFields();
    /// Empty where it is as in the project.
    [[nodiscard]] QString typedAt(std::size_t index) const;
    void pin();
    void listPinned();

    Project m_project;
    Properties m_properties;
    QWidgetList m_fields;
    std::optional<LimitCurves> m_shown;  ///< That which would be pinned.
    ValueForm* m_form = new ValueForm;
    QLineEdit* m_name = new QLineEdit;
    QPushButton* m_pin = new QPushButton(tr("Pin"));
    QPushButton* m_unpin = new QPushButton(tr("Unpin"));
    Notice* m_notice = new Notice;
    WhatIfFigure* m_figure = new WhatIfFigure;
};

}  // namespace lobewise
