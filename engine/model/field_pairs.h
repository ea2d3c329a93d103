#pragma once

#include "engine/model/fields.h"

// The force model and a mode can each be given by one of two pairs of numbers; the other pair follows.

namespace lobewise {

/// Whether the field belongs to the pair that this set does not give.
[[nodiscard]] bool isDerived(const FieldSet& set, Field field);

/// The quantity as given; 0 if it is optional and absent; and if it is derived, its value and its spread to first
/// order, rounded for reading.
[[nodiscard]] Quantity quantityOf(const FieldSet& set, Field field);

/// Setting a derived field changes over to its pair, whose other field takes what quantityOf() gave.
void setQuantity(FieldSet& set, Field field, const Quantity& quantity);

}  // namespace lobewise
