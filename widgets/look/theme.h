#pragma once

namespace lobewise {

enum class Theme { System, Light, Dark };

/// For the windows that are made from now on.
void useTheme(Theme theme);
[[nodiscard]] bool isDark();

}  // namespace lobewise
