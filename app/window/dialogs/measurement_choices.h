#pragma once

#include "widgets/editors/value_form.h"

namespace lobewise {

// What several dialogs ask about a file of measurements.

[[nodiscard]] QString frfFilter();
QComboBox* addFrfUnits(ValueForm& form);
/// Empty for the first choice, which leaves the matter to the file.
[[nodiscard]] std::string chosenText(const QComboBox& box);
QLineEdit* addSampleRate(ValueForm& form);

}  // namespace lobewise
