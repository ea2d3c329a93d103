#include "app/window/milling/milling_job_form.h"

#include <cmath>

#include "app/window/milling/cam_dialogs.h"
#include "engine/milling/model/cutting_data.h"
#include "engine/model/validation.h"
#include "widgets/typed_amount.h"
#include "widgets/wording.h"

namespace lobewise {

MillingJobForm::MillingJobForm(const JobFields& fields)
    : m_fields(fields),
      m_diameter(
          fields.tool.addNumber(tr("Diameter"), "tool.diameter_mm", {}, Measure::Length, tr("Of the cutting edges."))),
      m_teeth(
          fields.tool.addNumber(tr("Teeth"), "tool.teeth", {}, Measure::Plain, tr("The number of flutes or inserts."))),
      m_assembly(fields.tool, fields.holder),
      m_corner(fields.tip.addNumber(tr("Corner radius"), "tool.corner_radius_mm", {}, Measure::Length,
                                    tr("Empty for a sharp corner, and 50 % for a ball."))),
      m_lead(fields.tip.addNumber(
          tr("Lead angle (°)"), "tool.lead_angle_deg", {}, Measure::Plain,
          tr("Of the edge against the floor: 90 for a square shoulder, and often 45 in a face mill."))),
      m_helix(fields.holder.addNumber(
          tr("Helix (°)"), "tool.helix_deg", {}, Measure::Plain,
          tr("How steeply the flutes wind, or the inserts lean. Empty for 30, and with inserts for 10."))),
      m_pitch(
          fields.holder.addChoice(tr("Pitch"), "pitch", {tr("Even"), tr("Uneven")}, 0,
                                  tr("Uneven is also sold as variable pitch. Known angles go into the full view."))),
      m_taper(AssemblyFields::addTaper(fields.machine, ToolAssembly().taper)),
      m_part(fields.part[0]->addChoice(tr("The part is"), "job.part.kind",
                                       {tr("Solid"), tr("A thin wall"), tr("Loosely held")}, 0,
                                       tr("A wall or a loose part chatters long before the tool does."))),
      m_wall{fields.part[1]->addNumber(tr("Wall thickness"), "job.part.thickness_mm", {}, Measure::Length,
                                       tr("That which the cut leaves.")),
             fields.part[2]->addNumber(tr("Wall height"), "job.part.height_mm", {}, Measure::Length,
                                       tr("From its foot, or from the jaws, to its free top.")),
             fields.part[3]->addNumber(tr("Wall length"), "job.part.length_mm", {}, Measure::Length,
                                       tr("Along the feed."))},
      m_fixed(fields.cut.addChoice(tr("The part fixes"), "fixed",
                                   {tr("Nothing"), tr("The width"), tr("The depth"), tr("Both: finishing")}, 0,
                                   tr("Lobewise chooses the rest. A free width often removes several times as much."))),
      m_depth(fields.cut.addNumber(tr("Depth of cut"), "plan.depth_mm", {}, Measure::Length,
                                   tr("Along the tool: a length, or a share of the diameter."))),
      m_width(fields.cut.addNumber(tr("Width of cut"), "cut.radial_depth_mm", {}, Measure::Length,
                                   tr("The step-over: a length, or a share of the diameter. A slot is 100 %."))),
      m_direction(fields.cut.addChoice(
          tr("Direction"), "cut.direction", {Wording::of(MillingDirection::Up), Wording::of(MillingDirection::Down)},
          static_cast<int>(m_shown.direction), tr("In climb milling, each tooth enters where the chip is thickest."))),
      m_feed(fields.more.addNumber(tr("Feed per tooth"), "cut.feed_per_tooth_mm", {}, Measure::Length,
                                   tr("The chip load that the tool's maker gives."))),
      m_tolerance(fields.cut.addNumber(tr("Tolerance ±"), "plan.tolerance_um", {}, Measure::Deflection,
                                       tr("Of the finished wall, on either side."))),
      m_roughness(fields.more.addNumber(tr("Roughness Ra"), "plan.roughness_um", {}, Measure::Deflection,
                                        tr("In finishing, the feed marks stay below it."))) {
    fields.tool.setDiameterField(m_diameter);
    fields.tip.setDiameterField(m_diameter);
    m_part->setMinimumContentsLength(10);
    // The width of a cut along a wall is the stock that is left on it.
    QObject::connect(m_part, &QComboBox::currentIndexChanged, m_part, [this](int kind) {
        if (kind == static_cast<int>(PartKind::Wall) && m_fixed->currentIndex() != static_cast<int>(Fixed::Finish))
            m_fixed->setCurrentIndex(static_cast<int>(Fixed::Width));
        showRows();
    });
    QObject::connect(m_fixed, &QComboBox::currentIndexChanged, m_fixed, [this] { showRows(); });
    showRows();
}

QStringList MillingJobForm::machineKinds() const {
    return {tr("Machining centre"), tr("Toolroom or knee mill"), tr("Benchtop mill"),
            tr("Router"),           tr("Desktop router"),        tr("Robot")};
}

void MillingJobForm::showMachine(const MachinePreset& preset) {
    m_taper->setCurrentIndex(static_cast<int>(NamedTaper::of(preset.taper).value().taper));
}

void MillingJobForm::showRows() {
    for (std::size_t i = 0; i < m_wall.size(); ++i)
        m_fields.part.at(i + 1)->setRowVisible(0, m_part->currentIndex() == static_cast<int>(PartKind::Wall));
    const auto fixed = static_cast<Fixed>(m_fixed->currentIndex());
    m_fields.cut.setRowVisible(m_width, fixed == Fixed::Width || fixed == Fixed::Finish);
    m_fields.cut.setRowVisible(m_depth, fixed >= Fixed::Depth);
    m_fields.cut.setRowVisible(m_tolerance, fixed == Fixed::Finish);
    m_fields.more.setRowVisible(m_roughness, fixed == Fixed::Finish);
}

std::optional<ImportedTool> MillingJobForm::importTool(QWidget& window, bool touch,
                                                       const std::function<void()>& clear) {
    CamImportDialog dialog(window, touch);
    if (dialog.exec() != QDialog::Accepted) return std::nullopt;
    const CamTool& tool = *dialog.tool();
    clear();
    ValueForm::showNumber(m_diameter, tool.diameterMm);
    ValueForm::showNumber(m_teeth, tool.teeth);
    m_assembly.show(tool.fitted({}));
    showShape(tool.shaped({tool.diameterMm.value_or(0)}));
    auto* stickOut = m_fields.tool.parentWidget()->findChild<QLineEdit*>("--stick-out");
    ValueForm::showNumber(stickOut, tool.stickOutMm);

    QStringList missing;
    if (!tool.teeth) missing << tr("Teeth");
    if (!tool.material) missing << AssemblyFields::tr("Kind");
    if (!tool.stickOutMm) missing << AssemblyFields::tr("Stick-out");
    if (!tool.fluteLengthMm) missing << AssemblyFields::tr("Flute length");
    QStringList remarks;
    if (!missing.empty()) remarks << tr("Not in the library, so please fill in: %1.").arg(missing.join(", "));
    if (tool.stickOutMm) remarks << Wording::of(tool.stickOutDoubt());

    return ImportedTool{QString::fromStdString(tool.name), remarks.join(" "), tool.stickOutMm ? stickOut : nullptr};
}

void MillingJobForm::showShape(const Tool& tool) {
    ValueForm::showNumber(m_corner, tool.cornerRadiusMm > 0 ? std::optional(tool.cornerRadiusMm) : std::nullopt);
    ValueForm::showNumber(m_lead, tool.leadAngleDeg < 90 ? std::optional(tool.leadAngleDeg) : std::nullopt);
}

void MillingJobForm::show(const Project& project) {
    m_shown = JobAnswers::of(project);
    ValueForm::showNumber(m_diameter, m_shown.tool.diameterMm);
    ValueForm::showNumber(m_teeth, m_shown.tool.teeth);
    m_assembly.show(m_shown.job.assembly);
    showShape(m_shown.tool);
    ValueForm::showNumber(m_helix, m_shown.tool.helixDeg);
    m_pitch->setCurrentIndex(m_shown.job.unevenPitch ? 1 : 0);
    m_taper->setCurrentIndex(static_cast<int>(m_shown.job.assembly.taper));
    const auto& [part, wall] = m_shown.job.part;
    m_part->setCurrentIndex(static_cast<int>(part));
    for (std::size_t i = 0; const double mm : {wall.thicknessMm, wall.heightMm, wall.lengthMm})
        ValueForm::showNumber(m_wall.at(i++), mm > 0 ? std::optional(mm) : std::nullopt);
    m_fixed->setCurrentIndex(static_cast<int>(project.plan.toleranceUm      ? Fixed::Finish
                                              : project.plan.depthMm        ? Fixed::Depth
                                              : project.plan.varied().width ? Fixed::Nothing
                                                                            : Fixed::Width));
    ValueForm::showNumber(m_depth, project.plan.depthMm);
    ValueForm::showNumber(m_tolerance, project.plan.toleranceUm);
    ValueForm::showNumber(m_roughness, project.plan.roughnessUm);
    ValueForm::showNumber(m_width, m_shown.widthMm);
    if (!m_shown.widthMm && m_shown.job.widthShare)
        m_width->setText(Wording::number(100 * *m_shown.job.widthShare, 8) + " %");
    m_direction->setCurrentIndex(static_cast<int>(m_shown.direction));
    ValueForm::showNumber(m_feed, m_shown.feedMm);
}

void MillingJobForm::showDefaults(const Project& project, bool whole) {
    const ToolAssembly& assembly = jobOf(project)->assembly;
    m_assembly.showDefaults(assembly, millingOf(project).tool.diameterMm);
    ValueForm::showDefault(m_helix, usualHelixDeg(assembly.material));
    ValueForm::showDefault(m_corner, 0);
    ValueForm::showDefault(m_lead, 90);
    if (!whole) return;
    ValueForm::showDefault(m_width, project.engagement().radialDepthMm);
    ValueForm::showDefault(m_feed, usualFeedMm(project));
}

void MillingJobForm::requireWholeTool() const {
    if (!readTool({}).job.assembly.fluteLengthMm)
        throw InputError("job.tool.flute_length_mm",
                         translate("Engine", "is needed, since no deeper cut is proposed. Measure it."));
}

Project MillingJobForm::toolAlone(const JobBasics& basics) const {
    return withAnswers({}, readTool(basics)).value;
}

Parsed<Project> MillingJobForm::answered(const Project& project, const JobBasics& basics,
                                         std::optional<double> deflectionUm) const {
    JobAnswers answers = readTool(basics);
    answers.direction = static_cast<MillingDirection>(m_direction->currentIndex());
    if (TypedAmount(m_width->text(), Measure::Length, {}).isShare())
        answers.job.widthShare = ValueForm::numberIn(m_width, 1.0);
    else
        answers.widthMm = ValueForm::optionalIn(m_width);
    answers.job.part.kind = static_cast<PartKind>(m_part->currentIndex());
    if (answers.job.part.kind == PartKind::Wall)
        answers.job.part.wall = {ValueForm::numberIn(m_wall[0]), ValueForm::numberIn(m_wall[1]),
                                 ValueForm::numberIn(m_wall[2])};
    answers.feedMm = ValueForm::optionalIn(m_feed);
    answers.deflectionUm = deflectionUm;
    Project planned = project;
    PlanSettings& plan = planned.plan;
    const auto fixed = static_cast<Fixed>(m_fixed->currentIndex());
    plan.toleranceUm = fixed == Fixed::Finish ? std::optional(ValueForm::numberIn(m_tolerance)) : std::nullopt;
    plan.roughnessUm = fixed == Fixed::Finish ? ValueForm::optionalIn(m_roughness) : std::nullopt;
    plan.depthMm =
        fixed >= Fixed::Depth ? std::optional(ValueForm::numberIn(m_depth, answers.tool.diameterMm)) : std::nullopt;
    requireWithin(plan.depthMm.value_or(limits::depthMm.low),
                  {limits::depthMm.low, answers.job.assembly.flutesMm(answers.tool.diameterMm)}, "plan.depth_mm");
    // A feed that was typed is meant.
    if (const bool free = fixed == Fixed::Nothing || fixed == Fixed::Depth;
        project.job() == nullptr || free != plan.varied().width)
        plan.vary = {free, free && !answers.feedMm, false};
    return withAnswers(planned, answers);
}

JobAnswers MillingJobForm::readTool(const JobBasics& basics) const {
    const double diameterMm = ValueForm::numberIn(m_diameter);
    const double teeth = ValueForm::numberIn(m_teeth);
    requireWithin(teeth, limits::teeth, "tool.teeth");
    if (teeth != std::floor(teeth)) throw InputError("tool.teeth", translate("Engine", "must be a whole number"));

    JobAnswers answers{.job = {basics, m_assembly.read(*m_taper, diameterMm), m_pitch->currentIndex() == 1}};
    const double helixDeg = ValueForm::optionalIn(m_helix).value_or(usualHelixDeg(answers.job.assembly.material));
    // Runout, pitch angles and a measured spindle have no field here. They stay with a tool or a machine that is only
    // renamed or corrected, and go if it is both.
    const Job& old = m_shown.job;
    const ToolAssembly& assembly = answers.job.assembly;
    const bool sameSize = diameterMm == m_shown.tool.diameterMm && assembly.stickOutMm == old.assembly.stickOutMm;
    if (m_shown.tool.teeth == teeth && (basics.toolName == old.toolName || sameSize)) answers.tool = m_shown.tool;
    if (assembly.taper == old.assembly.taper &&
        (basics.machine.name == old.machine.name || basics.machine.highestRpm == old.machine.highestRpm))
        answers.job.assembly.spindleModes = old.assembly.spindleModes;
    answers.tool.diameterMm = diameterMm;
    answers.tool.teeth = static_cast<int>(teeth);
    answers.tool.helixDeg = helixDeg;
    answers.tool.cornerRadiusMm = ValueForm::optionalIn(m_corner, diameterMm).value_or(0);
    answers.tool.leadAngleDeg = ValueForm::optionalIn(m_lead).value_or(90);
    return answers;
}

}  // namespace lobewise
