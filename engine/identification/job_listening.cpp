#include "engine/identification/job_listening.h"

#include <algorithm>
#include <cmath>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/random_stream.h"
#include "engine/base/text.h"
#include "engine/identification/cut_sound.h"
#include "engine/model/parameter_space.h"
#include "engine/model/units.h"
#include "engine/model/validation.h"

namespace lobewise {
namespace {

/// Over machines drawn from the prior. A mode far stiffer than the softest does not chatter first.
std::vector<Interval> modeBands(const Project& project) {
    const ParameterSpace space(project);
    const std::vector<Oscillator> nominal = space.nominalSample().modes;
    std::vector<Interval> spans;
    spans.reserve(nominal.size());
    for (const Oscillator& mode : nominal) spans.push_back({mode.omega, mode.omega});
    RandomStream random(1);
    std::vector<double> coordinates(space.dimension());
    for (int draw = 0; draw < 32; ++draw) {
        for (double& coordinate : coordinates) coordinate = random.normal();
        const ParameterSample machine = space.machine(space.fromStandardNormal(coordinates));
        for (std::size_t i = 0; i < spans.size(); ++i)
            spans[i] = spans[i].hull({machine.modes[i].omega, machine.modes[i].omega});
    }
    const auto resistance = [](const Oscillator& mode) { return mode.stiffness * mode.dampingRatio; };
    const double least = resistance(std::ranges::min(nominal, {}, resistance));
    std::vector<Interval> bands;
    for (std::size_t i = 0; i < spans.size(); ++i) {
        if (resistance(nominal[i]) <= 5 * least)
            bands.push_back({0.8 * spans[i].low / units::turn, 1.5 * spans[i].high / units::turn});
    }
    return bands;
}

Listening heardAsReference(const Track& track, const ListeningOptions& options, const TaskControl& control) {
    const auto heardAt = [&](double speedRpm) {
        return listen(track, {.speedRpm = std::max(speedRpm, limits::speedRpm.low), .teeth = options.teeth}, control);
    };
    Listening heard = heardAt(options.referenceRpm.value_or(options.speedRpm));
    // A stable cut at half the speed sounds like period-2 chatter near the tooth frequency.
    if (heard.result != Heard::Unstable || options.referenceRpm || heard.chatterHz > 2 * heard.toothHz) return heard;
    Listening slower = heardAt(options.speedRpm / 2);
    return slower.result == Heard::Stable ? slower : heard;
}

/// The frequency of a row of lines that is much of the sound.
std::optional<double> ringingHz(const CutSound& sound) {
    if (sound.linesHz.empty()) return std::nullopt;
    const double hz = sound.linesHz.front();
    int lines = 0;
    double power = 0;
    for (std::size_t i = 0; i < sound.linesHz.size(); ++i) {
        if (std::abs(sound.linesHz[i] - hz) > 0.1 * hz) continue;
        ++lines;
        power += std::pow(10, (sound.linesDb[i] - sound.levelDb) / 10);
    }
    return lines >= 5 && power > 0.15 ? std::optional(hz) : std::nullopt;
}

}  // namespace

Parsed<std::optional<CutSound>> referenceFrom(std::span<const Track> tracks, const Track& judged,
                                              const ListeningOptions& options, const TaskControl& control) {
    if (options.referenceRpm) requireWithin(*options.referenceRpm, limits::speedRpm, optionName("reference_speed"));
    const auto same = std::ranges::find(tracks, judged.name, &Track::name);
    if (same == tracks.end() && tracks.size() > 1)
        throw InputError(optionName("reference"),
                         translate("Engine", "has several channels, and none is called %1 as the recording's is")
                             .arg(excerpt(judged.name)));
    const Track& track = same != tracks.end() ? *same : tracks.front();
    const Listening heard = heardAsReference(track, options, control);
    if (!heard.sound)
        throw InputError(optionName("reference"),
                         heard.warnings.empty() ? translate("Engine", "is silent") : heard.warnings.front());
    const double hz = std::round(heard.chatterHz.value_or(0));
    if (heard.result == Heard::Unstable)
        return {std::nullopt,
                {translate("Engine",
                           "The reference sounds like chatter at %1 Hz, and is not used. If it was cut at another "
                           "speed, give that speed.")
                     .arg(hz)}};
    Parsed<std::optional<CutSound>> reference{heard.sound, {}};
    if (track.name != judged.name && !track.name.empty() && !judged.name.empty())
        reference.warnings.push_back(
            translate("Engine", "The reference's channel is %1, and the recording's %2. They must be of one sensor.")
                .arg(excerpt(track.name))
                .arg(excerpt(judged.name)));
    if (heard.result == Heard::Marginal)
        reference.warnings.push_back(
            translate("Engine", "The reference sounds marginal at %1 Hz. A lighter cut would be a safer one.").arg(hz));
    if (const std::optional<double> ringing = ringingHz(*heard.sound); ringing && heard.result == Heard::Unsure)
        reference.warnings.push_back(
            translate(
                "Engine",
                "The reference rings at %1 Hz, as a slow cut that chatters does too. Make sure that it was stable.")
                .arg(std::round(*ringing)));
    if (heard.result == Heard::NotCutting)
        reference.warnings.push_back(
            translate("Engine", "No cut is heard in the reference. Make sure that the tool was cutting."));
    if (clippedShare(track.samples) > 0.002)
        reference.warnings.push_back(
            translate("Engine", "The reference is clipped, so its level is in doubt. Record it again with less gain."));
    return reference;
}

ListeningOptions withModesOf(const Project& project, ListeningOptions options) {
    if (project.hasModel()) options.chatterBandsHz = modeBands(project);
    options.modesMeasured = project.hasModel() && !project.hasEstimatedModes();
    for (const Cut& cut : project.cuts) {
        if (cut.enabled && cut.result != CutResult::Stable && cut.chatterHz)
            options.chatterBandsHz.push_back({0.85 * *cut.chatterHz, 1.15 * *cut.chatterHz});
    }
    return options;
}

std::optional<std::size_t> referenceCut(const Project& project, const Track& track, std::optional<double> depthMm) {
    std::vector<std::size_t> cuts = project.enabledCuts();
    std::erase_if(cuts, [&](std::size_t i) {
        const std::optional<CutSound>& sound = project.cuts[i].sound;
        return project.cuts[i].result != CutResult::Stable || !sound || sound->channel != track.name ||
               sound->unit != track.unit || std::abs(sound->sampleRateHz / track.sampleRateHz - 1) > 0.03;
    });
    if (cuts.empty()) return std::nullopt;
    if (depthMm > 0) {
        std::ranges::stable_sort(cuts, {},
                                 [&](std::size_t i) { return std::abs(std::log(project.cuts[i].depthMm / *depthMm)); });
        cuts.resize(std::min<std::size_t>(cuts.size(), 3));
    }
    // So one loud cut that was called stable does not become the measure, nor does one made in the air.
    std::ranges::stable_sort(cuts, {}, [&](std::size_t i) { return restPower(*project.cuts[i].sound); });
    return cuts[(cuts.size() - 1) / 2];
}

ListeningOptions withReferenceOf(const Project& project, const Track& track, std::optional<double> depthMm,
                                 ListeningOptions options) {
    if (const std::optional<std::size_t> cut = referenceCut(project, track, depthMm))
        options.reference = project.cuts[*cut].sound;
    return options;
}

std::optional<CutResult> resultOf(Heard heard) {
    if (heard == Heard::Stable) return CutResult::Stable;
    if (heard == Heard::Marginal) return CutResult::Marginal;
    return heard == Heard::Unstable ? std::optional(CutResult::Unstable) : std::nullopt;
}

Cut withHeard(Cut cut, const Listening& heard, const Project& project) {
    if (cut.result != CutResult::Stable && heard.chatterHz) cut.chatterHz = roundToDigits(*heard.chatterHz, 5);
    if (project.process().takesVibration() && heard.metricUm) cut.metricUm = roundToDigits(*heard.metricUm, 4);
    cut.sound = heard.sound;
    const bool agrees = cut.result == CutResult::Stable ? heard.stableAtOtherSpeed || heard.result == Heard::Stable
                                                        : heard.chatterHz.has_value();
    if (heard.otherSpeed && agrees) cut.speedRpm = roundToDigits(heard.speedRpm.value_or(cut.speedRpm), 4);
    return cut;
}

}  // namespace lobewise
