#include "widgets/milling/assembly_fields.h"

namespace lobewise {

AssemblyFields::AssemblyFields(ValueForm& tool, ValueForm& holder)
    : m_holderForm(holder),
      m_material(tool.addChoice(tr("Kind"), "--tool-material",
                                {tr("Carbide"), tr("High-speed steel"), tr("With inserts")}, 0,
                                tr("A solid end mill, or a steel body with inserts."))),
      m_stickOut(tool.addNumber(tr("Stick-out"), "--stick-out", {}, Measure::Length,
                                tr("From the face of the holder to the tip. It matters most: measure it."))),
      m_flutes(tool.addNumber(tr("Flute length"), "limits.flute_length_mm", {}, Measure::Length,
                              tr("With inserts, the length of their edge. No deeper cut is proposed."))),

      m_neckDiameter(tool.addNumber(tr("Neck diameter"), "job.tool.neck_diameter_mm", {}, Measure::Length,
                                    tr("Of a thinner part between the flutes and the shank."))),
      m_neckLength(tool.addNumber(tr("Neck length"), "job.tool.neck_length_mm", {}, Measure::Length,
                                  tr("From the tip to the top of the neck, also called the reach."))),
      m_shank(holder.addNumber(tr("Shank diameter"), "job.tool.shank_diameter_mm", {}, Measure::Length,
                               tr("Of the tool, where the holder grips it."))),
      m_holder(holder.addChoice(
          tr("Holder"), "job.holder.kind",
          {tr("Usual for the tool"), tr("Collet"), tr("Shrink fit"), tr("Hydraulic"), tr("Side lock"), tr("Arbor")}, 0,
          tr("Usual is a collet chuck, or an arbor for an insert cutter of 40 mm or more."))),
      m_holderDiameter(
          holder.addNumber(tr("Holder diameter"), "--holder-diameter", {}, Measure::Length,
                           tr("Outside, near the tool. It replaces the shape of a holder from CAM by a cylinder."))),
      m_holderLength(holder.addNumber(tr("Holder length"), "--holder-length", {}, Measure::Length,
                                      tr("From the nose of the spindle to the face of the holder."))) {
    for (QLineEdit* field : {m_stickOut, m_flutes}) field->setPlaceholderText(tr("measure it"));
    m_neckDiameter->setPlaceholderText(tr("no neck"));
    holder.kept("holder segments").clear();
    ValueForm::setKey(m_stickOut, "job.tool.stick_out_mm");
    ValueForm::setKey(m_flutes, "job.tool.flute_length_mm");
    ValueForm::setKey(m_holderDiameter, "job.holder.diameter_mm");
    ValueForm::setKey(m_holderLength, "job.holder.length_mm");
}

void AssemblyFields::show(const ToolAssembly& assembly) const {
    m_material->setCurrentIndex(static_cast<int>(assembly.material));
    ValueForm::showNumber(m_stickOut, assembly.stickOutMm);
    ValueForm::showNumber(m_flutes, assembly.fluteLengthMm);
    ValueForm::showNumber(m_holderDiameter, assembly.holderDiameterMm);
    ValueForm::showNumber(m_holderLength, assembly.holderLengthMm);
    ValueForm::showNumber(m_shank, assembly.shankDiameterMm);
    ValueForm::showNumber(m_neckDiameter, assembly.neckDiameterMm);
    ValueForm::showNumber(m_neckLength, assembly.neckLengthMm);
    m_holder->setCurrentIndex(assembly.holder ? 1 + static_cast<int>(*assembly.holder) : 0);
    QVariantList sizes;
    for (const Segment& segment : assembly.holderSegments)
        sizes << segment.lengthMm << segment.lowerMm << segment.upperMm;
    m_holderForm.kept("holder segments") = sizes.empty() ? QVariant() : sizes;
}

void AssemblyFields::showDefaults(const ToolAssembly& assembly, double diameterMm) const {
    ValueForm::showDefault(m_shank, diameterMm);
    ValueForm::showDefault(m_neckLength, assembly.neckDiameterMm ? std::optional(assembly.stickOutMm) : std::nullopt);
    ValueForm::showDefault(m_holderDiameter, assembly.holderMm(diameterMm));
    if (!assembly.holderSegments.empty()) m_holderDiameter->setPlaceholderText(tr("its shape from CAM"));
    ValueForm::showDefault(m_holderLength, ToolAssembly().holderLengthMm);
}

QComboBox* AssemblyFields::addTaper(ValueForm& form, Taper start) {
    return form.addChoice(tr("Spindle taper"), "--taper",
                          {tr("30, HSK 40, R8, Morse or ER"), tr("40, or HSK 63"), tr("50, or HSK 100"), tr("Rigid")},
                          static_cast<int>(start), tr("Stands for how stiff the spindle is, until cuts show it."));
}

ToolAssembly AssemblyFields::read(const QComboBox& taper, double diameterMm) const {
    Profile segments;
    const QVariantList sizes = m_holderForm.kept("holder segments").toList();
    for (int i = 2; i < sizes.size(); i += 3)
        segments.push_back({sizes[i - 2].toDouble(), sizes[i - 1].toDouble(), sizes[i].toDouble()});
    const int holder = m_holder->currentIndex();
    return {ValueForm::numberIn(m_stickOut, diameterMm),
            ValueForm::optionalIn(m_flutes, diameterMm),
            static_cast<ToolMaterial>(m_material->currentIndex()),
            ValueForm::optionalIn(m_shank, diameterMm),
            ValueForm::optionalIn(m_neckDiameter, diameterMm),
            ValueForm::optionalIn(m_neckLength, diameterMm),
            holder > 0 ? std::optional(static_cast<HolderKind>(holder - 1)) : std::nullopt,
            ValueForm::optionalIn(m_holderDiameter),
            ValueForm::optionalIn(m_holderLength).value_or(ToolAssembly().holderLengthMm),
            segments,
            static_cast<Taper>(taper.currentIndex())};
}

}  // namespace lobewise
