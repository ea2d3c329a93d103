#include "app/window/dialogs/materials_dialog.h"

#include <QHeaderView>
#include "app/window/dialogs/dialogs.h"
#include "app/window/job_setup/material_store.h"
#include "engine/io/table/material_table.h"
#include "engine/service/job_change.h"
#include "widgets/wording.h"

namespace lobewise {

MaterialsDialog::MaterialsDialog(const Project& project, QWidget* parent)
    : EditDialog(
          project, tr("Materials"),
          tr("Your table of materials. Changes are kept for all projects. A cell may hold a prior, such as 734 ± 83."),
          parent) {
    setHelpPage("priors.md");
    QStringList headers{tr("Name")};
    for (const Field field : forceFields) headers << Wording::of(field);
    headers << tr("Chip exponent") << tr("Speed from (m/min)") << tr("Speed to (m/min)")
            << tr("Chip load (% of diameter)") << tr("Source");
    m_table->setAccessibleName(windowTitle());
    m_table->setColumnCount(static_cast<int>(headers.size()));
    m_table->setHorizontalHeaderLabels(headers);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setWordWrap(false);
    addView(m_table);
    addUseButton(tr("Use this material"));
    addButton(tr("Add the project's"), "add", [this] {
        FieldSet force{this->project().force.quantities, {}};
        addRow({tr("New material").toStdString(), force, {}, this->project().name});
        m_table->setCurrentCell(m_table->rowCount() - 1, 0);
    })->setEnabled(project.hasModel() && std::ranges::equal(project.process().forceKeys(), forceFields));
    addButton(tr("Remove"), "remove", [this] {
        m_table->removeRow(m_table->currentRow());
        refresh();
    });
    addButton(tr("Add the built-in ones"), "built-in", [this] {
        for (const Material& material : MaterialStore::builtIn()) {
            if (m_table->findItems(QString::fromStdString(material.name), Qt::MatchExactly).empty()) addRow(material);
        }
        refresh();
    });
    list(MaterialStore::load());
    m_saved = csv();
    connect(m_table, &QTableWidget::itemChanged, this, &MaterialsDialog::refresh);
    connect(m_table, &QTableWidget::currentCellChanged, this, &MaterialsDialog::refresh, Qt::QueuedConnection);
    refresh();
}

void MaterialsDialog::list(const std::vector<Material>& materials) {
    for (const Material& material : materials) addRow(material);
    m_table->resizeColumnsToContents();
    m_table->setCurrentCell(0, 0);
}

void MaterialsDialog::addRow(const Material& material) {
    QStringList cells{QString::fromStdString(material.name)};
    for (const Field field : forceFields)
        cells << (material.force.has(field) ? Wording::of(material.force.quantities.at(field)) : QString());
    const std::optional<Interval>& speeds = material.surfaceSpeedMMin;
    for (const std::optional<double>& value :
         {material.chipExponent, speeds ? std::optional(speeds->low) : std::nullopt,
          speeds ? std::optional(speeds->high) : std::nullopt, material.chipLoadPercent})
        cells << (value ? Wording::number(*value) : QString());
    cells << QString::fromStdString(material.source);
    const QSignalBlocker blocker(m_table);
    const int row = m_table->rowCount();
    m_table->insertRow(row);
    for (int column = 0; column < cells.size(); ++column)
        m_table->setItem(row, column, new QTableWidgetItem(cells[column]));
}

std::string MaterialsDialog::csv() const {
    Sheet sheet{{"name"}};
    for (const Field field : forceFields) sheet[0].emplace_back(fieldInfo(field).key);
    sheet[0].insert(sheet[0].end(),
                    {"chip_exponent", "lowest_speed_m_min", "highest_speed_m_min", "chip_load_percent", "source"});
    for (int row = 0; row < m_table->rowCount(); ++row) {
        sheet.emplace_back();
        for (int column = 0; column < m_table->columnCount(); ++column)
            sheet.back().emplace_back(m_table->item(row, column)->text().toStdString());
    }
    return formatDelimited(sheet, ';');
}

void MaterialsDialog::preview() {
    const std::string text = csv();
    const Parsed<std::vector<Material>> materials = parseMaterials(text);
    if (text != m_saved) MaterialStore::change(parseMaterials(m_saved).value, materials.value);
    m_saved = text;
    if (m_table->currentRow() < 0 || m_table->currentRow() >= std::ssize(materials.value)) return;
    Parsed<Material> chosen{materials.value[m_table->currentRow()], {}};
    if (project().job() != nullptr) chosen = withCuttingData(chosen.value, MaterialStore::builtIn());
    append(chosen.warnings, materials.warnings);
    offer([&](Project& copy) { takeMaterial(copy, chosen.value); },
          tr("%1. Source: %2").arg(Wording::line(chosen.value.name), Wording::line(chosen.value.source)),
          chosen.warnings);
}

}  // namespace lobewise
