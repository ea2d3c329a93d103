#include "widgets/milling/width_panel.h"

#include "engine/model/validation.h"
#include "widgets/wording.h"

#include <QGridLayout>

namespace lobewise {

WidthPanel::WidthPanel(QWidget* parent) : QWidget(parent) {
    auto* depth = new FieldEdit;
    auto* error = new Notice;
    depth->setObjectName("axial depth");
    depth->setAccessibleName(ShownUnits::label(tr("Axial depth"), Measure::Length));
    depth->setPlaceholderText(tr("that of the best cut"));
    depth->setToolTip(tr("The depth that you hold while you step the width."));
    connect(depth, &QLineEdit::editingFinished, this, [this, depth, error] {
        try {
            const std::optional<double> typed = depth->text().trimmed().isEmpty()
                                                    ? std::nullopt
                                                    : std::optional(ShownUnits::read(depth->text(), Measure::Length));
            requireWithin(typed.value_or(1), limits::depthMm, {});
            error->say({});
            if (std::exchange(m_typedMm, typed) != typed) Q_EMIT depthChanged();
        } catch (const InputError& refusal) {
            error->say(depth->accessibleName() + ": " + Wording::causeOf(refusal, Measure::Length));
        }
        depth->setRefused(!error->text().isEmpty());
    });
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->addWidget(new QLabel(depth->accessibleName()), 0, 0);
    layout->addWidget(depth, 0, 1);
    layout->addWidget(error, 1, 0, 1, 2);
    layout->addWidget(m_figure, 2, 0, 1, 2);
    layout->setRowStretch(2, 1);
}

double WidthPanel::depthMm(const Project& project) const {
    const std::optional<BestCut> best = bestCut(project);
    return m_typedMm.value_or(best ? project.cuts[best->index].depthMm
                                   : (project.range.depthMm.low + project.range.depthMm.high) / 2);
}

}  // namespace lobewise
