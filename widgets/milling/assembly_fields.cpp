#include "widgets/milling/assembly_fields.h"

namespace lobewise {

AssemblyFields::AssemblyFields(ValueForm& tool, ValueForm& holder)
    : m_material(tool.addChoice(tr("Kind"), "--tool-material",
                                {tr("Carbide"), tr("High-speed steel"), tr("With inserts")}, 0,
                                tr("A solid end mill, or a steel body with square-shoulder inserts."))),
      m_stickOut(tool.addNumber(tr("Stick-out"), "--stick-out", {}, Measure::Length,
                                tr("From the face of the holder to the tip. It matters most: measure it."))),
      m_flutes(tool.addNumber(tr("Flute length"), "limits.flute_length_mm", {}, Measure::Length,
                              tr("With inserts, the length of their edge. No deeper cut is proposed."))),
      m_holderDiameter(holder.addNumber(tr("Holder diameter"), "--holder-diameter", {}, Measure::Length,
                                        tr("Outside, near the tool."))),
      m_holderLength(holder.addNumber(tr("Holder length"), "--holder-length", {}, Measure::Length,
                                      tr("From the nose of the spindle to the face of the holder."))) {
    m_stickOut->setPlaceholderText(tr("measure it"));
    for (QLineEdit* field : {m_flutes, m_holderDiameter, m_holderLength}) field->setPlaceholderText(tr("as usual"));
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
}

QComboBox* AssemblyFields::addTaper(ValueForm& form, Taper start) {
    return form.addChoice(tr("Spindle taper"), "--taper",
                          {tr("30, or HSK 40"), tr("40, or HSK 63"), tr("50, or HSK 100"), tr("Rigid")},
                          static_cast<int>(start), tr("Stands for how stiff the spindle is, until cuts show it."));
}

ToolAssembly AssemblyFields::read(const QComboBox& taper, double diameterMm) const {
    return {ValueForm::numberIn(m_stickOut, diameterMm),
            ValueForm::optionalIn(m_flutes, diameterMm),
            static_cast<ToolMaterial>(m_material->currentIndex()),
            ValueForm::optionalIn(m_holderDiameter),
            ValueForm::optionalIn(m_holderLength).value_or(ToolAssembly().holderLengthMm),
            static_cast<Taper>(taper.currentIndex())};
}

}  // namespace lobewise
