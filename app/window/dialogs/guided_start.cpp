#include "app/window/dialogs/guided_start.h"

#include <QPushButton>
#include <QRadioButton>
#include <QSettings>
#include "app/window/dialogs/frf_dialog.h"
#include "app/window/dialogs/material_store.h"
#include "app/window/dialogs/measurement_choices.h"
#include "engine/base/number_text.h"
#include "engine/model/validation.h"
#include "widgets/panels/dialogs.h"
#include "widgets/wording.h"

namespace lobewise {

GuidedStart::GuidedStart(QWidget* parent)
    : JobDialog(tr("Guided start"), {}, parent), m_materials(MaterialStore::load()) {
    addToolPage();
    addCutPage();
    addMachinePage();
    addTapPage();
    addView(m_pages);
    m_back = addButton(tr("Back"), "back", [this] { turnTo(m_pages->currentIndex() - 1); });
    m_next = addButton({}, "next", [this] {
        validate(setup());
        if (m_pages->currentIndex() + 1 < m_pages->count())
            turnTo(m_pages->currentIndex() + 1);
        else
            finish();
    });
    m_next->setDefault(true);
    setStyleSheet(
        "* { font-size: 15px; } QLineEdit, QComboBox, QPushButton, QRadioButton { min-height: 28px; } QPushButton { "
        "padding: 2px 18px; } #heading { font-size: 20px; font-weight: bold; }");
    turnTo(0);
    resize(720, 520);
}

ValueForm& GuidedStart::addPage(const QString& heading, const char* shelf) {
    auto* page = new QWidget;
    auto* fields = new ValueForm(page);
    QLabel* label = plainLabel(tr("Step %1 of 4: %2").arg(m_pages->addWidget(page) + 1).arg(heading));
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
    const double diameterMm = Wording::style().inches ? 12.7 : 12;
    m_diameter = fields.addNumber(tr("Diameter"), "tool.diameter_mm", diameterMm, Measure::Length);
    m_teeth = fields.addNumber(tr("Teeth"), "tool.teeth", 3, Measure::Plain, tr("The number of flutes."));
    m_assembly.emplace(fields, 4 * diameterMm, std::nullopt);
}

void GuidedStart::addCutPage() {
    ValueForm& fields = addPage(tr("What do you cut?"));
    QStringList names;
    for (const Material& material : m_materials) names << Wording::line(material.name);
    m_material = fields.addChoice(tr("Material"), "material", names, 0,
                                  tr("Take the nearest. You can add your own under Measure, Materials."));
    m_width = fields.addNumber(tr("Width of cut"), "cut.radial_depth_mm", {}, Measure::Length,
                               tr("The step-over. For a slot, the diameter."));
    m_width->setPlaceholderText(tr("half the diameter"));
    m_feed = fields.addNumber(tr("Feed per tooth"), "cut.feed_per_tooth_mm", {}, Measure::Length,
                              tr("The chip load that the tool's maker gives."));
    m_feed->setPlaceholderText(tr("0.5 % of the diameter"));
    m_direction = fields.addChoice(tr("Direction"), "cut.direction",
                                   {Wording::of(MillingDirection::Up), Wording::of(MillingDirection::Down)}, 1);
    m_surfaceSpeed =
        fields.addNumber(tr("Highest surface speed"), "limits.surface_speed_m_min", {}, Measure::SurfaceSpeed,
                         tr("What the tool stands in this material. No faster cut is proposed."));
    m_surfaceSpeed->setPlaceholderText(tr("no limit: give one for steel and iron"));
}

void GuidedStart::addMachinePage() {
    ValueForm& fields = addPage(tr("Which machine?"), "machines");
    m_speed = fields.addNumber(tr("Highest speed (rpm)"), "range.speed_rpm", ShopSetup().highestRpm);
    m_taper = AssemblyFields::addTaper(fields);
    m_power = fields.addNumber(tr("Spindle power (kW)"), "limits.power_w", {}, Measure::Plain,
                               tr("No cut that needs more is proposed."));
    m_torque = fields.addNumber(tr("Spindle torque (N m)"), "limits.torque_n_m", {}, Measure::Plain,
                                tr("No cut that needs more is proposed."));
    for (QLineEdit* field : {m_power, m_torque}) field->setPlaceholderText(tr("no limit"));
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

ShopSetup GuidedStart::setup() const {
    const double diameterMm = ValueForm::numberIn(m_diameter);
    const double teeth = ValueForm::numberIn(m_teeth);
    requireWithin(teeth, limits::teeth, "tool.teeth");
    if (teeth != std::floor(teeth)) throw InputError("tool.teeth", translate("Engine", "must be a whole number"));
    ShopSetup given{.assembly = m_assembly->read(diameterMm, *m_taper),
                    .teeth = static_cast<int>(teeth),
                    .engagement = {.radialDepthMm = diameterMm / 2},
                    .material = m_materials.at(m_material->currentIndex())};
    if (m_pages->currentIndex() < 1) return given;
    const double scale = ShownUnits::factor(Measure::Length);
    given.engagement = {
        static_cast<MillingDirection>(m_direction->currentIndex()),
        ValueForm::optionalIn(m_width).value_or(diameterMm / 2),
        ValueForm::optionalIn(m_feed).value_or(roundToDigits(roundToDigits(scale * diameterMm / 200, 2) / scale, 8))};
    given.limits.surfaceSpeedMMin = ValueForm::optionalIn(m_surfaceSpeed);
    if (m_pages->currentIndex() < 2) return given;
    given.highestRpm = ValueForm::numberIn(m_speed);
    given.limits.torqueNm = ValueForm::optionalIn(m_torque);
    if (const std::optional<double> kilowatts = ValueForm::optionalIn(m_power)) given.limits.powerW = 1000 * *kilowatts;
    return given;
}

void GuidedStart::turnTo(int page) {
    m_pages->setCurrentIndex(page);
    m_back->setEnabled(page > 0);
    m_next->setText(page + 1 < m_pages->count() ? tr("Next") : tr("Find the first cut"));
    const QWidgetList parts = m_pages->currentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    (*std::ranges::find_if(parts, [](const QWidget* part) { return part->focusPolicy() != Qt::NoFocus; }))->setFocus();
}

void GuidedStart::finish() {
    shelve();
    const QString tool = m_shelves.front().first->currentText().trimmed();
    const QString name =
        tr("%1 in %2")
            .arg(tool.isEmpty() ? ShownUnits::amount(ValueForm::numberIn(m_diameter), Measure::Length) : tool,
                 m_material->currentText());
    start([this, name, given = setup()](const JobControl& control, const Worker::Post& post) {
        post([this, name, made = firstProject(given, control)] {
            m_project = made;
            m_project.name = name.toStdString();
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
    fitDepthRange(m_project);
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
