#include "engine/identification/hammer.h"

#include <algorithm>
#include <utility>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/statistics.h"
#include "engine/signal/fourier.h"

namespace lobewise {
namespace {

void warnOfHit(const Hit& hit, double number, bool leftOut, Messages& warnings) {
    if (hit.secondAfterS)
        warnings.push_back(
            (leftOut ? translate("Engine", "Hit %1 is a double hit, %2 ms apart, and is left out.")
                     : translate("Engine",
                                 "Hit %1 is a double hit, %2 ms apart, which puts ripples into the FRF. Tap again."))
                .arg(number)
                .arg(roundToDigits(1000 * *hit.secondAfterS, 2)));
    if (!hit.forceClipped && !hit.responseClipped) return;
    warnings.push_back(
        (leftOut ? translate("Engine", "Hit %1 is clipped by the range of the input, and is left out.")
         : hit.forceClipped
             ? translate("Engine",
                         "The force of hit %1 is clipped by the range of the input, so the stiffness comes "
                         "out too low. Tap more lightly.")
             : translate("Engine",
                         "The response to hit %1 is clipped by the range of the input, so the stiffness "
                         "comes out too high. Tap more lightly."))
            .arg(number));
}

std::vector<Hit> hitsToAverage(std::span<const HammerRecord> records, Messages& warnings) {
    std::vector<Hit> hits;
    const double rate = records.front().force.sampleRateHz;
    for (const HammerRecord& record : records) {
        if (std::abs(record.force.sampleRateHz / rate - 1) > 1e-4 ||
            std::abs(record.response.sampleRateHz / rate - 1) > 1e-4 ||
            record.force.unit != records.front().force.unit || record.response.unit != records.front().response.unit)
            throw InputError({}, translate("Engine", "the records differ in their sample rate or their units"));
        if (varianceOf(record.response.samples) == 0)
            throw InputError(record.response.name, translate("Engine", "is silent. Check the sensor and its cable"));
        std::ranges::move(hitsOf(record), std::back_inserter(hits));
    }
    double longest = 0;
    for (const Hit& hit : hits) longest = std::max(longest, static_cast<double>(hit.force.size()));
    std::erase_if(hits, [&](const Hit& hit) {
        return static_cast<double>(hit.force.size()) < std::max(64.0, std::min(0.05 * rate, longest / 2));
    });
    if (hits.empty()) throw InputError({}, translate("Engine", "holds no whole hit of a hammer"));
    const bool anyClean = std::ranges::any_of(hits, &Hit::clean);
    for (std::size_t i = 0; i < hits.size(); ++i) warnOfHit(hits[i], static_cast<double>(i + 1), anyClean, warnings);
    std::erase_if(hits, [&](const Hit& hit) { return anyClean && !hit.clean(); });
    return hits;
}

bool stillRings(std::span<const double> response) {
    const auto swing = [](std::span<const double> part) { return std::ranges::max(part) - std::ranges::min(part); };
    return swing(response.last(response.size() / 20)) > 0.15 * swing(response);
}

/// Over the lines that hold the response, and so the modes.
double meanCoherence(const Frf& frf, const std::vector<double>& responsePower) {
    double coherent = 0;
    double all = 1e-300;
    for (std::size_t i = frf.coherence.size() / 50 + 1; i < frf.coherence.size(); ++i) {
        coherent += frf.coherence[i] * responsePower[i];
        all += responsePower[i];
    }
    return coherent / all;
}

}  // namespace

Parsed<Frf> frfOfHits(std::span<const HammerRecord> records) {
    Parsed<Frf> result;
    const std::vector<Hit> hits = hitsToAverage(records, result.warnings);
    const HammerRecord& first = records.front();
    const double rate = first.force.sampleRateHz;
    auto length = static_cast<std::size_t>(8 * rate) + 64;
    for (const Hit& hit : hits) length = std::min(length, hit.force.size());
    const Fourier fourier(length);
    Fourier::Lines cross(length / 2 + 1);
    std::vector<double> forcePower(cross.size());
    std::vector<double> responsePower(cross.size());
    for (const Hit& hit : hits) {
        const Fourier::Lines force = fourier.forward(hit.force);
        const Fourier::Lines response = fourier.forward(hit.response);
        for (std::size_t i = 0; i < cross.size(); ++i) {
            cross[i] += std::conj(force[i]) * response[i];
            forcePower[i] += std::norm(force[i]);
            responsePower[i] += std::norm(response[i]);
        }
    }
    // The curve ends where the hammer's spectrum sinks into its own noise, or to 50 dB below its top.
    const double top = std::ranges::max(forcePower);
    const double noise = percentile({forcePower.begin() + 3 * std::ssize(forcePower) / 4, forcePower.end()}, 0.5);
    const double weakest = std::clamp(400 * noise, 1e-5 * top, 0.01 * top);
    const auto strong =
        std::find_if(forcePower.rbegin(), forcePower.rend(), [&](double power) { return power > 0.01 * top; }).base();
    const auto end = std::find_if(strong, forcePower.end(), [&](double power) { return power <= weakest; });
    Frf& frf = result.value;
    for (std::size_t i = 0; std::cmp_less(i, end - forcePower.begin()); ++i) {
        frf.frequenciesHz.push_back(roundToDigits(static_cast<double>(i) * rate / static_cast<double>(length), 7));
        frf.values.push_back(cross[i] / (forcePower[i] + 1e-12 * weakest));
        if (hits.size() > 1) frf.coherence.push_back(std::norm(cross[i]) / (forcePower[i] * responsePower[i] + 1e-300));
    }
    if (frf.values.size() < 2) throw InputError({}, translate("Engine", "holds no whole hit of a hammer"));
    frf.name = first.response.name;
    frf.response = first.response.place;
    frf.hit = first.force.place;
    frf.responseUnit = first.response.unit;
    frf.forceUnit = first.force.unit;
    frf.unit = frfUnitOf(frf.responseUnit + "/" + frf.forceUnit);
    if (hits.size() == 1)
        result.warnings.push_back(translate("Engine", "One hit gives no coherence. Average three or more."));
    else if (meanCoherence(frf, responsePower) < 0.8)
        result.warnings.push_back(translate(
            "Engine", "The hits do not agree, so their average is wrong. Were they in one place and one direction?"));
    if (stillRings(std::span(hits.front().response).first(length)))
        result.warnings.push_back(translate(
            "Engine",
            "The record ends while the response still rings, so the damping is in doubt. Record for longer."));
    return result;
}

}  // namespace lobewise
