#include "engine/model/field_pairs.h"

#include <cmath>

#include "engine/base/normal.h"
#include "engine/base/number_text.h"

namespace lobewise {
namespace {

struct Pairing {
    Field partner;
    std::array<Field, 2> otherPair;
};

std::optional<Pairing> pairingOf(Field field) {
    using enum Field;
    static constexpr std::array<std::array<Field, 4>, 2> groups{
        {{Ktc, Knc, Ks, Beta}, {Frequency, DampingRatio, Mass, Damping}}};
    for (const std::array<Field, 4>& group : groups) {
        for (std::size_t i = 0; i < group.size(); ++i) {
            if (group[i] == field) return Pairing{group[i ^ 1], {group[i ^ 2], group[i ^ 3]}};
        }
    }
    return std::nullopt;
}

double derive(FieldValues values, Field field) {
    if (std::ranges::find(forceFields, field) != forceFields.end())
        values.completeForce();
    else
        values.completeMode();
    return values[field];
}

}  // namespace

bool isDerived(const FieldSet& set, Field field) {
    return !set.has(field) && pairingOf(field);
}

Quantity quantityOf(const FieldSet& set, Field field) {
    if (!isDerived(set, field)) return set.has(field) ? set.quantities.at(field) : Quantity::fixed(0);
    double variance = 0;
    for (const auto& [given, quantity] : set.quantities) {
        if (!quantity.uncertain()) continue;
        const TruncatedPrior prior(quantity, fieldInfo(given).bounds);
        FieldValues low = set.nominal();
        FieldValues high = low;
        low[given] = prior.quantile(normalCdf(-1));
        high[given] = prior.quantile(normalCdf(1));
        variance += std::pow((derive(high, field) - derive(low, field)) / 2, 2);
    }
    const double value = derive(set.nominal(), field);
    if (variance > 0) return Quantity::normal(roundToDigits(value, 4), roundToDigits(std::sqrt(variance), 2));
    return Quantity::fixed(roundToDigits(value, 5));
}

void setQuantity(FieldSet& set, Field field, const Quantity& quantity) {
    if (const std::optional<Pairing> pairing = pairingOf(field); pairing && !set.has(field)) {
        const Quantity partner = quantityOf(set, pairing->partner);
        for (const Field other : pairing->otherPair) set.quantities.erase(other);
        set.quantities[pairing->partner] = partner;
    }
    set.quantities[field] = quantity;
}

}  // namespace lobewise
