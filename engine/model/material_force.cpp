#include "engine/model/material_force.h"

#include <cmath>

#include "engine/base/number_text.h"
#include "engine/model/field_pairs.h"

namespace lobewise {
namespace {

/// Kienzle's law is fitted to thicker chips than this, and its slope has no bound for thin ones.
constexpr double thinnestChipMm = 0.05;

/// For a material that names none: a median of 200,000 N/m, within a factor of 2.5.
const Quantity usualProcessDamping{Distribution::Lognormal, 300000, 335000};

/// By ToolCondition. A wear land rubs: it damps, and it adds to the force of the edge.
constexpr std::array dampingByWear{0.7, 1.0, 1.5};
constexpr std::array edgeByWear{0.85, 1.0, 1.5};

Quantity roundedTimes(const Quantity& quantity, double factor) {
    if (factor == 1) return quantity;
    Quantity result = quantity.scaled(factor);
    result.mean = roundToDigits(result.mean, 3);
    result.sd = roundToDigits(result.sd, 2);
    return result;
}

FieldSet tangentAt(const Material& material, double chipMm) {
    FieldSet force{material.force.quantities, {}};
    const double exponent = material.chipExponent.value_or(0);
    if (exponent == 0) return force;
    const double thicknessMm = std::max(chipMm, thinnestChipMm);
    const double secant = std::pow(thicknessMm, -exponent);
    for (const auto& [slope, edge] : {std::pair(Field::Ktc, Field::Kte), {Field::Knc, Field::Kne}}) {
        const Quantity whole = quantityOf(material.force, slope);
        if (whole.nominal() <= 0) continue;
        const double given = quantityOf(material.force, edge).nominal();
        force.quantities[edge] = roundedTimes(whole, exponent * secant * thicknessMm + given / whole.nominal());
    }
    for (const Field field : {Field::Ktc, Field::Knc, Field::Ks}) {
        if (force.has(field)) force.quantities[field] = roundedTimes(force.quantities[field], (1 - exponent) * secant);
    }
    return force;
}

}  // namespace

FieldSet forceOf(const Project& project, const Material& material, ToolCondition condition) {
    FieldSet force = tangentAt(material, project.process().meanChipMm(project));
    force.quantities.try_emplace(Field::ProcessDamping, usualProcessDamping);
    const auto wear = static_cast<std::size_t>(condition);
    for (auto& [field, quantity] : force.quantities) {
        if (field == Field::ProcessDamping) quantity = roundedTimes(quantity, dampingByWear.at(wear));
        if (field == Field::Kte || field == Field::Kne) quantity = roundedTimes(quantity, edgeByWear.at(wear));
    }
    // It depends on the cutting speed.
    if (!project.surfaceSpeedMMin(1)) force.quantities.erase(Field::ProcessDamping);
    return project.process().forceOfMaterial(force);
}

void replaceForce(Project& project, const FieldSet& force) {
    project.force.quantities = force.quantities;
    project.meanForces.reset();
    project.memory.forceFrom.reset();
    std::erase_if(project.correlations, [](const Correlation& pair) {
        return std::min(pair.first.mode, pair.second.mode) == ParameterId::force;
    });
}

const Material& mostAlike(const Material& material, std::span<const Material> materials) {
    const auto logForce = [](const Material& of) {
        return std::log(quantityOf(tangentAt(of, 0.1), Field::Ktc).nominal());
    };
    return *std::ranges::min_element(
        materials, {}, [&](const Material& other) { return std::abs(logForce(other) - logForce(material)); });
}

}  // namespace lobewise
