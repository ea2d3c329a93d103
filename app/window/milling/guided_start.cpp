#include "app/window/milling/guided_start.h"

#include <QPushButton>
#include <QRadioButton>
#include <QSettings>
#include "app/window/dialogs/dialogs.h"
#include "app/window/dialogs/frf_dialog.h"
#include "app/window/dialogs/material_store.h"
#include "app/window/dialogs/measurement_choices.h"
#include "engine/io/table/material_table.h"
#include "engine/model/validation.h"
#include "widgets/wording.h"

namespace lobewise {

namespace {

JobAnswers usualAnswers() {
    JobAnswers answers;
    answers.tool.diameterMm = Wording::style().inches ? 12.7 : 12;
    answers.job.assembly.stickOutMm = 4 * answers.tool.diameterMm;
    return answers;
}

}  // namespace

GuidedStart::GuidedStart(QWidget* parent, const std::optional<Project>& changed)
    : JobDialog(changed ? tr("Change the job") : tr("Guided start"), {}, parent),
      m_changed(changed),
      m_start(changed ? JobAnswers::of(*changed) : usualAnswers()),
      m_materials(MaterialStore::offered()) {
    addToolPage();
    addCutPage();
    addMachinePage();
    if (!changed) addTapPage();
    addView(m_pages);
    m_back = addButton(tr("Back"), "back", [this] { turnTo(m_pages->currentIndex() - 1); });
    m_next = addButton({}, "next", [this] { goOn(); });
    m_next->setDefault(true);
    setStyleSheet(
        "* { font-size: 15px; } QLineEdit, QComboBox, QPushButton, QRadioButton { min-height: 26px; } QPushButton { "
        "padding: 2px 18px; } #heading { font-size: 20px; font-weight: bold; }");
    turnTo(0);
    resize(720, 560);
}

ValueForm& GuidedStart::addPage(const QString& heading, const char* shelf) {
    auto* page = new QWidget;
    auto* fields = new ValueForm(page);
    QLabel* label =
        plainLabel(tr("Step %1 of %2: %3").arg(m_pages->addWidget(page) + 1).arg(m_changed ? 3 : 4).arg(heading));
    label->setObjectName("heading");
    fields->addRow(label);
    if (shelf == nullptr) return *fields;

    auto* names = new QComboBox;
    names->setObjectName(shelf);
    names->setAccessibleName(tr("Name"));
    names->setEditable(true);
    names->setInsertPolicy(QComboBox::NoInsert);
    names->addItems(QSettings().value(shelf).toMap().keys());
    names->setCurrentIndex(-1);
    names->lineEdit()->setPlaceholderText(tr("pick a saved one, or type a name to save this one"));
    connect(names, &QComboBox::textActivated, this, [fields, shelf](const QString& name) {
        if (const QVariantMap saved = QSettings().value(shelf).toMap(); saved.contains(name))
            fields->setValues(saved[name].toMap());
    });
    fields->addRow(names->accessibleName(), names);
    m_shelves.emplace_back(names, fields);
    return *fields;
}

void GuidedStart::addToolPage() {
    ValueForm& fields = addPage(tr("Which tool?"), "tools");
    m_shelves.back().first->setEditText(QString::fromStdString(m_start.job.toolName));
    m_diameter = fields.addNumber(tr("Diameter"), "tool.diameter_mm", m_start.tool.diameterMm, Measure::Length);
    m_teeth =
        fields.addNumber(tr("Teeth"), "tool.teeth", m_start.tool.teeth, Measure::Plain, tr("The number of flutes."));
    m_assembly.emplace(fields, m_start.job.assembly);
    m_helix = fields.addNumber(tr("Helix (°)"), "tool.helix_deg", m_start.tool.helixDeg);
    m_helix->setPlaceholderText(Wording::number(JobAnswers().tool.helixDeg));
    m_pitch = fields.addChoice(tr("Pitch"), "pitch", {tr("Even"), tr("Uneven, angles unknown")},
                               m_start.job.unevenPitch ? 1 : 0,
                               tr("Uneven is also sold as variable pitch. Known angles go into the full view."));
    fields.setRowVisible(m_pitch, m_start.tool.pitchDeg.empty());
    m_condition = fields.addChoice(tr("Condition"), "condition", {tr("New"), tr("Used"), tr("Worn")},
                                   static_cast<int>(m_start.job.condition),
                                   tr("A worn edge takes more force, and damps chatter at low speed."));
}

void GuidedStart::addCutPage() {
    ValueForm& fields = addPage(tr("What do you cut?"));
    const Job& job = m_start.job;
    if (m_changed) {
        // As the job has it, whatever has become of the table.
        std::erase_if(m_materials, [&](const Material& material) { return material.name == job.material.name; });
        m_materials.insert(m_materials.begin(), job.material);
    }
    QStringList names;
    for (const Material& material : m_materials) names << Wording::line(material.name);
    m_material = fields.addChoice(tr("Material"), "material", names, 0,
                                  tr("Take the nearest. You can add your own under Measure, Materials."));
    m_material->setMaxVisibleItems(20);
    m_width = fields.addNumber(tr("Width of cut"), "cut.radial_depth_mm", m_start.widthMm, Measure::Length,
                               tr("The step-over. For a slot, the diameter."));
    m_width->setPlaceholderText(tr("half the diameter"));
    m_feed = fields.addNumber(tr("Feed per tooth"), "cut.feed_per_tooth_mm", m_start.feedMm, Measure::Length,
                              tr("The chip load that the tool's maker gives."));
    m_direction = fields.addChoice(tr("Direction"), "cut.direction",
                                   {Wording::of(MillingDirection::Up), Wording::of(MillingDirection::Down)},
                                   static_cast<int>(m_start.direction));
    m_surfaceSpeed = fields.addNumber(tr("Highest surface speed"), "job.surface_speed_m_min", job.surfaceSpeedMMin,
                                      Measure::SurfaceSpeed,
                                      tr("What the tool stands in this material. No faster cut is proposed."));
    const QString own = tr("Your own range of speeds, in place of any surface speed.");
    m_slowest = fields.addNumber(tr("Speed from (rpm)"), "job.speed_rpm",
                                 job.speedsRpm ? std::optional(job.speedsRpm->low) : std::nullopt, Measure::Plain, own);
    m_fastest =
        fields.addNumber(tr("Speed to (rpm)"), "fastest",
                         job.speedsRpm ? std::optional(job.speedsRpm->high) : std::nullopt, Measure::Plain, own);
    for (QLineEdit* field : {m_feed, m_surfaceSpeed, m_slowest, m_fastest})
        field->setPlaceholderText(tr("as usual for the material"));
    m_deflection =
        fields.addNumber(tr("Largest deflection (µm)"), "limits.deflection_um", m_start.deflectionUm, Measure::Plain,
                         tr("How far the tool may give. No cut that bends it more is proposed."));
    m_deflection->setPlaceholderText(tr("no limit"));
}

void GuidedStart::addMachinePage() {
    ValueForm& fields = addPage(tr("Which machine?"), "machines");
    const Job& job = m_start.job;
    m_shelves.back().first->setEditText(QString::fromStdString(job.machineName));
    m_speed = fields.addNumber(tr("Highest speed (rpm)"), "range.speed_rpm", job.highestRpm);
    m_taper = AssemblyFields::addTaper(fields, job.assembly.taper);
    m_power = fields.addNumber(tr("Spindle power (kW)"), "limits.power_w", job.powerKw, Measure::Plain,
                               tr("No cut that needs more is proposed."));
    m_torque = fields.addNumber(tr("Spindle torque (N m)"), "limits.torque_n_m", job.torqueNm, Measure::Plain,
                                tr("No cut that needs more is proposed."));
    m_power->setPlaceholderText(tr("no limit"));
    m_torque->setPlaceholderText(tr("as usual for that power"));
    ValueForm::setKey(m_speed, "job.machine.max_rpm");
    ValueForm::setKey(m_power, "job.machine.power_kw");
    ValueForm::setKey(m_torque, "job.machine.torque_n_m");
}

void GuidedStart::addTapPage() {
    ValueForm& fields = addPage(tr("Do you have a tap test?"));
    fields.addRow(
        plainLabel(tr("A tap test is a file from striking the tool with a measuring hammer. You need none: without it, "
                      "a few more test cuts find the same.")));
    auto* none = new QRadioButton(tr("No: start from the tool's dimensions"));
    m_tapped = new QRadioButton(tr("Yes: choose its file"));
    m_tapped->setObjectName("tapped");
    none->setChecked(true);
    fields.addRow(none);
    fields.addRow(m_tapped);
}

Parsed<JobAnswers> GuidedStart::answers() const {
    const double teeth = ValueForm::numberIn(m_teeth);
    requireWithin(teeth, limits::teeth, "tool.teeth");
    if (teeth != std::floor(teeth)) throw InputError("tool.teeth", translate("Engine", "must be a whole number"));
    Parsed<JobAnswers> result;
    Tool& tool = result.value.tool;
    if (m_start.tool.teeth == teeth) tool = m_start.tool;
    tool.diameterMm = ValueForm::numberIn(m_diameter);
    tool.teeth = static_cast<int>(teeth);
    tool.helixDeg = ValueForm::optionalIn(m_helix).value_or(JobAnswers().tool.helixDeg);
    Job& job = result.value.job = {.toolName = m_shelves.front().first->currentText().trimmed().toStdString(),
                                   .assembly = m_assembly->read(*m_taper),
                                   .condition = static_cast<ToolCondition>(m_condition->currentIndex()),
                                   .unevenPitch = m_pitch->currentIndex() == 1,
                                   .highestRpm = limits::speedRpm.high,
                                   .material = m_materials.front(),
                                   .tapTest = m_start.job.tapTest,
                                   .mapDepthMm = m_start.job.mapDepthMm};
    if (job.assembly.taper == m_start.job.assembly.taper) job.assembly.spindleModes = m_start.job.assembly.spindleModes;
    if (m_pages->currentIndex() >= 1) readCutPage(result);
    if (m_pages->currentIndex() < 2) return result;
    job.machineName = m_shelves.back().first->currentText().trimmed().toStdString();
    job.highestRpm = ValueForm::numberIn(m_speed);
    job.powerKw = ValueForm::optionalIn(m_power);
    job.torqueNm = ValueForm::optionalIn(m_torque);
    return result;
}

void GuidedStart::readCutPage(Parsed<JobAnswers>& answers) const {
    JobAnswers& given = answers.value;
    const Parsed<Material> material =
        withCuttingData(m_materials.at(m_material->currentIndex()), MaterialStore::builtIn());
    append(answers.warnings, material.warnings);
    given.job.material = material.value;
    given.direction = static_cast<MillingDirection>(m_direction->currentIndex());
    given.widthMm = ValueForm::optionalIn(m_width);
    given.feedMm = ValueForm::optionalIn(m_feed);
    given.deflectionUm = ValueForm::optionalIn(m_deflection);
    given.job.surfaceSpeedMMin = ValueForm::optionalIn(m_surfaceSpeed);
    if (ValueForm::optionalIn(m_slowest) || ValueForm::optionalIn(m_fastest))
        given.job.speedsRpm = {ValueForm::numberIn(m_slowest), ValueForm::numberIn(m_fastest)};
}

void GuidedStart::goOn() {
    Parsed<JobAnswers> given = answers();
    const Parsed<Project> answered = withAnswers(m_changed.value_or(Project()), given.value);
    if (m_pages->currentIndex() + 1 < m_pages->count()) {
        turnTo(m_pages->currentIndex() + 1);
        append(given.warnings, answered.warnings);
        notice().say(Wording::of(given.warnings), Notice::Tone::Warning);
        return;
    }
    shelve();
    if (!m_changed) {
        finish();
        return;
    }
    validate(answered.value);
    m_project = answered.value;
    accept();
}

void GuidedStart::turnTo(int page) {
    m_pages->setCurrentIndex(page);
    m_back->setEnabled(page > 0);
    m_next->setText(page + 1 < m_pages->count() ? tr("Next")
                    : m_changed                 ? tr("Use these answers")
                                                : tr("Find the first cut"));
    const QWidgetList parts = m_pages->currentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    (*std::ranges::find_if(parts, [](const QWidget* part) { return part->focusPolicy() != Qt::NoFocus; }))->setFocus();
}

void GuidedStart::finish() {
    start([this, given = answers().value](const JobControl& control, const Worker::Post& post) {
        post([this, made = newJob(given, control).value] {
            m_project = made;
            if (m_tapped->isChecked())
                attempt([this] { takeTapTest(); });
            else
                accept();
        });
    });
}

void GuidedStart::takeTapTest() {
    const QStringList paths = askForFiles(this, tr("Import a tap test"), frfFilter());
    if (paths.empty()) return;
    FrfDialog dialog(m_project, paths, this);
    if (dialog.exec() != QDialog::Accepted) return;
    m_project = dialog.outcome();
    accept();
}

void GuidedStart::shelve() const {
    for (const auto& [names, fields] : m_shelves) {
        if (names->currentText().trimmed().isEmpty()) continue;
        QVariantMap saved = QSettings().value(names->objectName()).toMap();
        saved[names->currentText().trimmed()] = fields->values();
        QSettings().setValue(names->objectName(), saved);
    }
}

}  // namespace lobewise
