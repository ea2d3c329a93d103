#pragma once

namespace lobewise {

enum class Theme { System, Light, Dark };

/// For all windows. Figures stay on white, as they are printed.
void useTheme(Theme theme);

}  // namespace lobewise
