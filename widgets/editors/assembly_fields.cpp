#include "widgets/editors/assembly_fields.h"

namespace lobewise {

AssemblyFields::AssemblyFields(ValueForm& form, double stickOutMm, std::optional<double> fluteLengthMm)
    : m_stickOut(form.addNumber(tr("Stick-out"), "--stick-out", stickOutMm, Measure::Length,
                                tr("From the face of the holder to the tip. It matters most: measure it."))),
      m_flutes(form.addNumber(tr("Flute length"), "limits.flute_length_mm", fluteLengthMm, Measure::Length,
                              tr("No deeper cut is proposed."))),
      m_material(form.addChoice(tr("Tool material"), "--tool-material", {tr("Carbide"), tr("High-speed steel")})),
      m_holderDiameter(form.addNumber(tr("Holder diameter"), "--holder-diameter", {}, Measure::Length,
                                      tr("Outside, near the tool."))),
      m_holderLength(form.addNumber(tr("Holder length"), "--holder-length", {}, Measure::Length,
                                    tr("From the nose of the spindle to the face of the holder."))) {
    for (QLineEdit* field : {m_flutes, m_holderDiameter, m_holderLength}) field->setPlaceholderText(tr("as usual"));
}

QComboBox* AssemblyFields::addTaper(ValueForm& form) {
    return form.addChoice(
        tr("Spindle taper"), "--taper", {tr("30, or HSK 40"), tr("40, or HSK 63"), tr("50, or HSK 100"), tr("Rigid")},
        static_cast<int>(ToolAssembly().taper), tr("Stands for how stiff the spindle is, until cuts show it."));
}

ToolAssembly AssemblyFields::read(double diameterMm, const QComboBox& taper) const {
    return {diameterMm,
            ValueForm::numberIn(m_stickOut),
            ValueForm::optionalIn(m_flutes),
            static_cast<ToolMaterial>(m_material->currentIndex()),
            ValueForm::optionalIn(m_holderDiameter),
            ValueForm::optionalIn(m_holderLength).value_or(ToolAssembly().holderLengthMm),
            static_cast<Taper>(taper.currentIndex())};
}

}  // namespace lobewise
