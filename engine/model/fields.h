#pragma once

#include <array>
#include <map>
#include <span>
#include <string>

#include "engine/model/quantity.h"

namespace lobewise {

/// The numbers of the force model and of a mode: all that may have a prior.
enum class Field {
    Ktc,
    Knc,
    Ks,
    Beta,
    Kte,
    Kne,
    ProcessDamping,
    Frequency,
    Stiffness,
    DampingRatio,
    Mass,
    Damping,
    Kfc,
    Angle,
    ShapeScale
};

/// Those that a material may have.
inline constexpr std::array forceFields{Field::Ktc, Field::Knc,           Field::Ks, Field::Beta, Field::Kte,
                                        Field::Kne, Field::ProcessDamping};

struct FieldInfo {
    const char* key;  ///< In the project file; it ends in the unit.
    Interval bounds;  ///< Physical bounds, far outside what any machine shows. They truncate every prior.
};

[[nodiscard]] const FieldInfo& fieldInfo(Field field);

/// One value for each field, in the units of the project file; 0 where a field is not given.
class FieldValues {
public:
    double& operator[](Field field) { return m_values[static_cast<std::size_t>(field)]; }
    double operator[](Field field) const { return m_values[static_cast<std::size_t>(field)]; }

    /// Derives ktc and knc from Ks and beta, or the other way round, whichever pair is given.
    void completeForce();
    /// Derives frequency and damping ratio from mass and damping, or the other way round.
    void completeMode();

private:
    std::array<double, static_cast<std::size_t>(Field::ShapeScale) + 1> m_values{};
};

/// The force model or one mode, as the user gave it.
struct FieldSet {
    std::map<Field, Quantity> quantities;
    std::map<Field, double> references;  ///< Measured values, marked in plots and used for nothing else.

    [[nodiscard]] bool has(Field field) const { return quantities.contains(field); }
    [[nodiscard]] FieldValues nominal() const;
    bool operator==(const FieldSet&) const = default;
};

/// One number of a project's force model or modal table.
struct ParameterId {
    static constexpr int force = -1;

    int mode = force;  ///< The index of a mode, or `force`.
    Field field = Field::Ktc;

    /// Its name in files and on the command line: "force.ks_n_mm2", "modes.0.frequency_hz".
    [[nodiscard]] std::string path() const;
    [[nodiscard]] static std::optional<ParameterId> fromPath(const std::string& path);
    bool operator==(const ParameterId&) const = default;
};

}  // namespace lobewise
