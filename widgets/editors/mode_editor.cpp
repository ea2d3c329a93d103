#include "widgets/editors/mode_editor.h"

#include "widgets/editors/prior_dialog.h"
#include "widgets/editors/project_properties.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

class ModeModel : public PropertyModel {
public:
    ModeModel() : PropertyModel(ProjectProperties::mode, nullptr) {}

    [[nodiscard]] int rowsOf(const Project& project) const override { return static_cast<int>(project.modes.size()); }
};

}  // namespace

ModeEditor::ModeEditor(QWidget* parent) : TableEditor(new ModeModel, parent) {
    view().setAccessibleName(tr("Modes"));
    addCommand(tr("Add mode"), [this] { apply(tr("Add mode"), [this](Project& project) { addRow(project); }); });
    QAction* prior = addCommand(tr("Prior…"), [this] { editPrior(); });
    prior->setToolTip(tr("Edit the prior and the measured value of the selected cell"));
    const auto offerPrior = [this, prior] { prior->setEnabled(currentField().has_value()); };
    connect(view().selectionModel(), &QItemSelectionModel::currentChanged, this, offerPrior);
    connect(&model(), &QAbstractItemModel::modelReset, this, offerPrior);
    offerPrior();
}

void ModeEditor::addRow(Project& project) const {
    if (project.modes.empty())
        throw InputError({}, translate("Engine", "The project has no model. Add one from the Edit menu."));
    Mode mode = project.modes.back();
    mode.references.clear();
    mode.estimated = false;
    mode.otherKeys.clear();
    project.modes.push_back(mode);
}

void ModeEditor::removeRow(Project& project, int row) const {
    removeMode(project, row);
}

std::optional<Field> ModeEditor::currentField() const {
    const QModelIndex cell = view().currentIndex();
    return cell.isValid() ? model().columns()[cell.column()].field : std::nullopt;
}

void ModeEditor::editPrior() {
    const std::optional<Field> field = currentField();
    if (!field) return;
    const int row = view().currentIndex().row();
    Project project = model().project();
    const Property& column = model().columns()[view().currentIndex().column()];
    if (column.implied) column.set(project, row, column.text(project, row).toStdString());
    PriorDialog dialog(project, {row, *field}, this);
    if (dialog.exec() == QDialog::Accepted)
        Q_EMIT projectEdited(dialog.project(), tr("Change %1").arg(Wording::of(*field)));
}

}  // namespace lobewise
