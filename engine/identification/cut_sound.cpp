#include "engine/identification/cut_sound.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/base/number_text.h"
#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/signal/frf.h"

namespace lobewise {
namespace {

constexpr std::size_t keptLines = 12;

double lowerEdgeHz(std::size_t band) {
    return 10 * std::exp2((static_cast<double>(band) - 0.5) / 3);
}

double decibelsOf(double power) {
    return std::round(100 * std::log10(std::clamp(power, 1e-39, 1e39))) / 10;
}

double powerOf(double decibels) {
    return std::pow(10, decibels / 10);
}

struct Split {
    std::vector<double> bands;
    double forced = 0;

    [[nodiscard]] double rest() const { return std::accumulate(bands.begin(), bands.end(), 0.0); }
};

/// Cuts the lines of the spindle down to the noise beside them.
Split splitOf(const Hearing& hearing, std::span<const std::size_t> frames, int towerHarmonic) {
    const Spectrogram& spectrogram = hearing.spectrogram;
    PowerSpectrum power = spectrogram.mean(frames);
    const SpindleComb comb =
        hearing.anchored ? hearing.combOf(spectrogram.peaksOf(power, frames.size()), 3) : hearing.speed.comb;
    // A Hann window spreads a sine over one and a half bins, and its mean square is half its amplitude's square.
    const double scale = spectrogram.stepHz * spectrogram.frameSeconds / 3;
    Split split;
    for (int harmonic = 1; harmonic * comb.hz <= hearing.crowdedHz; ++harmonic) {
        const double hz = harmonic * comb.hz;
        const double reach = std::min(2.5 * comb.binHz + comb.toleranceAt(hz), 0.3 * comb.hz);
        const auto first = static_cast<std::size_t>((hz - reach) / spectrogram.stepHz);
        const auto last = static_cast<std::size_t>((hz + reach) / spectrogram.stepHz) + 1;
        if (last >= power.size()) break;
        if (!hearing.trusts(harmonic) || harmonic == towerHarmonic) continue;
        const float beside = power[first] + power[last];
        for (std::size_t i = first + 1; i < last; ++i) {
            split.forced += scale * std::max(power[i] - beside, 0.0F);
            power[i] = std::min(power[i], beside);
        }
    }
    const auto lineAt = [&](std::size_t band) {
        return std::min(static_cast<std::ptrdiff_t>(std::ceil(lowerEdgeHz(band) / spectrogram.stepHz)),
                        std::ssize(power));
    };
    for (std::size_t band = 0; band == 0 || lineAt(band) < std::ssize(power); ++band)
        split.bands.push_back(scale *
                              std::accumulate(power.begin() + lineAt(band), power.begin() + lineAt(band + 1), 0.0));
    return split;
}

/// The worst third, or a second and a half on end if that is louder all through.
std::vector<std::size_t> loudestStretches(const std::vector<double>& levels) {
    std::vector<std::size_t> chosen = worstOf(levels);
    double level = levels[chosen[chosen.size() / 2]];
    // The very loudest may be knocks.
    chosen.erase(chosen.begin(), chosen.begin() + std::ssize(chosen) / 4);
    for (std::size_t i = 0; i + 2 < levels.size(); ++i) {
        const double least = std::min({levels[i], levels[i + 1], levels[i + 2]});
        if (least <= 2 * level) continue;
        level = least / 2;
        chosen = {i, i + 1, i + 2};
    }
    return chosen;
}

}  // namespace

LoudestPart loudestPart(const Track& track, const Hearing& hearing, const TaskControl& control) {
    const SpindleComb& comb = hearing.speed.comb;
    const int towerHarmonic = comb.harmonicOf(hearing.tower().value_or(SpectralPeak()));
    const std::vector<std::span<const std::size_t>> stretches = hearing.stretchesOf(hearing.cut);
    std::vector<Split> splits(stretches.size());
    std::vector<double> levels(stretches.size());
    parallelFor(stretches.size(), control, [&](std::size_t i) {
        splits[i] = splitOf(hearing, stretches[i], towerHarmonic);
        levels[i] = splits[i].rest();
    });

    const std::vector<std::size_t> chosen = loudestStretches(levels);
    const auto count = static_cast<double>(chosen.size());
    Split mean{std::vector<double>(splits.front().bands.size())};
    Frames frames;
    for (const std::size_t i : chosen) {
        mean.forced += splits[i].forced / count;
        for (std::size_t band = 0; band < mean.bands.size(); ++band) mean.bands[band] += splits[i].bands[band] / count;
        frames.insert(frames.end(), stretches[i].begin(), stretches[i].end());
    }

    LoudestPart part{{.channel = track.name,
                      .unit = track.unit,
                      .sampleRateHz = roundToDigits(track.sampleRateHz, 6),
                      .levelDb = decibelsOf(mean.rest() + mean.forced)},
                     hearing.spectrogram.peaksOf(hearing.spectrogram.mean(frames), frames.size()),
                     hearing.anchored};
    // Less than this is what noise leaves under the comb.
    if (mean.forced > 0.2 * mean.rest()) part.sound.forcedDb = decibelsOf(mean.forced);
    std::ranges::transform(mean.bands, std::back_inserter(part.sound.bandsDb), decibelsOf);
    std::erase_if(part.lines, [&](const SpectralPeak& line) {
        return hearing.trusts(comb.harmonicOf(line)) && comb.harmonicOf(line) != towerHarmonic;
    });
    for (const SpectralPeak& line : std::span(part.lines).first(std::min(part.lines.size(), keptLines))) {
        part.sound.linesHz.push_back(roundToDigits(line.hz, 5));
        part.sound.linesDb.push_back(decibelsOf(line.amplitude * line.amplitude / 2));
    }
    return part;
}

std::optional<CutSound> inUnit(CutSound sound, const std::string& unit) {
    if (unit.empty() || sound.unit.empty() || lowerAscii(unit) == lowerAscii(sound.unit)) return sound;
    const FrfUnit from = motionUnitOf(sound.unit);
    const FrfUnit to = motionUnitOf(unit);
    double factor = 0;
    if (from.factor && to.factor && from.kind == to.kind) factor = *from.factor / *to.factor;
    if (newtonsIn(sound.unit) && newtonsIn(unit)) factor = *newtonsIn(sound.unit) / *newtonsIn(unit);
    if (factor == 0) return std::nullopt;
    const double gainDb = 20 * std::log10(factor);
    sound.unit = unit;
    sound.levelDb += gainDb;
    if (sound.forcedDb) *sound.forcedDb += gainDb;
    for (double& level : sound.bandsDb) level += gainDb;
    for (double& level : sound.linesDb) level += gainDb;
    return sound;
}

double restPower(const CutSound& sound) {
    return std::transform_reduce(sound.bandsDb.begin(), sound.bandsDb.end(), 0.0, std::plus(), powerOf);
}

std::vector<SpectralPeak> withoutLinesOf(const CutSound& reference, std::vector<SpectralPeak> peaks, double binHz) {
    return lessKnown(std::move(peaks), [&](const SpectralPeak& peak) {
        for (std::size_t i = 0; i < reference.linesHz.size(); ++i) {
            if (std::abs(reference.linesHz[i] - peak.hz) < binHz + 0.004 * peak.hz)
                return 2 * powerOf(reference.linesDb[i]);
        }
        return 0.0;
    });
}

SoundChange changeFrom(const CutSound& reference, const LoudestPart& part, double binHz) {
    const CutSound& sound = part.sound;
    std::size_t bands = std::min(reference.bandsDb.size(), sound.bandsDb.size());
    // The last band of the slower recording is only partly there.
    const bool sameBands = reference.bandsDb.size() == sound.bandsDb.size();
    if (!sameBands && bands > 1) --bands;
    double before = 0;
    double now = 0;
    for (std::size_t band = 0; band < bands; ++band) {
        before += powerOf(reference.bandsDb[band]);
        now += powerOf(sound.bandsDb[band]);
    }
    SoundChange change{.topHz = lowerEdgeHz(bands), .newLines = withoutLinesOf(reference, part.lines, binHz)};
    for (std::size_t band = 0; band < bands; ++band)
        change.changedShare +=
            std::abs(powerOf(sound.bandsDb[band]) / now - powerOf(reference.bandsDb[band]) / before) / 2;
    std::erase_if(change.newLines, [](const SpectralPeak& line) { return isHum(line.hz); });
    for (const SpectralPeak& line : change.newLines) {
        if (line.hz < change.topHz)
            change.tonalShare += line.amplitude * line.amplitude / 2 / std::max(now - before, now / 2);
    }
    if (reference.forcedDb && sound.forcedDb) change.forcedDb = *sound.forcedDb - *reference.forcedDb;
    // Lines of the spindle that could not be told apart are still in the cut's rest.
    change.teethLost = reference.forcedDb && !part.anchored;
    if (change.teethLost) before += powerOf(*reference.forcedDb);
    change.riseDb = 10 * std::log10(now / before);
    if (change.riseDb > 0) change.riseDb = std::max(change.riseDb - std::max(change.forcedDb, 0.0), 0.0);
    return change;
}

}  // namespace lobewise
