#include "widgets/editors/mode_editor.h"

#include <QHeaderView>
#include <QInputDialog>
#include "engine/model/linked_modes.h"
#include "widgets/editors/project_properties.h"
#include "widgets/wording.h"

namespace lobewise {

class ModeEditor::Model : public PropertyModel {
public:
    Model() : PropertyModel(ProjectProperties::mode, nullptr) {}

    [[nodiscard]] int rowsOf(const Project& project) const override { return static_cast<int>(project.modes.size()); }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const bool on = project().modes[index.row()].enabled;
        if (role == Qt::CheckStateRole && index.column() == 0) return on ? Qt::Checked : Qt::Unchecked;
        if (role == Qt::ForegroundRole && !on) return QColor(Qt::gray);
        const Property& column = columns()[index.column()];
        const QString learned =
            role == Qt::DisplayRole && column.field
                ? static_cast<ModeEditor*>(parent())->learnedText(project(), {index.row(), *column.field})
                : QString();
        return learned.isEmpty() ? PropertyModel::data(index, role)
                                 : column.shown(project(), index.row(), false) + "  →  " + learned;
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return PropertyModel::flags(index) | (index.column() == 0 ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        if (role != Qt::CheckStateRole) return PropertyModel::setData(index, value, role);
        const bool on = value.toInt() == Qt::Checked;
        static_cast<ModeEditor*>(parent())->apply(
            (on ? ModeEditor::tr("Switch mode %1 on") : ModeEditor::tr("Switch mode %1 off")).arg(index.row() + 1),
            [&](Project& copy) {
                copy.modes[index.row()].enabled = on;
                passToTwin(copy, index.row());
            });
        return true;
    }
};

ModeEditor::ModeEditor(QWidget* parent) : TableEditor(new Model, parent) {
    view().setAccessibleName(tr("Modes"));
    model().setSelection(view().selectionModel());
    addCommand(tr("Add mode"), [this] { apply(tr("Add mode"), [this](Project& project) { addRow(project); }); });
    const QList<QAction*> ofCells{addCommand(tr("Prior…"), [this] { editCurrentPrior(); }),
                                  addCommand(tr("Spread…"), [this] { askForSpread(); }),
                                  addCommand(tr("Make exact"), [this] { editSelected("="); })};
    ofCells[0]->setToolTip(tr("Edit the prior and the measured value of the selected cell"));
    ofCells[1]->setToolTip(
        tr("Give all selected cells one spread, in per cent. A click on a header selects its column."));
    ofCells[2]->setToolTip(tr("Take the priors off the selected cells, so that nothing is learned about them"));
    m_link = addCommand(tr("Link x and y"), [this] { link(m_link->isChecked()); });
    m_link->setCheckable(true);
    m_link->setToolTip(
        tr("The tool is alike in both directions: the modes of the selected one stand for the other too, and are "
           "edited and learned together"));
    const auto offer = [this, ofCells] {
        for (QAction* action : ofCells) action->setEnabled(currentField().has_value());
    };
    connect(view().selectionModel(), &QItemSelectionModel::currentChanged, this, offer);
    connect(&model(), &QAbstractItemModel::modelReset, this, offer);
    // No signal of the model, which would reset the text of an open editor.
    connect(this, &ProjectEditor::posteriorChanged, this, [this] {
        view().horizontalHeader()->resizeSections(QHeaderView::ResizeToContents);
        view().viewport()->update();
    });
    offer();
}

void ModeEditor::setProject(const Project& project) {
    TableEditor::setProject(project);
    m_link->setVisible(canLinkModes(project));
    m_link->setChecked(hasLinkedModes(project));
}

void ModeEditor::askForSpread() {
    bool given = false;
    const double percent =
        QInputDialog::getDouble(this, tr("Spread of the selected cells"),
                                tr("Standard deviation, in per cent of each value:"), 10, 0.01, 500, 2, &given);
    if (given) editSelected(QString("± %1%").arg(percent));
}

void ModeEditor::editSelected(const QString& text) {
    model().setData(view().currentIndex(), text, Qt::EditRole);
}

void ModeEditor::link(bool on) {
    apply(m_link->text(), [this, on](Project& project) {
        on ? linkModes(project, view().currentIndex().row()) : unlinkModes(project);
    });
    m_link->setChecked(hasLinkedModes(model().project()));
    if (on && m_link->isChecked())
        notice().say(tr("The tool's modes in the other direction were replaced by copies. Undo brings them back."),
                     Notice::Tone::Good);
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

void ModeEditor::editCurrentPrior() {
    const std::optional<Field> field = currentField();
    if (!field) return;
    const int row = view().currentIndex().row();
    Project project = model().project();
    const Property& column = model().columns()[view().currentIndex().column()];
    if (column.implied) column.set(project, row, column.text(project, row).toStdString());
    editPrior(project, {row, *field});
}

}  // namespace lobewise
