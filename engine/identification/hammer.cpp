#include "engine/identification/hammer.h"

#include <algorithm>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/statistics.h"
#include "engine/signal/fourier.h"

namespace lobewise {
namespace {

/// About its median, and with its largest value at +1 times `peak`.
struct Pulses {
    explicit Pulses(const Track& force) : samples(force.samples.begin(), force.samples.end()) {
        const double offset = percentile(samples, 0.5);
        for (double& value : samples) value -= offset;
        peak = std::ranges::max(samples, {}, [](double value) { return std::abs(value); });
    }

    std::vector<double> samples;
    double peak;
};

struct Hit {
    const HammerRecord* record;
    std::vector<double> force;
    std::size_t start;
    std::size_t end;
    std::optional<double> secondAfterS;
};

std::vector<Hit> hitsOf(const HammerRecord& record) {
    const Pulses pulses(record.force);
    const double rate = record.force.sampleRateHz;
    const std::size_t size = std::min(pulses.samples.size(), record.response.samples.size());
    std::vector<Hit> hits;
    std::size_t onset = 0;
    double height = 0;
    bool fallen = true;
    for (std::size_t i = 0; i < size; ++i) {
        const double level = pulses.samples[i] / pulses.peak;
        const double since = static_cast<double>(i - onset) / rate;
        if ((hits.empty() || since > 0.3) && level > 0.15) {
            // The first keeps all that comes before it, unless that is long.
            const auto lead = static_cast<std::size_t>((hits.empty() ? 0.05 : 0.01) * rate);
            const std::size_t start = i - std::min(i, lead);
            if (!hits.empty()) hits.back().end = start;
            hits.push_back({&record, {}, start, size, {}});
            onset = i;
            height = level;
            fallen = false;
        } else if (!fallen) {
            height = std::max(height, level);
            fallen = level < 0.02 * height;
        } else if (!hits.empty() && since <= 0.3 && level > 0.1 * height && !hits.back().secondAfterS) {
            hits.back().secondAfterS = since;
        }
    }
    for (Hit& hit : hits) hit.force.assign(&pulses.samples[hit.start], &pulses.samples[hit.end - 1] + 1);
    return hits;
}

}  // namespace

bool looksLikeHits(const Track& track) {
    if (track.samples.size() < 128) return false;
    const Pulses pulses(track);
    if (pulses.peak == 0) return false;
    const auto share = [&](double sign) {
        return static_cast<double>(std::ranges::count_if(
                   pulses.samples, [&](double value) { return sign * value / pulses.peak > 0.25; })) /
               static_cast<double>(pulses.samples.size());
    };
    return share(1) < 0.04 && share(-1) <= 0.2 * share(1);
}

Parsed<Frf> frfOfHits(std::span<const HammerRecord> records) {
    Parsed<Frf> result;
    std::vector<Hit> hits;
    const double rate = records.front().force.sampleRateHz;
    for (const HammerRecord& record : records) {
        if (std::abs(record.force.sampleRateHz / rate - 1) > 1e-4 ||
            std::abs(record.response.sampleRateHz / rate - 1) > 1e-4 ||
            record.force.unit != records.front().force.unit || record.response.unit != records.front().response.unit)
            throw InputError({}, translate("Engine", "the records differ in their sample rate or their units"));
        if (clippedShare(record.response.samples) * static_cast<double>(record.response.samples.size()) > 2 ||
            varianceOf(record.response.samples) == 0)
            result.warnings.push_back(translate(
                "Engine",
                "The response is clipped or silent, so the FRF is wrong. Check the sensor, or tap more lightly."));
        std::ranges::move(hitsOf(record), std::back_inserter(hits));
    }
    std::erase_if(hits, [&](const Hit& hit) {
        return hit.end - hit.start < 64 || (hits.size() > 1 && static_cast<double>(hit.end - hit.start) < 0.05 * rate);
    });
    if (hits.empty()) throw InputError({}, translate("Engine", "holds no whole hit of a hammer"));
    const bool anyClean = std::ranges::any_of(hits, [](const Hit& hit) { return !hit.secondAfterS; });
    for (std::size_t i = 0; i < hits.size(); ++i) {
        if (hits[i].secondAfterS)
            result.warnings.push_back(
                (anyClean
                     ? translate("Engine", "Hit %1 is a double hit, %2 ms apart, and is left out.")
                     : translate("Engine",
                                 "Hit %1 is a double hit, %2 ms apart, which puts ripples into the FRF. Tap again."))
                    .arg(static_cast<double>(i + 1))
                    .arg(roundToDigits(1000 * *hits[i].secondAfterS, 2)));
    }
    std::erase_if(hits, [&](const Hit& hit) { return anyClean && hit.secondAfterS; });

    auto length = static_cast<std::size_t>(8 * rate) + 64;
    for (const Hit& hit : hits) length = std::min(length, hit.end - hit.start);
    const Fourier fourier(length);
    Fourier::Lines cross(length / 2 + 1);
    std::vector<double> forcePower(cross.size());
    std::vector<double> responsePower(cross.size());
    for (const Hit& hit : hits) {
        const Fourier::Lines force = fourier.forward(hit.force);
        const std::span samples = std::span(hit.record->response.samples).subspan(hit.start, length);
        const Fourier::Lines response = fourier.forward({samples.begin(), samples.end()});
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
    for (std::size_t i = 0; i < static_cast<std::size_t>(end - forcePower.begin()); ++i) {
        frf.frequenciesHz.push_back(roundToDigits(static_cast<double>(i) * rate / static_cast<double>(length), 7));
        frf.values.push_back(cross[i] / (forcePower[i] + 1e-12 * weakest));
        if (hits.size() > 1) frf.coherence.push_back(std::norm(cross[i]) / (forcePower[i] * responsePower[i] + 1e-300));
    }
    if (frf.values.size() < 2) throw InputError({}, translate("Engine", "holds no whole hit of a hammer"));
    frf.name = records.front().response.name;
    frf.unit = frfUnitOf(records.front().response.unit + "/" + records.front().force.unit);
    if (hits.size() == 1)
        result.warnings.push_back(translate("Engine", "One hit gives no coherence. Average three or more."));
    return result;
}

}  // namespace lobewise
