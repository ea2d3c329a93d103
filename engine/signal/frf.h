#pragma once

#include <complex>
#include <optional>
#include <string>
#include <vector>

#include "engine/base/message.h"
#include "engine/model/names.h"

namespace lobewise {

enum class FrfKind { Receptance, Mobility, Accelerance, Unknown };

template <>
struct Names<FrfKind> {
    static constexpr std::array words{"receptance", "mobility", "accelerance", "unknown"};
};

struct FrfUnit {
    FrfKind kind = FrfKind::Unknown;
    std::optional<double> factor;  ///< Into SI. A file may give the kind without it.
};

/// "m/N", "(m/s)/N", "g/lbf", "(1/N)*(m/s²)" and the like. Unknown for anything else.
[[nodiscard]] FrfUnit frfUnitOf(std::string_view text);
/// For a displacement, a velocity or an acceleration.
[[nodiscard]] FrfUnit motionUnitOf(std::string_view text);
[[nodiscard]] std::optional<double> metresIn(std::string_view unit);
[[nodiscard]] std::optional<double> newtonsIn(std::string_view unit);

/// A frequency response function, as stored.
struct Frf {
    std::string name;
    std::vector<double> frequenciesHz;  ///< Ascending.
    std::vector<std::complex<double>> values;
    FrfUnit unit;
    std::vector<double> coherence;  ///< Empty, or one for each value.
    bool hasPhase = true;
};

/// In m/N, without 0 Hz, and with the sign of a driving point. Throws an InputError if the unit is in doubt.
[[nodiscard]] Parsed<Frf> receptanceOf(const Frf& frf);

}  // namespace lobewise
