#include "widgets/editors/cut_model.h"

#include <QColor>

#include "widgets/editors/project_properties.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

constexpr int predictionColumn = 4;

Properties logColumns(const Process& process) {
    Properties columns = ProjectProperties::cut(process);
    const Property prediction{CutModel::tr("Map says"),
                              {},
                              CutModel::tr("The chance that this cut is stable, by the map on show."),
                              [](const Project&, int) { return QString(); }};
    const Property stated{CutModel::tr("Said before"),
                          {},
                          CutModel::tr("The chance of a stable cut that Lobewise stated before this one was logged."),
                          [](const Project& project, int row) {
                              const std::optional<double> chance = project.cuts[row].statedChance;
                              return chance ? CutModel::tr("%1 stable").arg(Wording::chance(*chance)) : QString();
                          }};
    columns.insert(columns.begin() + predictionColumn - 1, {stated, prediction});
    return columns;
}

}  // namespace

CutModel::CutModel() : PropertyModel(logColumns, nullptr) {}

void CutModel::setAnalysis(const AnalysisPtr& analysis) {
    m_analysis = analysis;
    // Only this column: a change in any other would reset the text of an open editor.
    if (rowCount({}) > 0) Q_EMIT dataChanged(index(0, predictionColumn), index(rowCount({}) - 1, predictionColumn));
}

QVariant CutModel::data(const QModelIndex& index, int role) const {
    const auto row = static_cast<std::size_t>(index.row());
    const Cut& cut = project().cuts[row];
    if (role == Qt::CheckStateRole && index.column() == 0) return cut.enabled ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::ForegroundRole && (!cut.enabled || (analysed(row) && !m_analysis->project.cuts[row].enabled)))
        return QColor(Qt::gray);
    if (role == Qt::DisplayRole && index.column() == predictionColumn && analysed(row) && !m_analysis->draft)
        return tr("%1 stable").arg(Wording::chance(m_analysis->cutProbability[row]));
    return PropertyModel::data(index, role);
}

Qt::ItemFlags CutModel::flags(const QModelIndex& index) const {
    return PropertyModel::flags(index) | (index.column() == 0 ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool CutModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole) return PropertyModel::setData(index, value, role);
    const bool on = value.toInt() == Qt::Checked;
    Project changed = project();
    changed.cuts[index.row()].enabled = on;
    Q_EMIT projectEdited(changed, (on ? tr("Switch cut %1 on") : tr("Switch cut %1 off")).arg(index.row() + 1));
    return true;
}

bool CutModel::analysed(std::size_t row) const {
    return m_analysis && row < m_analysis->project.cuts.size();
}

}  // namespace lobewise
