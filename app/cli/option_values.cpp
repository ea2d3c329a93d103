#include "app/cli/option_values.h"

#include <charconv>
#include <cmath>

#include "engine/base/number_text.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

constexpr double mostItems = 100000;

std::vector<double> partsOf(const std::string& option, const std::string& item) {
    std::vector<double> numbers;
    for (const std::string& part : split(item, ':')) numbers.push_back(numberOption(option, part));
    return numbers;
}

}  // namespace

double numberOption(const std::string& option, const std::string& text) {
    if (const std::optional<double> value = parseNumber(trimmed(text))) return *value;
    throw InputError(option, translate("Engine", "%1 is not a number").arg(excerpt(text)));
}

std::uint64_t countOption(const std::string& option, const std::string& text, std::uint64_t least, std::uint64_t most) {
    std::uint64_t value = 0;
    const std::from_chars_result result = std::from_chars(text.data(), text.data() + text.size(), value);
    if (result.ec != std::errc() || result.ptr != text.data() + text.size() || value < least || value > most)
        throw InputError(option, translate("Engine", "must be a whole number from %1 to %2, not %3")
                                     .arg(std::to_string(least))
                                     .arg(std::to_string(most))
                                     .arg(excerpt(text)));
    return value;
}

std::vector<double> speedsOption(const std::string& option, const std::string& text) {
    std::vector<double> speeds;
    for (const std::string& item : split(text, ',')) {
        std::vector<double> parts = partsOf(option, item);
        if (parts.size() == 1) parts = {parts[0], parts[0], 1};
        if (parts.size() != 3 || parts[1] < parts[0] || parts[2] <= 0)
            throw InputError(
                option,
                translate("Engine", "%1 is neither a speed nor an ascending range first:last:step").arg(excerpt(item)));
        requireWithin(parts[0], limits::speedRpm, option);
        const double steps = std::floor((parts[1] - parts[0]) / parts[2] + 1e-9);
        if (steps + static_cast<double>(speeds.size()) >= mostItems)
            throw InputError(option, translate("Engine", "gives more than %1 speeds").arg(mostItems));
        for (int i = 0; i <= static_cast<int>(steps); ++i) speeds.push_back(roundToDigits(parts[0] + i * parts[2], 13));
    }
    return speeds;
}

std::vector<CutPoint> pointsOption(const std::string& option, const std::string& text) {
    std::vector<CutPoint> points;
    for (const std::string& item : split(text, ',')) {
        const std::vector<double> parts = partsOf(option, item);
        if (parts.size() != 2)
            throw InputError(option, translate("Engine", "must be RPM:MM, such as 4500:6, not %1").arg(excerpt(item)));
        points.push_back({parts[0], parts[1]});
    }
    return points;
}

InputError notOffered(const std::string& option, const std::string& offered, const std::string& text) {
    return {option, translate("Engine", "this version offers %1, not %2").arg(offered).arg(excerpt(text))};
}

}  // namespace lobewise
