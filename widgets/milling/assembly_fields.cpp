#include "widgets/milling/assembly_fields.h"

namespace lobewise {

AssemblyFields::AssemblyFields(ValueForm& form, const ToolAssembly& start)
    : m_stickOut(form.addNumber(tr("Stick-out"), "--stick-out", start.stickOutMm, Measure::Length,
                                tr("From the face of the holder to the tip. It matters most: measure it."))),
      m_flutes(form.addNumber(tr("Flute length"), "limits.flute_length_mm", start.fluteLengthMm, Measure::Length,
                              tr("No deeper cut is proposed."))),
      m_material(form.addChoice(tr("Tool material"), "--tool-material", {tr("Carbide"), tr("High-speed steel")},
                                static_cast<int>(start.material))),
      m_holderDiameter(form.addNumber(tr("Holder diameter"), "--holder-diameter", start.holderDiameterMm,
                                      Measure::Length, tr("Outside, near the tool."))),
      m_holderLength(form.addNumber(tr("Holder length"), "--holder-length", start.holderLengthMm, Measure::Length,
                                    tr("From the nose of the spindle to the face of the holder."))) {
    for (QLineEdit* field : {m_flutes, m_holderDiameter, m_holderLength}) field->setPlaceholderText(tr("as usual"));
    ValueForm::setKey(m_stickOut, "job.tool.stick_out_mm");
    ValueForm::setKey(m_flutes, "job.tool.flute_length_mm");
    ValueForm::setKey(m_holderDiameter, "job.holder.diameter_mm");
    ValueForm::setKey(m_holderLength, "job.holder.length_mm");
}

QComboBox* AssemblyFields::addTaper(ValueForm& form, Taper start) {
    return form.addChoice(tr("Spindle taper"), "--taper",
                          {tr("30, or HSK 40"), tr("40, or HSK 63"), tr("50, or HSK 100"), tr("Rigid")},
                          static_cast<int>(start), tr("Stands for how stiff the spindle is, until cuts show it."));
}

ToolAssembly AssemblyFields::read(const QComboBox& taper) const {
    return {ValueForm::numberIn(m_stickOut),
            ValueForm::optionalIn(m_flutes),
            static_cast<ToolMaterial>(m_material->currentIndex()),
            ValueForm::optionalIn(m_holderDiameter),
            ValueForm::optionalIn(m_holderLength).value_or(ToolAssembly().holderLengthMm),
            static_cast<Taper>(taper.currentIndex())};
}

}  // namespace lobewise
