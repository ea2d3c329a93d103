#pragma once

#include "tests/driver/window_driver.h"

namespace lobewise::testing {

// For the open dialog of a job.

using Typed = QList<std::pair<QString, QString>>;

/// As the shop's folder has them.
[[nodiscard]] QVariantMap presetsOn(const std::string& shelf);

/// Types each text into the field of that name, or chooses it in the box.
void fill(const WindowDriver& driver, const Typed& texts);
/// Presses a button that leads to a page, fills that, and saves it.
void fillPage(const WindowDriver& driver, const QString& button, const Typed& texts);

}  // namespace lobewise::testing
