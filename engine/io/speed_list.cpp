#include "engine/io/speed_list.h"

#include <cmath>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/model/validation.h"

namespace lobewise {

std::vector<double> readSpeedList(const std::string& text, const std::string& place) {
    constexpr double mostItems = 100000;
    std::vector<double> speeds;
    for (const std::string& item : split(text, ',')) {
        std::vector<double> parts = readNumberParts(item, place);
        if (parts.size() == 1) parts = {parts[0], parts[0], 1};
        if (parts.size() != 3 || parts[1] < parts[0] || parts[2] <= 0)
            throw InputError(
                place,
                translate("Engine", "%1 is neither a speed nor an ascending range first:last:step").arg(excerpt(item)));
        requireWithin(parts[0], limits::speedRpm, place);
        const double steps = std::floor((parts[1] - parts[0]) / parts[2] + 1e-9);
        if (steps + static_cast<double>(speeds.size()) >= mostItems)
            throw InputError(place, translate("Engine", "gives more than %1 speeds").arg(mostItems));
        for (int i = 0; i <= static_cast<int>(steps); ++i) speeds.push_back(roundToDigits(parts[0] + i * parts[2], 13));
    }
    return speeds;
}

std::string formatSpeedList(const std::vector<double>& speeds) {
    std::vector<std::string> items;
    for (std::size_t first = 0, end = 0; first < speeds.size(); first = end) {
        const double step = first + 1 < speeds.size() ? roundToDigits(speeds[first + 1] - speeds[first], 9) : 0;
        for (end = first + 1;
             end < speeds.size() &&
             roundToDigits(speeds[first] + static_cast<double>(end - first) * step, 13) == speeds[end];)
            ++end;
        if (end - first < 3) end = first + 1;
        items.push_back(formatNumber(speeds[first], 13));
        if (end - first > 1) items.back() += ":" + formatNumber(speeds[end - 1], 13) + ":" + formatNumber(step, 13);
    }
    return join(items, ",");
}

double readNumberAt(const std::string& text, const std::string& place) {
    if (const std::optional<double> number = parseNumber(trimmed(text))) return *number;
    throw InputError(place, translate("Engine", "%1 is not a number").arg(excerpt(text)));
}

std::vector<double> readNumberParts(const std::string& text, const std::string& place) {
    std::vector<double> numbers;
    for (const std::string& part : split(text, ':')) numbers.push_back(readNumberAt(part, place));
    return numbers;
}

}  // namespace lobewise
