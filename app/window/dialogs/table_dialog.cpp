#include "app/window/dialogs/table_dialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <filesystem>
#include "app/window/dialogs/measurement_choices.h"
#include "app/window/file_names.h"
#include "engine/base/typed_number.h"
#include "engine/io/table/cut_table.h"
#include "engine/io/table/force_table.h"
#include "engine/io/table/mode_table.h"
#include "engine/service/force_regression.h"
#include "engine/service/import_checks.h"
#include "engine/service/job_change.h"
#include "engine/service/job_rules.h"
#include "widgets/editors/project_properties.h"
#include "widgets/editors/text_table.h"
#include "widgets/figures/measurement_charts.h"
#include "widgets/wording.h"

namespace lobewise {

namespace {

constexpr std::array tableKinds{FileKind::Cuts, FileKind::Modes, FileKind::Forces};
constexpr std::size_t previewedRows = 200;

const std::vector<Column>& columnsOf(FileKind kind) {
    return kind == FileKind::Cuts ? cutColumns() : kind == FileKind::Modes ? modeColumns() : forceColumns();
}

}  // namespace

TableDialog::TableDialog(const Project& project, FileKind kind, const QString& path, QWidget* parent)
    : EditDialog(project, tr("Import a table"),
                 tr("Above is the table as it was saved: correct what a column holds, or its unit. Below is what was "
                    "understood."),
                 parent),
      m_path(pathBytes(path)),
      m_pasted(path.isEmpty() ? QGuiApplication::clipboard()->text().toStdString() : "") {
    setHelpPage("importing.md");
    m_kind = form().addChoice(tr("The table holds"), "kind", {tr("Cuts"), tr("Modes"), tr("Forces")},
                              static_cast<int>(std::ranges::find(tableKinds, kind) - tableKinds.begin()),
                              tr("What the rows are. It decides which columns are looked for."));
    m_sheet =
        form().addChoice(tr("Sheet"), "--sheet", {tr("All that fit")}, 0, tr("The sheet of the workbook to read."));
    m_encoding = form().addChoice(
        tr("Encoding"), "--encoding",
        {tr("Automatic"), "windows-1250", "windows-1251", "windows-1252", "Shift_JIS", "GB18030", "Big5", "EUC-KR"}, 0,
        tr("Choose one if letters look wrong."));
    const QStringList labels{tr("Codes for stable"), tr("Codes for marginal"), tr("Codes for chatter")};
    for (int i = 0; i < labels.size(); ++i)
        m_codes.at(i) = form().addField(
            labels[i], nameOf(static_cast<CutResult>(i)), {},
            tr("Where the table has codes such as 0 and 1 for its results. Put commas between several."));
    m_depth = form().addNumber(tr("Depth"), "--depth", {}, Measure::Length,
                               tr("Of the cuts, if the table has no column for it."));
    m_feeds = form().addField(tr("Feeds (%1)").arg(Wording::style().inches ? "in" : "mm"), "--feeds", {},
                              tr("Of the cuts in a dynamometer's record that has no column of feeds: for each tooth or "
                                 "turn, with semicolons between."));
    const std::optional<double> slotMm = project.process().widestCutMm(project);
    m_width = form().addNumber(
        tr("Radial depth"), "--width", project.engagement().radialDepthMm == slotMm ? slotMm : std::nullopt,
        Measure::Length, tr("At which the forces were measured, if the table has no column for it. A slot is 100 %."));
    m_direction = form().addChoice(
        tr("Direction"), "--direction", {Wording::of(MillingDirection::Up), Wording::of(MillingDirection::Down)},
        static_cast<int>(project.engagement().direction),
        tr("Of those cuts, if the table has no column for it. It makes no difference in a slot."));
    m_replacing =
        form().addChoice(tr("These modes"), "replacing",
                         {tr("Replace those of their body and direction"), tr("Are added"), tr("Replace all")}, 0,
                         tr("What becomes of the modes that the project has."));
    m_understood->setObjectName("understood");
    m_understood->setAccessibleName(tr("What was understood"));
    addView(m_picker);
    addView(m_understood);
    addView(m_chart, 2);
    addUseButton(tr("Import"));
    connect(m_picker, &ColumnPicker::chosen, this, &TableDialog::refresh);
    refresh();
}

FileKind TableDialog::kind() const {
    return tableKinds.at(m_kind->currentIndex());
}

void TableDialog::preview() {
    for (QLineEdit* field : m_codes) form().setRowVisible(field, kind() == FileKind::Cuts);
    form().setRowVisible(m_depth, kind() == FileKind::Forces);
    form().setRowVisible(m_feeds, kind() == FileKind::Forces);
    for (QWidget* field : QWidgetList{m_width, m_direction})
        form().setRowVisible(field, kind() == FileKind::Forces && project().hasWidth());
    form().setRowVisible(m_replacing, kind() == FileKind::Modes);
    m_understood->show();
    m_chart->hide();
    showTextTable(*m_understood, {});
    load();
    if (kind() == FileKind::Cuts) previewCuts();
    if (kind() == FileKind::Modes) previewModes();
    if (kind() == FileKind::Forces) previewForces();
}

void TableDialog::load() {
    const QVariantMap wanted{
        {"kind", m_kind->currentIndex()}, {"sheet", m_sheet->currentIndex()}, {"encoding", m_encoding->currentIndex()}};
    if (wanted == m_loadedWith) return;
    const std::vector<Column>& columns = columnsOf(kind());
    if (m_path.empty() && m_pasted.find_first_not_of(" \t\r\n") == std::string::npos)
        throw InputError({},
                         translate("Engine", "The clipboard holds no table. Copy the cells with their header first."));
    m_table = m_path.empty() ? Parsed<Table>{{splitTable(m_pasted, columns)}, {}}
                             : readTable(m_path, columns, chosenText(*m_encoding));
    const bool workbook = !m_table.value.front().name.empty();
    if (workbook && m_sheet->count() == 1) {
        for (const TableSheet& sheet : m_table.value) m_sheet->addItem(QString::fromStdString(sheet.name));
    }
    form().setRowVisible(m_sheet, workbook);
    form().setRowVisible(m_encoding, !workbook && !m_path.empty());
    m_picker->present(*sheetsToRead(m_table.value, columns, choices()).front(), columns);
    m_loadedWith = wanted;
}

TableChoices TableDialog::choices() const {
    TableChoices chosen{.sheet = chosenText(*m_sheet), .columns = m_picker->choices()};
    for (std::size_t i = 0; i < m_codes.size(); ++i) {
        for (const QString& code : m_codes.at(i)->text().split(QRegularExpression("[,;]"))) {
            if (code.trimmed().isEmpty()) continue;
            if (!chosen.results.try_emplace(code.trimmed().toStdString(), nameOf(static_cast<CutResult>(i))).second)
                throw InputError(m_codes.at(i)->accessibleName().toStdString(),
                                 translate("Engine", "%1 is given twice").arg(code.trimmed().toStdString()));
        }
    }
    return chosen;
}

void TableDialog::previewCuts() {
    Parsed<std::vector<Cut>> cuts = cutsOf(m_table.value, CutTableContext::of(project()), choices());
    append(cuts.warnings, m_table.warnings);
    Project shown = project();
    shown.cuts = cuts.value;
    showTextTable(*m_understood, textTableOf(ProjectProperties::cut(shown.process()), shown,
                                             std::min(shown.cuts.size(), previewedRows)));
    offer([&](Project& copy) { copy.cuts.insert(copy.cuts.end(), cuts.value.begin(), cuts.value.end()); },
          tr("Cuts to add: %1, of which stable: %2.")
              .arg(cuts.value.size())
              .arg(std::ranges::count(cuts.value, CutResult::Stable, &Cut::result)),
          cuts.warnings);
}

void TableDialog::previewModes() {
    Parsed<std::vector<Mode>> modes = modesOf(m_table.value, project().process(), choices());
    append(modes.warnings, m_table.warnings);
    append(modes.warnings, checkToolModes(project(), modes.value));
    Project shown = project();
    shown.modes = modes.value;
    showTextTable(*m_understood, textTableOf(ProjectProperties::mode(shown.process()), shown, shown.modes.size()));
    const ModalPrior prior = priorOfTable(modes.value);
    const auto goes = [&](const Mode& old) {
        const auto supersedes = [&](const Mode& mode) { return project().process().supersedes(mode, old); };
        return std::array{std::ranges::any_of(prior.modes, supersedes), false, true}.at(m_replacing->currentIndex());
    };
    const auto going = std::ranges::count_if(project().modes, goes);
    offer(
        [&](Project& copy) {
            replaceModesWhere(copy, prior, goes);
            noteTapTest(copy, prior, tr("a modal table").toStdString());
        },
        tr("New modes: %1. Of the project's, %2 go and %3 stay.")
            .arg(prior.modes.size())
            .arg(going)
            .arg(std::ssize(project().modes) - going),
        modes.warnings);
}

void TableDialog::previewForces() {
    ForceTableContext context{ValueForm::optionalIn(m_depth), readTypedList(m_feeds->text().toStdString()),
                              project().process().edges(project()), jobRulesOf(project()).forceAxes()};
    context.diameterMm = project().process().widestCutMm(project());
    context.radialDepthMm = ValueForm::optionalIn(m_width, context.diameterMm);
    context.direction = static_cast<MillingDirection>(m_direction->currentIndex());
    for (double& feed : context.feedsMm) feed /= ShownUnits::factor(Measure::Length);
    const Parsed<std::vector<MeanForce>> cuts = meanForcesOf(m_table.value, context, choices());
    if (context.diameterMm && std::ranges::any_of(cuts.value, [](const MeanForce& cut) { return !cut.radialDepthMm; }))
        throw InputError(
            "--width", translate("Engine", "the table does not give the width of its cuts. Type it: a slot is 100 %"));
    ForceFit fit = fitForces(project(), cuts.value);
    append(fit.warnings, cuts.warnings);
    append(fit.warnings, m_table.warnings);
    MeasurementCharts::showForces(*m_chart, fit);
    m_understood->hide();
    m_chart->show();
    QStringList found;
    for (const auto& [field, quantity] : fit.force.quantities)
        found << Wording::of(field) + " " + Wording::of(quantity);
    offer(
        [&](Project& copy) {
            applyForceFit(copy, fit,
                          m_path.empty() ? tr("a pasted table").toStdString()
                                         : std::filesystem::path(m_path).filename().string());
        },
        found.join("  ·  "), fit.warnings);
}

}  // namespace lobewise
