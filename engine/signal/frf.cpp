#include "engine/signal/frf.h"

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/statistics.h"
#include "engine/base/text.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

/// Near its modes, the imaginary part of a driving point is negative and its curve turns clockwise.
void rightSign(Parsed<Frf>& frf) {
    std::vector<std::complex<double>>& values = frf.value.values;
    double above = 0;
    double below = 0;
    double turning = 0;
    // As mobility, in which neither the drift at low frequencies nor the noise at high ones outweighs the modes.
    for (std::size_t i = values.size() / 50 + 1; i < values.size(); ++i) {
        const double weight = std::pow(frf.value.frequenciesHz[i], 2);
        // Noise has no sign that two neighbours share.
        const double imaginary =
            std::abs(values[i].imag()) < std::abs(values[i] - values[i - 1]) / 2 ? 0 : values[i].imag();
        (imaginary > 0 ? above : below) += weight * std::abs(imaginary) * std::abs(values[i]);
        turning += weight * (std::conj(values[i - 1]) * values[i]).imag();
    }
    if (std::min(above, below) > 0.15 * std::max(above, below))
        frf.warnings.push_back(
            translate("Engine",
                      "The sign of the FRF is wrong over a part of it, which a driving point cannot have. The sensor "
                      "may sit away from the hit or across it, or lag behind the hammer."));
    if (above <= below) return;
    for (std::complex<double>& value : values) value = turning > 0 ? std::conj(value) : -value;
    // Programs differ in whether they store the curve with the signs of its directions already in it.
    if (turning > 0 || frf.value.response.reversed == frf.value.hit.reversed)
        frf.warnings.push_back(translate("Engine",
                                         "The sign of the FRF was turned, since as stored it has negative damping. The "
                                         "sensor probably pointed against the hammer."));
}

Parsed<FrfUnit> unitToUse(const Frf& frf) {
    if (frf.unit.factor) return {frf.unit, {}};
    if (voltsIn(frf.responseUnit) || voltsIn(frf.forceUnit))
        throw InputError(
            optionName("sensitivity"),
            voltsIn(frf.forceUnit)
                ? translate("Engine",
                            "the force is in volts, so give the sensitivity of the hammer, such "
                            "as 2.25mV/N, and that of a sensor in volts, such as 10mV/g")
                : translate("Engine",
                            "the response is in volts, so give the sensitivity of the sensor, such as 10mV/g"));
    if (!frf.responseUnit.empty() || !frf.forceUnit.empty())
        throw InputError(optionName("units"),
                         translate("Engine", "%1 is no unit of an FRF, such as m/N, um/N, (m/s)/N, (m/s^2)/N or g/N")
                             .arg(excerpt(frf.responseUnit + "/" + frf.forceUnit)));
    if (frf.unit.kind != FrfKind::Unknown)
        return {{frf.unit.kind, 1},
                {translate("Engine",
                           "The file does not say its units, so they are taken as metres, seconds and newtons. If it "
                           "is in g, say so: the stiffness would be a tenth.")}};
    std::vector<double> sizes;
    sizes.reserve(frf.values.size());
    for (const std::complex<double>& value : frf.values) sizes.push_back(std::abs(value));
    // Nothing that cuts metal has an FRF this small in any other usual unit.
    if (percentile(sizes, 0.5) > 2e-6 || percentile(sizes, 0.9) > 2e-5)
        throw InputError(optionName("units"),
                         translate("Engine", "the file does not say its unit; give one, such as m/N or g/N"));
    return {{FrfKind::Receptance, 1},
            {translate("Engine", "The file does not say its unit. By the size of its values it is read as m/N.")}};
}

}  // namespace

std::string Frf::title() const {
    const auto text = [&](const SensorPlace& place) {
        return (isTransfer() ? place.point + ":" : "") + place.direction();
    };
    const std::string directions =
        text(response) + (text(response).empty() || text(hit).empty() ? "" : "/") + text(hit);
    return std::string(trimmed(name + (directions.empty() ? "" : " [" + directions + "]")));
}

Parsed<Frf> receptanceOf(const Frf& frf) {
    if (frf.isCross())
        throw InputError(frf.title(),
                         translate("Engine",
                                   "is a cross FRF: the response is in another direction than the hit, so it "
                                   "gives no stiffness. Measure both in one direction"));
    if (!frf.hasPhase)
        throw InputError(frf.name, translate("Engine", "has real values only, and modes need the phase too"));
    const auto [unit, warnings] = unitToUse(frf);
    Parsed<Frf> result{{.name = frf.name, .unit = {FrfKind::Receptance, 1}, .response = frf.response, .hit = frf.hit},
                       warnings};
    if (frf.isTransfer())
        result.warnings.push_back(translate("Engine",
                                            "This is a transfer FRF, from point %1 to point %2. Its stiffness is right "
                                            "only if those lie opposite each other at the tip, as a driving point.")
                                      .arg(frf.hit.point)
                                      .arg(frf.response.point));
    for (std::size_t i = 0; i < frf.values.size(); ++i) {
        if (frf.frequenciesHz[i] <= 0) continue;
        std::complex<double> value = frf.values[i] * unit.factor.value();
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

std::shared_ptr<const TapPoints> pointsOf(const Frf& receptance) {
    auto points = std::make_shared<TapPoints>();
    const std::size_t count = receptance.values.size();
    const std::vector<double>& hz = receptance.frequenciesHz;
    // In even steps of the logarithm, so that low modes keep their lines.
    const double ratio =
        count <= limits::curvePoints ? 1 + 1e-8 : std::pow(hz.back() / hz.front(), 1.0 / (limits::curvePoints - 2));
    for (std::size_t i = 0; i < count; ++i) {
        if (!points->frequenciesHz.empty() && hz[i] < ratio * points->frequenciesHz.back()) continue;
        points->frequenciesHz.push_back(roundToDigits(hz[i], 10));
        points->realUmN.push_back(roundToDigits(receptance.values[i].real() / units::um, 5));
        points->imaginaryUmN.push_back(roundToDigits(receptance.values[i].imag() / units::um, 5));
        if (!receptance.coherence.empty()) points->coherence.push_back(roundToDigits(receptance.coherence[i], 3));
    }
    return points;
}

Frf frfOf(const TapRecord& tap) {
    const auto& [frequenciesHz, real, imaginary, coherence] = *tap.points;
    Frf frf{tap.name, frequenciesHz, {}, {FrfKind::Receptance, 1}, coherence};
    for (std::size_t i = 0; i < real.size(); ++i) frf.values.push_back(std::complex(real[i], imaginary[i]) * units::um);
    return frf;
}

}  // namespace lobewise
