#pragma once

#include "widgets/editors/value_form.h"

namespace lobewise {

// What several dialogs ask about a file of measurements.

[[nodiscard]] QString frfFilter();
QComboBox* addFrfUnits(ValueForm& form);
/// Empty for the first choice, which is the file's own unit.
[[nodiscard]] std::string unitsIn(const QComboBox& box);
QLineEdit* addSampleRate(ValueForm& form);

}  // namespace lobewise
