#include "engine/model/quantity_text.h"

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/model/names.h"

namespace lobewise {
namespace {

/// Cuts `text` short at `mark`, and returns what followed it.
std::optional<std::string> cutAt(std::string& text, std::string_view mark) {
    const std::size_t at = text.find(mark);
    if (at == std::string::npos) return std::nullopt;
    std::string tail(trimmed(std::string_view(text).substr(at + mark.size())));
    text.resize(at);
    return tail;
}

}  // namespace

std::string formatQuantity(const Quantity& quantity) {
    if (quantity.distribution == Distribution::Uniform)
        return formatNumber(quantity.min.value_or(0)) + " .. " + formatNumber(quantity.max.value_or(0));
    std::string text = formatNumber(quantity.mean);
    if (quantity.hasSd()) text += " ± " + formatNumber(quantity.sd);
    if (quantity.uncertain() && quantity.distribution != Distribution::Normal)
        text += std::string(" ") + nameOf(quantity.distribution);
    if (quantity.min) text += " min " + formatNumber(*quantity.min);
    if (quantity.max) text += " max " + formatNumber(*quantity.max);
    return text;
}

Quantity readQuantity(std::string_view text, const std::function<double(std::string_view)>& readNumber) {
    std::string rest = replaced(replaced(lowerAscii(text), "+/-", "±"), "+-", "±");
    if (const std::optional<std::string> high = cutAt(rest, ".."))
        return {.distribution = Distribution::Uniform, .min = readNumber(rest), .max = readNumber(*high)};

    const auto malformed = [&] {
        return InputError(
            {}, translate("Engine", "%1 is neither a value nor a prior such as 734 +- 83, 734 +- 10% or 600 .. 900")
                    .arg(excerpt(text)));
    };
    Quantity quantity;
    if (const std::optional<std::string> max = cutAt(rest, " max")) quantity.max = readNumber(*max);
    if (const std::optional<std::string> min = cutAt(rest, " min")) quantity.min = readNumber(*min);
    for (const Distribution named : {Distribution::Lognormal, Distribution::Normal, Distribution::Exponential}) {
        const std::optional<std::string> tail = cutAt(rest, nameOf(named));
        if (tail && (!tail->empty() || quantity.uncertain())) throw malformed();
        if (tail) quantity.distribution = named;
    }
    const std::optional<std::string> spread = cutAt(rest, "±");
    quantity.mean = readNumber(rest);
    if (spread) {
        // In "3 % ± 0.5 %" the per cent is the unit of both numbers.
        const bool relative = spread->ends_with('%') && rest.find('%') == std::string::npos;
        quantity.sd =
            relative ? roundToDigits(quantity.mean * readTypedNumber(spread->substr(0, spread->size() - 1)) / 100, 12)
                     : readNumber(*spread);
        if (!quantity.uncertain() && quantity.sd != 0) quantity.distribution = Distribution::Normal;
    }
    const bool limited = quantity.min || quantity.max;
    if (quantity.uncertain() ? quantity.hasSd() != spread.has_value() : limited) throw malformed();
    return quantity;
}

}  // namespace lobewise
