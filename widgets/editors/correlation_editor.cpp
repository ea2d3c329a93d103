#include "widgets/editors/correlation_editor.h"

#include <QHeaderView>
#include <QVBoxLayout>
#include "engine/base/input_error.h"
#include "engine/model/correlations.h"
#include "engine/model/parameter_space.h"
#include "engine/model/validation.h"
#include "widgets/editors/property.h"
#include "widgets/figures/style.h"
#include "widgets/look/scale.h"
#include "widgets/wording.h"

namespace lobewise {

class CorrelationEditor::Model : public QAbstractTableModel {
public:
    explicit Model(CorrelationEditor& editor) : QAbstractTableModel(&editor), m_editor(editor) {}

    /// Takes the editor's project. That takes long with many modes, so it is done only while the matrix is seen.
    void refresh() {
        const std::vector<ParameterId> ids = ParameterSpace(m_editor.m_project).uncertain();
        const bool same = ids == m_ids;
        if (!same) beginResetModel();
        if (!same || m_project.correlations != m_editor.m_project.correlations) m_waiting.clear();
        m_project = m_editor.m_project;
        m_ids = ids;
        if (!same) endResetModel();
        m_editor.m_view->viewport()->update();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_ids.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override { return rowCount(parent); }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role == Qt::ToolTipRole) return labelOf(section);
        if (role != Qt::DisplayRole) return {};
        return QString::number(section + 1) + (orientation == Qt::Vertical ? "  " + labelOf(section) : QString());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::TextAlignmentRole) return Qt::AlignCenter;
        if (role == Qt::ToolTipRole) return labelOf(index.row()) + "\n" + labelOf(index.column());
        if (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::BackgroundRole) return {};
        const auto waiting = m_waiting.find(pairAt(index));
        if (waiting != m_waiting.end() && role == Qt::BackgroundRole) return faded(Qt::red, 130);
        const double value = waiting != m_waiting.end()
                                 ? waiting->second
                                 : correlationOf(m_project, m_ids[index.row()], m_ids[index.column()]);
        if (role == Qt::BackgroundRole)
            return faded(index.row() == index.column() ? colours::grey
                         : value > 0                   ? colours::blue
                                                       : colours::vermilion,
                         qRound(110 * std::abs(value)));
        return role == Qt::EditRole ? Wording::number(value)
               : value != 0         ? Wording::number(std::trunc(100 * value + std::copysign(1e-9, value)) / 100)
                                    : QString();
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index) |
               (index.row() != index.column() ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }

    /// Strong correlations may hold only together, so one that is refused waits for the next ones.
    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        if (value == data(index, Qt::EditRole)) return true;
        const auto refuse = [&](const QString& cause) {
            m_editor.m_notice->say(CorrelationEditor::tr("Nothing was changed. %1 with %2: %3")
                                       .arg(labelOf(index.row()), labelOf(index.column()), cause));
            m_editor.m_view->viewport()->update();
            return false;
        };
        try {
            const double typed = value.toString().trimmed().isEmpty() ? 0 : ShownUnits::read(value.toString());
            requireWithin(typed, {-0.9999, 0.9999}, {});
            m_waiting[pairAt(index)] = typed;
        } catch (const InputError& error) {
            return refuse(Wording::causeOf(error, Measure::Plain));
        }
        try {
            const Project project = edited(m_project, [&](Project& copy) {
                for (const auto& [pair, typed] : m_waiting)
                    setCorrelation(copy, m_ids[pair.first], m_ids[pair.second], typed);
            });
            dropWaiting();
            m_editor.m_notice->say({});
            Q_EMIT m_editor.projectEdited(project, CorrelationEditor::tr("Change a correlation"));
            return true;
        } catch (const InputError&) {
            const auto [low, high] = allowedCorrelation(m_project, m_ids[index.row()], m_ids[index.column()]);
            return refuse(CorrelationEditor::tr("beside the accepted correlations, it must be from %1 to %2. Red cells "
                                                "are taken once they all fit.")
                              .arg(Wording::number(low), Wording::number(high)));
        }
    }

    void dropWaiting() { m_waiting.clear(); }

private:
    [[nodiscard]] static std::pair<int, int> pairAt(const QModelIndex& index) {
        return {std::min(index.row(), index.column()), std::max(index.row(), index.column())};
    }
    [[nodiscard]] QString labelOf(int index) const { return Wording::of(m_ids[index], m_project); }

    CorrelationEditor& m_editor;
    Project m_project;
    std::vector<ParameterId> m_ids;
    std::map<std::pair<int, int>, double> m_waiting;
};

CorrelationEditor::CorrelationEditor(QWidget* parent) : ProjectEditor(parent), m_model(new Model(*this)) {
    m_view->setModel(m_model);
    m_view->setObjectName("correlations");
    m_view->setAccessibleName(tr("Correlations of the priors"));
    m_view->setTabKeyNavigation(false);
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_view->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("-0.888") + space::usual);
    QLabel* hint = plainLabel(tr("How the priors go together, from -1 to 1. An empty cell is 0."));
    setType(*hint, Type::Small);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(2);
    layout->addWidget(hint);
    layout->addWidget(m_notice);
    layout->addWidget(m_view, 1);
}

void CorrelationEditor::setProject(const Project& project) {
    m_project = project;
    if (isVisible()) m_model->refresh();
}

void CorrelationEditor::dropPending() {
    m_model->dropWaiting();
    m_view->reset();
    m_notice->say({});
}

void CorrelationEditor::showEvent(QShowEvent* /*event*/) {
    m_model->refresh();
}

}  // namespace lobewise
