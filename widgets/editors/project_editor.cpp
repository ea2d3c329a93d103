#include "widgets/editors/project_editor.h"

#include "engine/model/field_pairs.h"
#include "engine/model/parameter_space.h"
#include "widgets/editors/prior_dialog.h"
#include "widgets/wording.h"

namespace lobewise {

void ProjectEditor::setPosterior(const AnalysisPtr& analysis, bool learned) {
    if (analysis == m_analysis && learned == m_learned) return;
    m_analysis = analysis;
    m_learned = learned;
    Q_EMIT posteriorChanged();
}

QString ProjectEditor::learnedText(const Project& project, const ParameterId& id) const {
    if (!m_learned || !project.hasModel() || (id.mode >= 0 && !project.modes[id.mode].enabled)) return {};
    const FieldSet& set = fieldsOf(project, id.mode);
    const bool reported = set.has(id.field) || id.field == Field::Frequency || id.field == Field::DampingRatio;
    if (!reported || !quantityOf(set, id.field).uncertain()) return {};
    if (!m_analysis) return "…";
    const auto belief = std::ranges::find(m_analysis->parameters, id, &ParameterBelief::id);
    return belief != m_analysis->parameters.end() ? Wording::posteriorOf(*belief) : QString();
}

bool ProjectEditor::editPrior(const Project& project, const ParameterId& id) {
    PriorDialog dialog(project, id, this);
    const auto showPosterior = [&] { dialog.showPosterior(m_analysis); };
    connect(this, &ProjectEditor::posteriorChanged, &dialog, showPosterior);
    connect(&dialog, &PriorDialog::changed, this, [&] { Q_EMIT previewed(dialog.project()); });
    showPosterior();
    const bool accepted = dialog.exec() == QDialog::Accepted;
    if (accepted) Q_EMIT projectEdited(dialog.project(), tr("Change %1").arg(Wording::of(id.field)));
    Q_EMIT previewed({});
    return accepted;
}

}  // namespace lobewise
