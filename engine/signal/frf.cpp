#include "engine/signal/frf.h"

#include <map>

#include "engine/base/input_error.h"
#include "engine/base/statistics.h"
#include "engine/base/text.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

std::string bareUnit(std::string_view text) {
    std::string unit = lowerAscii(text);
    for (const auto& [from, to] : {std::pair("Â", ""),
                                   {"²", "2"},
                                   {"µ", "u"},
                                   {"μ", "u"},
                                   {"sec", "s"},
                                   {"/s/s", "/s2"},
                                   {"newtons", "n"},
                                   {"newton", "n"},
                                   {"inch", "in"},
                                   {"micron", "um"}})
        unit = replaced(unit, from, to);
    std::erase_if(unit, [](char letter) { return std::string_view(" ()[]^*").find(letter) != std::string_view::npos; });
    return unit;
}

/// Near its modes, the imaginary part of a driving point is negative and its curve turns clockwise.
void rightSign(Parsed<Frf>& frf) {
    std::vector<std::complex<double>>& values = frf.value.values;
    double imaginary = 0;
    double turning = 0;
    // As mobility, in which neither the drift at low frequencies nor the noise at high ones outweighs the modes.
    for (std::size_t i = values.size() / 50 + 1; i < values.size(); ++i) {
        const double weight = std::pow(frf.value.frequenciesHz[i], 2);
        imaginary += weight * values[i].imag() * std::abs(values[i]);
        turning += weight * (std::conj(values[i - 1]) * values[i]).imag();
    }
    const bool conjugate = turning > 0 && imaginary > 0;
    if (imaginary <= 0) return;
    for (std::complex<double>& value : values) value = conjugate ? std::conj(value) : -value;
    frf.warnings.push_back(translate("Engine",
                                     "The sign of the FRF was turned, since as stored it has negative damping. The "
                                     "sensor probably pointed against the hammer."));
}

}  // namespace

FrfUnit motionUnitOf(std::string_view text) {
    static const std::map<std::string, double> lengths{
        {"m", 1},     {"mm", units::mm},   {"um", units::um},           {"nm", 1e-9},
        {"cm", 0.01}, {"in", units::inch}, {"mil", units::inch / 1000}, {"uin", units::inch / 1e6}};
    const std::string unit = bareUnit(text);
    if (unit == "g") return {FrfKind::Accelerance, units::gravity};
    for (const auto& [ending, kind] :
         {std::pair(std::string("/s2"), FrfKind::Accelerance), {"/s", FrfKind::Mobility}, {"", FrfKind::Receptance}}) {
        if (!unit.ends_with(ending)) continue;
        const auto length = lengths.find(unit.substr(0, unit.size() - ending.size()));
        if (length != lengths.end()) return {kind, length->second};
    }
    return {};
}

std::optional<double> metresIn(std::string_view unit) {
    const FrfUnit motion = motionUnitOf(unit);
    return motion.kind == FrfKind::Receptance ? motion.factor : std::nullopt;
}

std::optional<double> newtonsIn(std::string_view unit) {
    static const std::map<std::string, double> forces{
        {"n", 1}, {"kn", 1e3}, {"lbf", units::poundForce}, {"lb", units::poundForce}, {"kgf", units::gravity}};
    const auto found = forces.find(bareUnit(unit));
    return found != forces.end() ? std::optional(found->second) : std::nullopt;
}

FrfUnit frfUnitOf(std::string_view text) {
    std::string unit = bareUnit(text);
    if (unit == "1/kg") return {FrfKind::Accelerance, 1};
    if (unit.starts_with("1/n")) unit = unit.substr(3) + "/n";
    for (const std::string time : {"s2", "s"}) {
        if (unit.ends_with("/n" + time) || unit.ends_with("/" + time + "n"))
            unit = unit.substr(0, unit.rfind('/')).append("/").append(time).append("/n");
    }
    const std::size_t slash = unit.rfind('/');
    if (slash == std::string::npos) return {};
    const FrfUnit motion = motionUnitOf(unit.substr(0, slash));
    const std::optional<double> force = newtonsIn(unit.substr(slash + 1));
    return motion.factor && force ? FrfUnit{motion.kind, *motion.factor / *force} : FrfUnit();
}

Parsed<Frf> receptanceOf(const Frf& frf) {
    if (!frf.hasPhase)
        throw InputError(frf.name, translate("Engine", "has real values only, and modes need the phase too"));
    Parsed<Frf> result{{.name = frf.name, .unit = {FrfKind::Receptance, 1}}, {}};
    FrfUnit unit = frf.unit;
    if (unit.kind == FrfKind::Unknown) {
        std::vector<double> sizes;
        sizes.reserve(frf.values.size());
        for (const std::complex<double>& value : frf.values) sizes.push_back(std::abs(value));
        // Nothing that cuts metal has an FRF this small in any other usual unit.
        if (percentile(sizes, 0.5) > 2e-6 || percentile(sizes, 0.9) > 2e-5)
            throw InputError("--units",
                             translate("Engine", "the file does not say its unit; give one, such as m/N or g/N"));
        unit = {FrfKind::Receptance, 1};
        result.warnings.push_back(
            translate("Engine", "The file does not say its unit. By the size of its values it is read as m/N."));
    } else if (!unit.factor) {
        result.warnings.push_back(translate("Engine",
                                            "The file does not say its units, so they are taken as metres, seconds and "
                                            "newtons. If it is in g, say so: the stiffness would be a tenth."));
    }
    for (std::size_t i = 0; i < frf.values.size(); ++i) {
        if (frf.frequenciesHz[i] <= 0) continue;
        std::complex<double> value = frf.values[i] * unit.factor.value_or(1);
        for (int order = 0; order < static_cast<int>(unit.kind); ++order)
            value /= std::complex(0.0, units::turn * frf.frequenciesHz[i]);
        result.value.frequenciesHz.push_back(frf.frequenciesHz[i]);
        result.value.values.push_back(value);
        if (!frf.coherence.empty()) result.value.coherence.push_back(frf.coherence[i]);
    }
    constexpr std::size_t leastPoints = 16;
    if (result.value.values.size() < leastPoints)
        throw InputError(frf.name, translate("Engine", "has too few points to show a mode"));
    rightSign(result);
    return result;
}

}  // namespace lobewise
