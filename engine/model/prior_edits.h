#pragma once

#include <functional>
#include <string_view>
#include "engine/model/fields.h"

namespace lobewise {

// The ways in which an engineer changes a prior. Whether the result is valid is left to validate().

/// What typed text makes of `old`. A prior as in readQuantity() replaces it, and so does "= 734" or "734 +- 0", which
/// is exact. A bare number moves its centre, "+- 3%" or "+- 20" sets its spread alone, and "* 1.05" scales it.
[[nodiscard]] Quantity editedQuantity(const Quantity& old, std::string_view text,
                                      const std::function<double(std::string_view)>& readNumber);

/// Whether the text says how to change a value, and so suits any cell.
[[nodiscard]] bool isRelativeEdit(std::string_view text);

/// The values with 5 and 95 % of an uncertain quantity below them.
[[nodiscard]] Interval endsOf(const Quantity& quantity, Field field);

/// The prior of the same kind and limits that has these. An exponential one has only the upper.
[[nodiscard]] Quantity withEnds(const Quantity& quantity, Field field, Interval ends);

/// At evenly spaced places.
[[nodiscard]] std::vector<double> densityOf(const Quantity& quantity, Field field, const std::vector<double>& places);

}  // namespace lobewise
