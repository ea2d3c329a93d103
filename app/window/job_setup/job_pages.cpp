#include "app/window/job_setup/job_pages.h"

#include "app/window/job_setup/material_presets.h"
#include "app/window/job_setup/material_store.h"
#include "app/window/process_window.h"
#include "engine/io/table/material_table.h"
#include "engine/model/job_data.h"
#include "engine/model/validation.h"
#include "widgets/look/icons.h"
#include "widgets/look/scale.h"
#include "widgets/process_view.h"
#include "widgets/scrolling.h"
#include "widgets/wording.h"

namespace lobewise {

namespace {

JobFields makeFields() {
    const JobFields fields{*new ValueForm,
                           *new ValueForm,
                           *new ValueForm,
                           *new ValueForm,
                           *new ValueForm,
                           *new ValueForm,
                           {new ValueForm, new ValueForm, new ValueForm, new ValueForm},
                           *new ValueForm};
    for (ValueForm* form : {&fields.cut, fields.part[0], fields.part[1], fields.part[2], fields.part[3]}) {
        form->setRowWrapPolicy(QFormLayout::WrapAllRows);
        form->setVerticalSpacing(space::tight);
    }
    return fields;
}

/// One that no tool is too large or too small for.
JobBasics anyJob() {
    static const Material material = MaterialStore::builtIn().front();
    return {.machine = {.highestRpm = limits::speedRpm.high, .lowestRpm = limits::speedRpm.low},
            .material = material,
            .speedsRpm = limits::speedRpm};
}

}  // namespace

JobPages::JobPages(const Process& process, const std::optional<Project>& changed)
    : m_changed(changed), m_fields(makeFields()), m_form(windowOf(process).jobForm(m_fields)) {
    auto* presets = new QWidget;
    auto* grid = new QGridLayout(presets);
    grid->setContentsMargins({});
    grid->addLayout(m_columns, 0, 0, 1, 4);
    grid->setRowStretch(0, 1);
    for (int column = 0; ValueForm * form : m_fields.part) {
        grid->setColumnStretch(column, 3);
        grid->addLayout(form, 1, column++);
    }
    addWidget(presets);
    auto* drawn = new QWidget;
    auto* above = new QVBoxLayout(drawn);
    above->setContentsMargins({});
    above->addWidget(m_drawings[1], 1);
    above->addLayout(&m_fields.tip);
    m_fields.tip.setRowWrapPolicy(QFormLayout::WrapAllRows);
    m_fields.tip.setVerticalSpacing(2);
    addEditor(Page::Tool, tr("Tool"), {&m_fields.tool, &m_fields.holder}, drawn);
    addEditor(Page::Material, tr("Material"), {m_material}, nullptr);
    addEditor(Page::Machine, tr("Machine"), {&m_fields.machine, &m_fields.drives}, nullptr);
    addEditor(Page::More, tr("Feed, speeds and deflection"), {&m_fields.more}, nullptr);

    auto* more = new QPushButton(tr("Feed and speeds…"));
    more->setObjectName("more");
    more->setAutoDefault(false);
    connect(more, &QPushButton::clicked, this, [this] { turnTo(Page::More); });

    auto* side = new QVBoxLayout;
    side->addWidget(m_drawings[0], 1);
    side->addLayout(&m_fields.cut);
    side->addWidget(more);
    grid->addLayout(side, 0, 4, 2, 1);
    grid->setColumnStretch(4, 4);

    auto tools = std::make_unique<ShelfPresets>(
        m_form->toolShelf(), QList{&m_fields.tool, &m_fields.holder, &m_fields.tip}, [this] { return describeTool(); });
    auto machines = std::make_unique<ShelfPresets>(m_form->machineShelf(), QList{&m_fields.machine, &m_fields.drives},
                                                   [this] { return describeMachine(); });
    for (const MachinePreset& preset : m_form->machinePresets()) {
        m_basics.showMachine(preset.machine);
        m_form->showMachine(preset);
        machines->addBuiltIn(Wording::of(preset.title));
    }
    machines->showFresh();
    std::map<Page, Preset> own;
    if (changed) {
        m_form->show(*changed);
        m_basics.show(*changed);
        m_savedMore = m_fields.more.values();
        own = {{Page::Tool, tools->read(QString::fromStdString(changed->job()->toolName))},
               {Page::Material, MaterialPresets::presetOf(changed->job()->material)},
               {Page::Machine, machines->read(QString::fromStdString(changed->job()->machine.name))}};
    }
    addColumn(Page::Tool, tr("Tool"), m_form->toolShelf(), std::move(tools));
    addColumn(Page::Material, tr("Material"), "materials", std::make_unique<MaterialPresets>(*m_material));
    addColumn(Page::Machine, tr("Machine"), m_form->machineShelf(), std::move(machines));
    for (const auto& [page, preset] : own) m_editors[page].column->offerOwn(preset);
    if (m_form->importsTools()) offerImport();

    for (const auto& [page, editor] : m_editors)
        connect(editor.column, &PresetColumn::choiceChanged, this, &JobPages::draw);
    for (QLineEdit* field : findChildren<QLineEdit*>()) connect(field, &QLineEdit::textChanged, this, &JobPages::draw);
    for (ValueForm* form : findChildren<ValueForm*>()) connect(form, &ValueForm::edited, this, &JobPages::draw);
    draw();
}

void JobPages::savePage() {
    if (page() == Page::More) {
        JobBasics job;
        m_basics.readSpeeds(job);
        m_savedMore = m_fields.more.values();
    } else {
        if (!m_measured->isHidden() && !m_measured->isChecked())
            throw InputError({},
                             translate("Engine", "Measure the stick-out. Then type it in, or tick that it is right."));
        if (page() == Page::Tool) {
            static_cast<void>(toolAlone());
            m_form->requireWholeTool();
        }
        m_editors[page()].column->endEdit(m_editors[page()].name->text().trimmed());
    }
    turnTo(Page::Presets);
}

void JobPages::cancelPage() {
    if (page() == Page::More)
        m_fields.more.setValues(m_savedMore);
    else
        m_editors[page()].column->cancelEdit();
    turnTo(Page::Presets);
}

bool JobPages::askForMissing() {
    const auto missing =
        std::ranges::find_if(m_editors, [](const auto& entry) { return !entry.second.column->chosen(); });
    if (missing == m_editors.end()) return false;
    const PresetColumn& column = *missing->second.column;
    if (missing->first == Page::Machine ? column.hasUsersOwn() : !column.empty())
        throw InputError(column.accessibleName().toStdString(), translate("Engine", "choose one from the list"));
    edit(missing->first, true);
    return true;
}

Parsed<Project> JobPages::answered() const {
    const auto chosen = [this](Page page) { return m_editors.at(page).column->chosen().value(); };
    const auto nameOf = [&](Page page) {
        return chosen(page).named() ? chosen(page).name.toStdString() : std::string();
    };
    const Parsed<Material> material =
        withCuttingData(MaterialPresets::materialOf(chosen(Page::Material)), m_builtInMaterials);
    JobBasics job = m_changed ? *m_changed->job() : JobBasics();
    job.toolName = nameOf(Page::Tool);
    job.machine = m_basics.readMachine();
    job.machine.name = nameOf(Page::Machine);
    job.material = material.value;
    m_basics.readCondition(job);
    m_basics.readSpeeds(job);
    Parsed<Project> project = m_form->answered(m_changed.value_or(Project()), job, m_basics.deflectionUm());
    append(project.warnings, material.warnings);
    return project;
}

void JobPages::rememberChoices() const {
    for (const auto& [page, editor] : m_editors) editor.column->remember();
}

void JobPages::changeUnits(const std::function<void()>& change) {
    QList<std::function<void()>> sequels;
    for (ValueForm* form : findChildren<ValueForm*>()) sequels << form->prepareForUnits();
    change();
    for (const std::function<void()>& sequel : sequels) sequel();
    if (page() == Page::Presets) {
        for (const auto& [page, editor] : m_editors) editor.column->relist();
    }
    draw();
}

QString JobPages::importTool(bool touch) {
    const std::optional<ImportedTool> tool = m_form->importTool(*window(), touch, [this] { edit(Page::Tool, true); });
    if (!tool) return {};
    m_editors[Page::Tool].name->setText(tool->name);
    m_editors[Page::Tool].name->setCursorPosition(0);
    m_measured->setChecked(false);
    m_measured->setVisible(tool->doubtful != nullptr);
    if (tool->doubtful != nullptr) {
        connect(
            tool->doubtful, &QLineEdit::textEdited, m_measured, [this] { m_measured->setChecked(true); },
            Qt::SingleShotConnection);
        tool->doubtful->setFocus();
    }
    return tool->remarks;
}

void JobPages::offerImport() {
    auto* button = new QToolButton;
    button->setObjectName("import tool");
    button->setIcon(iconOf(Glyph::Open));
    button->setText(tr("From CAM…"));
    button->setToolTip(tr("From a tool library of Fusion, FreeCAD or LinuxCNC."));
    connect(button, &QToolButton::clicked, this, &JobPages::importRequested);
    m_editors[Page::Tool].column->addButton(button);
}

void JobPages::addEditor(Page page, const QString& title, const QList<ValueForm*>& forms, QWidget* beside) {
    auto* content = new QWidget;
    auto* grid = new QGridLayout(content);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(space::wide);
    grid->setVerticalSpacing(space::tight);
    auto* top = new QHBoxLayout;
    top->setSpacing(space::wide);
    top->addWidget(typedLabel(Type::Heading, title));
    if (page != Page::More) {
        QLineEdit* name = m_editors[page].name;
        name->setObjectName("name");
        name->setAccessibleName(tr("Name"));
        name->setToolTip(tr("As you call it in the shop."));
        name->setPlaceholderText(tr("Name (optional)"));
        top->addWidget(name, 1);
    }
    if (page == Page::Tool) {
        m_measured->setObjectName("measured");
        m_measured->hide();
        top->addWidget(m_measured);
    }
    grid->addLayout(top, 0, 0, 1, static_cast<int>(forms.size()));
    for (int i = 0; i < forms.size(); ++i) {
        forms[i]->setVerticalSpacing(2);
        grid->addLayout(forms[i], 1, i);
        grid->setColumnStretch(i, 2);
    }
    for (QComboBox* box : content->findChildren<QComboBox*>()) box->setMinimumContentsLength(12);
    grid->setRowStretch(1, 1);
    grid->setColumnStretch(static_cast<int>(forms.size()), 1);
    if (beside != nullptr) grid->addWidget(beside, 0, static_cast<int>(forms.size()), 2, 1);
    addWidget(scrolling(content));
}

void JobPages::addColumn(Page page, const QString& title, const QString& name, std::unique_ptr<PresetKind> kind) {
    PresetColumn* column = m_editors[page].column = new PresetColumn(title, name, std::move(kind));
    m_columns->addWidget(column, 1);
    connect(column, &PresetColumn::editRequested, this, [this, page](bool fresh) { edit(page, fresh); });
}

void JobPages::edit(Page page, bool fresh) {
    m_editors[page].name->setText(m_editors[page].column->beginEdit(fresh));
    turnTo(page);
}

void JobPages::turnTo(Page page) {
    m_measured->hide();
    setCurrentIndex(static_cast<int>(page));
    if (page != Page::Presets) currentWidget()->findChild<QLineEdit*>()->setFocus();
    draw();
}

Project JobPages::toolAlone() const {
    JobBasics job = anyJob();
    m_basics.readCondition(job);
    return m_form->toolAlone(job);
}

QString JobPages::describeTool() const {
    const Project project = toolAlone();
    const QList<JobFact> facts = viewOf(project.process()).toolFacts(project);
    return tr("%1, %2 out").arg(facts.at(0).text, facts.at(1).text);
}

QString JobPages::describeMachine() const {
    return JobFacts::machine(m_basics.readMachine());
}

void JobPages::draw() {
    std::optional<ToolOutline> outline;
    // Answers that are not whole yet leave the rest as it is.
    const auto ifWhole = [](const std::function<void()>& show) {
        try {
            show();
        } catch (const InputError&) {
            return;
        }
    };
    ifWhole([&] {
        const Project project = toolAlone();
        m_form->showDefaults(project, false);
        if (page() == Page::Tool || m_editors[Page::Tool].column->chosen())
            outline = viewOf(project.process()).outlineOf(project);
    });
    if (page() == Page::Machine) ifWhole([&] { m_basics.showDefaults(m_basics.readMachine()); });
    const auto chosen = [](const auto& entry) { return entry.second.column->chosen().has_value(); };
    if ((page() == Page::Presets || page() == Page::More) && std::ranges::all_of(m_editors, chosen))
        ifWhole([&] {
            const Project project = answered().value;
            m_basics.showDefaults(project);
            m_form->showDefaults(project, true);
        });
    for (ToolDrawing* drawing : m_drawings) drawing->present(outline);
}

}  // namespace lobewise
