#include "app/window/milling/cam_dialogs.h"

#include <QFileInfo>

#include <QSettings>

#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/searched_table.h"
#include "app/window/file_names.h"
#include "engine/io/files.h"
#include "widgets/look/scale.h"
#include "widgets/row_table.h"
#include "widgets/shop/key_grid.h"
#include "widgets/wording.h"

namespace lobewise {

CamLibraryDialog::CamLibraryDialog(const QString& title, const QString& introduction, const QString& action,
                                   QString filter, QWidget& window, bool touch)
    : TaskDialog(title, introduction, &window), m_filter(std::move(filter)) {
    setHelpPage("cam.md");
    m_search->setAccessibleName(tr("Search"));
    m_search->setPlaceholderText(tr("Search, as in: 12 mm 4 flutes"));
    m_search->setToolTip(tr("Words of the name, the shape, the maker or the product number, and the size."));
    m_table->setObjectName("cam tools");
    m_table->setAccessibleName(tr("Tools"));
    m_table->setModel(m_list);
    showAsRows(*m_table, 0, touch ? fingerPixels(touchPixels(window.size())) : 0);

    QGridLayout& grid = searchedTable(*m_search, *m_source, *m_table);
    if (touch) grid.addWidget(new KeyGrid(KeyGrid::Shape::Row), 2, 0, 1, 2);
    addView(grid.parentWidget());
    closeButton().setText(tr("Cancel"));
    addButton(tr("Open a library…"), "open library", [this] { askForLibrary(); });
    m_take = addButton(action, "take tool", [this] { take(*tool()); });
    m_take->setEnabled(false);
    m_take->setDefault(true);
    makePrimary(*m_take);

    connect(m_search, &QLineEdit::textChanged, this, &CamLibraryDialog::list);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &CamLibraryDialog::showChosen);
    connect(m_table, &QTableView::doubleClicked, m_take, &QPushButton::click);
    resize(touch ? window.size() : QSize(960, 540).boundedTo(window.size()));
    m_search->setFocus();
    // Once it is on the screen, and whole.
    QMetaObject::invokeMethod(
        this,
        [this] {
            const QString last = pathOfStored(QSettings().value("last/tool library").toString());
            if (last.isEmpty() || fileStart(pathBytes(last)).empty())
                askForLibrary();
            else
                load(last);
        },
        Qt::QueuedConnection);
}

const CamTool* CamLibraryDialog::tool() const {
    const int row = chosenRow(*m_table);
    return row < 0 ? nullptr : &m_list->toolAt(row);
}

void CamLibraryDialog::askForLibrary() {
    const QString chosen = askWhatToOpen(this, windowTitle(), m_filter);
    if (chosen.isEmpty())
        showChosen();
    else
        load(chosen);
}

void CamLibraryDialog::load(const QString& path) {
    m_library.reset();
    m_warnings.clear();
    m_path = path;
    list();
    start([this, path](const TaskControl& control, const Worker::Post& post) {
        Parsed<ToolLibrary> read = readToolLibrary(pathBytes(path), control);
        post([this, path, warnings = read.warnings,
              shared = std::make_shared<const ToolLibrary>(std::move(read.value))] {
            m_library = shared;
            m_warnings = warnings;
            QSettings().setValue("last/tool library", storedPath(path));
            list();
        });
    });
}

void CamLibraryDialog::list() {
    m_list->present(m_library, m_search->text());
    const QString name = QFileInfo(m_path).fileName();
    const int rows = m_list->rowCount({});
    m_source->setText(m_library ? tr("%1 of %2 in %3").arg(rows).arg(m_library->tools.size()).arg(name) : name);
    const std::optional<std::size_t> likely = m_library && m_search->text().isEmpty() ? likelyTool() : std::nullopt;
    if (likely || rows == 1) m_table->selectRow(likely ? m_list->rowOf(*likely) : 0);
    showChosen();
}

void CamLibraryDialog::showChosen() {
    m_take->setEnabled(false);
    const CamTool* chosen = tool();
    Messages remarks = m_warnings;
    try {
        if (chosen != nullptr) {
            if (chosen->objection) throw InputError({}, *chosen->objection);
            append(remarks, check(*chosen));
            m_take->setEnabled(true);
        }
        if (m_library) notice().say(Wording::of(remarks), Notice::Tone::Warning);
    } catch (const InputError& error) {
        notice().say(Wording::of(error));
    }
}

CamImportDialog::CamImportDialog(QWidget& window, bool touch)
    : CamLibraryDialog(
          tr("A tool from CAM"), tr("Choose a tool. For one that is grey, you are told why it cannot be used."),
          tr("Use this tool"),
          tr("Tool libraries of Fusion, FreeCAD and LinuxCNC") + " (*.tools *.json *.hsmlib *.fctl *.fctb *.tbl)",
          window, touch) {}

CamPresetDialog::CamPresetDialog(const Analysis& analysis, QWidget& window, bool touch)
    : CamLibraryDialog(tr("Production cuts as Fusion presets"),
                       tr("Choose this job's tool. In a copy of the library, it gets the production cuts as presets."),
                       tr("Save a copy with the presets…"), tr("Tool libraries of Fusion") + " (*.tools *.json)",
                       window, touch),
      m_project(analysis.project),
      m_presets(productionPresets(analysis)) {}

std::optional<std::size_t> CamPresetDialog::likelyTool() const {
    return toolOfProject(*library(), m_project);
}

Messages CamPresetDialog::check(const CamTool& tool) const {
    return checkPresetTool(*library(), tool, m_project);
}

void CamPresetDialog::take(const CamTool& tool) {
    QStringList filters{"Fusion (*.json)", "Fusion (*.tools)"};
    if (!library()->archive.empty()) filters.swapItemsAt(0, 1);
    const std::string copy =
        pathBytes(askWhereToSave(this, windowTitle(), QFileInfo(path()).completeBaseName() + " Lobewise", filters));
    if (copy.empty()) return;
    if (sameFile(copy, pathBytes(path())))
        throw InputError({}, translate("Engine", "is also an input, and would be overwritten"), copy);
    start([this, source = library(), tool, project = m_project, presets = m_presets, copy](const TaskControl& control,
                                                                                           const Worker::Post& post) {
        const std::string bytes = libraryWithPresets(*source, tool, project, presets, copy);
        control.throwIfCancelled();
        writeFileAtomically(copy, bytes);
        post([this] { accept(); });
    });
}

}  // namespace lobewise
