#include "engine/model/fields.h"

#include <cmath>

#include "engine/model/units.h"

namespace lobewise {

const FieldInfo& fieldInfo(Field field) {
    static constexpr std::array<FieldInfo, 15> table{{
        {"ktc_n_mm2", {0.01, 1e5}},
        {"knc_n_mm2", {0, 1e5}},
        {"ks_n_mm2", {0.01, 2e5}},
        {"beta_deg", {0.01, 90}},
        {"kte_n_mm", {0, 1e4}},
        {"kne_n_mm", {0, 1e4}},
        {"process_damping_n_m", {0, 1e9}},
        {"frequency_hz", {0.1, 1e5}},
        {"stiffness_n_um", {1e-4, 1e6}},
        {"damping_ratio", {1e-5, 0.99}},
        {"mass_kg", {1e-7, 1e6}},
        {"damping_n_s_m", {1e-6, 1e9}},
        {"kfc_n_mm2", {0, 1e5}},
        {"angle_deg", {-360, 360}},
        {"shape_scale", {1e-3, 1e3}},
    }};
    return table[static_cast<std::size_t>(field)];
}

void FieldValues::completeForce() {
    FieldValues& v = *this;
    if (v[Field::Ks] > 0) {
        v[Field::Ktc] = v[Field::Ks] * std::sin(v[Field::Beta] * units::degree);
        v[Field::Knc] = v[Field::Ks] * std::cos(v[Field::Beta] * units::degree);
    } else {
        v[Field::Ks] = std::hypot(v[Field::Ktc], v[Field::Knc]);
        v[Field::Beta] = std::atan2(v[Field::Ktc], v[Field::Knc]) / units::degree;
    }
}

void FieldValues::completeMode() {
    FieldValues& v = *this;
    const double stiffness = v[Field::Stiffness] * units::nPerUm;
    if (v[Field::Mass] > 0) {
        v[Field::Frequency] = std::sqrt(stiffness / v[Field::Mass]) / units::turn;
        v[Field::DampingRatio] = v[Field::Damping] / (2 * std::sqrt(stiffness * v[Field::Mass]));
    } else {
        v[Field::Mass] = stiffness / std::pow(units::turn * v[Field::Frequency], 2);
        v[Field::Damping] = 2 * v[Field::DampingRatio] * std::sqrt(stiffness * v[Field::Mass]);
    }
}

FieldValues FieldSet::nominal() const {
    FieldValues values;
    values[Field::ShapeScale] = 1;
    // Process damping is known to a factor of several, and the mean of such a prior would promise too high a limit.
    for (const auto& [field, quantity] : quantities)
        values[field] = field == Field::ProcessDamping ? quantity.median() : quantity.nominal();
    return values;
}

}  // namespace lobewise
