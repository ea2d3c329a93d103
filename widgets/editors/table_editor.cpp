#include "widgets/editors/table_editor.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QVBoxLayout>

#include "engine/base/delimited_text.h"
#include "widgets/editors/property_delegate.h"
#include "widgets/wording.h"

namespace lobewise {
namespace {

/// From the first selected row and column to the last; empty, at the top left, if nothing is selected.
QRect selectedCells(const QTableView& view) {
    QRect cells;
    for (const QItemSelectionRange& range : view.selectionModel()->selection())
        cells |= QRect(range.left(), range.top(), range.width(), range.height());
    return cells;
}

}  // namespace

TableEditor::TableEditor(PropertyModel* model, QWidget* parent)
    : ProjectEditor(parent), m_model(model), m_toolBar(new QToolBar), m_view(new QTableView), m_notice(new Notice) {
    model->setParent(this);
    m_view->setModel(model);
    m_view->setItemDelegate(new PropertyDelegate(*model));
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->setAlternatingRowColors(true);
    m_view->setWordWrap(false);
    m_view->setTabKeyNavigation(false);  // Or the keyboard could never leave it.
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_view->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_view->horizontalHeader()->setResizeContentsPrecision(40);
    m_view->horizontalHeader()->setMinimumSectionSize(80);
    m_view->horizontalHeader()->setMaximumSectionSize(260);
    m_view->horizontalHeader()->setHighlightSections(false);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 0, 2, 2);
    layout->setSpacing(2);
    layout->addWidget(m_toolBar);
    layout->addWidget(m_notice);
    layout->addWidget(m_view, 1);

    m_commands = {addCommand(tr("Copy"), [this] { copy(); }), addCommand(tr("Paste"), [this] { paste(); }),
                  addCommand(tr("Remove"), [this] { removeSelected(); })};
    m_commands.copy->setShortcut(QKeySequence::Copy);
    m_commands.paste->setShortcut(QKeySequence::Paste);
    connect(model, &PropertyModel::projectEdited, this, &ProjectEditor::projectEdited);
    connect(model, &PropertyModel::refused, this, [this](const QString& reason) { m_notice->say(reason); });
}

void TableEditor::setProject(const Project& project) {
    const int before = m_model->rowCount({});
    const int scrolled = m_view->rowAt(0);
    m_model->setProject(project);
    const int rows = m_model->rowCount({});
    if (rows == before + 1)
        m_view->scrollToBottom();
    else if (rows != before && scrolled >= 0)
        m_view->scrollTo(m_model->index(std::min(scrolled, rows - 1), 0), QAbstractItemView::PositionAtTop);
}

void TableEditor::dropPending() {
    m_view->reset();
    m_notice->say({});
}

QAction* TableEditor::addCommand(const QString& text, const std::function<void()>& run) {
    QAction* action = m_toolBar->addAction(text);
    action->setShortcutContext(Qt::WidgetShortcut);
    m_view->addAction(action);
    connect(action, &QAction::triggered, this, run);
    return action;
}

void TableEditor::apply(const QString& action, const std::function<void(Project&)>& edit) {
    try {
        const Project project = edited(m_model->project(), edit);
        m_notice->say({});
        Q_EMIT projectEdited(project, action);
    } catch (const InputError& error) {
        m_notice->say(tr("Nothing was changed. %1").arg(Wording::of(error)));
    }
}

void TableEditor::copy() {
    QRect cells = selectedCells(*m_view);
    if (cells.isEmpty()) cells = {0, 0, m_model->columnCount({}), m_model->rowCount({})};
    Sheet sheet;
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        sheet.emplace_back();
        for (int column = cells.left(); column <= cells.right(); ++column) {
            // Pasted back beside the given values, a derived one would take their place.
            const Property& property = m_model->columns()[column];
            const bool leftOut = cells.width() > 1 && property.derived(m_model->project(), row);
            sheet.back().emplace_back(leftOut ? std::string() : property.text(m_model->project(), row).toStdString());
        }
    }
    QGuiApplication::clipboard()->setText(QString::fromStdString(formatDelimited(sheet, '\t')));
}

void TableEditor::paste() {
    const std::string text = QGuiApplication::clipboard()->text().toStdString();
    if (takesWhole(text)) return;
    Messages warnings;
    apply(tr("Paste"), [&](Project& project) {
        if (const std::optional<Messages> read = m_readTable ? m_readTable(project, text) : std::nullopt)
            warnings = *read;
        else
            pasteCells(project, text);
    });
    if (!warnings.empty() && m_notice->text().isEmpty()) m_notice->say(Wording::of(warnings), Notice::Tone::Warning);
}

void TableEditor::pasteCells(Project& project, const std::string& text) const {
    const std::vector<TextRow> rows = splitDelimited(text, '\t');
    if (rows.empty()) throw InputError({}, translate("Engine", "The clipboard holds no text."));
    const QPoint corner = selectedCells(*m_view).topLeft();
    int linesInCells = 0;
    for (const TextRow& pasted : rows) {
        const int row = corner.y() + pasted.line - 1 - linesInCells;
        while (row >= m_model->rowsOf(project)) addRow(project);
        for (std::size_t i = 0; i < pasted.cells.size(); ++i) {
            const std::string& cell = pasted.cells[i];
            linesInCells += static_cast<int>(std::ranges::count(cell, '\n'));
            if (cell.empty()) continue;
            if (corner.x() + i >= m_model->columns().size())
                throw InputError({}, translate("Engine",
                                               "The pasted cells reach past the last column. Start further left, or "
                                               "copy them with their header."));
            const Property& property = m_model->columns()[corner.x() + i];
            if (property.set) property.assign(project, row, QString::fromStdString(cell));
        }
    }
}

void TableEditor::removeSelected() {
    const QRect cells = selectedCells(*m_view);
    if (cells.isEmpty()) {
        m_notice->say(tr("Select the rows to remove first."), Notice::Tone::Warning);
        return;
    }
    apply(tr("Remove rows"), [&](Project& project) {
        for (int row = cells.bottom(); row >= cells.top(); --row) removeRow(project, row);
    });
}

}  // namespace lobewise
