#include "engine/model/prior_edits.h"

#include <algorithm>
#include <cmath>
#include <span>
#include "engine/base/input_error.h"
#include "engine/base/normal.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/model/quantity_text.h"

namespace lobewise {
namespace {

constexpr std::array<std::string_view, 3> spreadMarks{"±", "+-", "+/-"};
constexpr std::array<std::string_view, 2> factorMarks{"*", "×"};

/// What follows the mark that the text starts with.
std::optional<std::string> afterMark(std::string_view text, std::span<const std::string_view> marks) {
    text = trimmed(text);
    for (const std::string_view mark : marks) {
        if (text.starts_with(mark)) return std::string(text.substr(mark.size()));
    }
    return std::nullopt;
}

/// Without the digits that arithmetic leaves behind.
Quantity tidied(Quantity quantity) {
    for (double* value : {&quantity.mean, &quantity.sd}) *value = roundToDigits(*value, 10);
    for (std::optional<double>* limit : {&quantity.min, &quantity.max}) {
        if (*limit) *limit = roundToDigits(**limit, 10);
    }
    return quantity;
}

/// The spread of a lognormal or exponential prior is a factor, and that of the others a distance.
Quantity movedTo(Quantity old, double centre) {
    const double from = old.distribution == Distribution::Uniform ? old.nominal() : old.mean;
    const bool byFactor = old.distribution == Distribution::Lognormal || old.distribution == Distribution::Exponential;
    if (byFactor) return old.scaled(centre / from);
    if (old.distribution != Distribution::Uniform) old.mean = centre;
    for (std::optional<double>* limit : {&old.min, &old.max}) {
        // A limit of 0 is one of physics.
        if (*limit && (**limit != 0 || old.distribution == Distribution::Uniform)) **limit += centre - from;
    }
    return old;
}

Quantity withSpread(Quantity old, double sd) {
    if (sd == 0) return Quantity::fixed(old.nominal());
    if (old.distribution == Distribution::Uniform) return Quantity::normal(old.nominal(), sd);
    if (!old.hasSd()) old.distribution = old.uncertain() ? Distribution::Lognormal : Distribution::Normal;
    old.sd = sd;
    return old;
}

/// As if it had no limits.
Quantity throughEnds(Quantity quantity, Interval ends) {
    const double scores = 2 * normalQuantile(0.95);
    if (quantity.distribution == Distribution::Uniform) {
        quantity.min = ends.low - ends.width() / 18;
        quantity.max = ends.high + ends.width() / 18;
    } else if (quantity.distribution == Distribution::Exponential) {
        quantity.mean = -ends.high / std::log(0.05);
    } else {
        const Quantity free =
            quantity.distribution == Distribution::Normal
                ? Quantity::normal((ends.low + ends.high) / 2, ends.width() / scores)
                : Quantity::aboutMedian(std::sqrt(ends.low * ends.high), std::log(ends.high / ends.low) / scores);
        std::tie(quantity.mean, quantity.sd) = std::tie(free.mean, free.sd);
    }
    return quantity;
}

}  // namespace

Quantity editedQuantity(const Quantity& old, std::string_view text,
                        const std::function<double(std::string_view)>& readNumber) {
    if (const std::optional<std::string> value = afterMark(text, std::array<std::string_view, 1>{"="}))
        return Quantity::fixed(trimmed(*value).empty() ? old.nominal() : readNumber(*value));
    if (const std::optional<std::string> factor = afterMark(text, factorMarks))
        return tidied(old.scaled(readTypedNumber(*factor)));
    if (const std::optional<std::string> spread = afterMark(text, spreadMarks)) {
        const double sd = spread->ends_with('%')
                              ? std::abs(old.nominal()) * readTypedNumber(spread->substr(0, spread->size() - 1)) / 100
                              : readNumber(*spread);
        return tidied(withSpread(old, sd));
    }
    const Quantity typed = readQuantity(text, readNumber);
    const bool bare = !typed.uncertain() && std::ranges::none_of(spreadMarks, [&](std::string_view mark) {
        return text.find(mark) != std::string_view::npos;
    });
    // No prior lies around 0, which takes an optional value away.
    return bare && old.uncertain() && (typed.mean != 0 || old.nominal() == 0) ? tidied(movedTo(old, typed.mean))
                                                                              : typed;
}

bool isRelativeEdit(std::string_view text) {
    return trimmed(text) == "=" || afterMark(text, spreadMarks) || afterMark(text, factorMarks);
}

Interval endsOf(const Quantity& quantity, Field field) {
    const TruncatedPrior prior(quantity, fieldInfo(field).bounds);
    return {prior.quantile(0.05), prior.quantile(0.95)};
}

Quantity withEnds(const Quantity& quantity, Field field, Interval ends) {
    Quantity result = throughEnds(quantity, ends);
    if (quantity.distribution != Distribution::Normal) return result;
    // Limits push the ends inwards, so the free ones lie further out, as far as the mean stays within the limits.
    const Interval bounds{quantity.min.value_or(fieldInfo(field).bounds.low),
                          quantity.max.value_or(fieldInfo(field).bounds.high)};
    Interval free = ends;
    for (int round = 0; round < 30 && bounds.contains(result.mean); ++round) {
        const Interval reached = endsOf(result, field);
        free = {free.low + ends.low - reached.low, free.high + ends.high - reached.high};
        if (free.width() <= 0 || !bounds.contains((free.low + free.high) / 2)) break;
        result = throughEnds(quantity, free);
    }
    return result;
}

std::vector<double> densityOf(const Quantity& quantity, Field field, const std::vector<double>& places) {
    const TruncatedPrior prior(quantity, fieldInfo(field).bounds);
    const double step = places.at(1) - places.at(0);
    std::vector<double> values;
    values.reserve(places.size());
    for (const double place : places)
        values.push_back((prior.shareBelow(place + step / 2) - prior.shareBelow(place - step / 2)) / step);
    return values;
}

}  // namespace lobewise
