#include "app/window/dialogs/measurement_choices.h"

#include "widgets/wording.h"

namespace lobewise {

QString frfFilter() {
    return Wording::tr("FRFs and hammer records") + " (*.uff *.unv *.ufb *.frf *.txt *.csv *.mat *.lvm)";
}

QComboBox* addFrfUnits(ValueForm& form) {
    return form.addChoice(
        Wording::tr("Unit"), "--units",
        {Wording::tr("The file's"), "m/N", "mm/N", "µm/N", "in/lbf", "(m/s)/N", "(mm/s)/N", "(m/s²)/N", "g/N", "g/lbf"},
        0, Wording::tr("What the numbers are in. Choose one only if the file does not say, or is wrong."));
}

std::string chosenText(const QComboBox& box) {
    return box.currentIndex() == 0 ? "" : box.currentText().toStdString();
}

QLineEdit* addSampleRate(ValueForm& form) {
    return form.addNumber(Wording::tr("Sample rate (Hz)"), "--sample-rate", {}, Measure::Plain,
                          Wording::tr("Only for a record that has no times."));
}

}  // namespace lobewise
