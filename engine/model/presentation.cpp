#include "engine/model/presentation.h"

#include <algorithm>

namespace lobewise {

FigureSettings FigureSettings::over(FigureSettings base) const {
    const auto take = [&](auto member) {
        if ((this->*member).has_value()) base.*member = this->*member;
    };
    for (const auto& [key, member] : figureNumberKeys) take(member);
    for (const auto& [key, member] : figureTextKeys) take(member);
    for (const auto& [key, member] : figureFlagKeys) take(member);
    take(&FigureSettings::legend);
    take(&FigureSettings::hidden);
    return base;
}

FigureSettings settingsOf(const std::vector<FigureSettings>& figures, const std::string& kind) {
    const auto found = std::ranges::find(figures, kind, &FigureSettings::kind);
    return found != figures.end() ? *found : FigureSettings{kind};
}

void remember(std::vector<FigureSettings>& figures, const FigureSettings& settings) {
    const auto found = std::ranges::find(figures, settings.kind, &FigureSettings::kind);
    (found != figures.end() ? *found : figures.emplace_back()) = settings;
}

}  // namespace lobewise
