#pragma once

#include <QString>
#include "widgets/look/theme.h"

namespace lobewise {

/// How the user wants all projects shown.
struct Preferences {
    QString language;  ///< Empty for the system's.
    bool inches = false;
    Theme theme = Theme::System;

    /// At first, inches where the system's locale has them.
    [[nodiscard]] static Preferences load();
    void save() const;
    /// For the windows that are made from now on.
    void apply() const;
};

}  // namespace lobewise
