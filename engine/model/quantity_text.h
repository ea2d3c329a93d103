#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "engine/base/typed_number.h"
#include "engine/model/quantity.h"

// A value or a prior on one line, as in a field or a cell:
//
//     734      734 ± 83      734 +- 10%      734 ± 83 lognormal      75000 exponential      600 .. 900
//
// "min A" and "max B" may follow any prior but a uniform one.

namespace lobewise {

[[nodiscard]] std::string formatQuantity(const Quantity& quantity);

/// Throws an InputError without a place. Whether the prior is a valid one is left to validate().
[[nodiscard]] Quantity readQuantity(
    std::string_view text, const std::function<double(std::string_view)>& readNumber = [](std::string_view part) {
        return readTypedNumber(part);
    });

}  // namespace lobewise
