#include "engine/io/measurement/channels.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"

namespace lobewise {
namespace {

using TrackList = std::vector<const Track*>;

/// A response along the hit is at least this much larger than one across it, or the two cannot be told apart.
constexpr double clearRatio = 3;

/// Those for which it holds, if there are any.
template <class Holds>
void prefer(TrackList& tracks, const Holds& holds) {
    if (std::ranges::any_of(tracks, holds)) std::erase_if(tracks, std::not_fn(holds));
}

bool isMotion(const Track* track) {
    return motionUnitOf(track->unit).factor ||
           (!newtonsIn(track->unit) && motionInName(track->name) != FrfKind::Unknown);
}

bool isForce(const Track* track) {
    return newtonsIn(track->unit) ||
           (!isMotion(track) && mentions(track->name, {"force", "hammer", "impact", "kraft", "fuerza", "力"}));
}

/// In SI units, where the track has any.
double swingOf(const Track* track) {
    return std::sqrt(varianceOf(track->samples)) *
           motionUnitOf(track->unit).factor.value_or(newtonsIn(track->unit).value_or(voltsIn(track->unit).value_or(1)));
}

TrackList hammersOf(std::span<const Track> tracks, const MeasurementChoices& choices, const Track* response) {
    if (!choices.forceChannel.empty())
        return {&tracks[indexOfChannel(tracks, choices.forceChannel, optionName("force_channel"))]};
    TrackList hammers;
    for (const Track& track : tracks) {
        if (&track != response && !isMotion(&track) && looksLikeHits(track)) hammers.push_back(&track);
    }
    prefer(hammers, isForce);
    if (hammers.size() < 2) return hammers;
    std::set<char> axes;
    for (const Track* hammer : hammers) axes.insert(hammer->place.axis);
    if (axes.contains(0) || axes.size() < hammers.size())
        throw InputError(optionName("force_channel"),
                         translate("Engine", "several channels could be the hammer's; choose one of %1")
                             .arg(listOfChannels(tracks)));
    // A force sensor with three axes feels each hit a little in the other two.
    const double hardest = swingOf(std::ranges::max(hammers, {}, swingOf));
    prefer(hammers, [&](const Track* hammer) { return swingOf(hammer) > 0.2 * hardest; });
    if (response != nullptr)
        prefer(hammers, [&](const Track* hammer) { return hammer->place.axis == response->place.axis; });
    if (choices.direction)
        prefer(hammers, [&](const Track* hammer) { return hammer->place.axis == *nameOf(*choices.direction); });
    return hammers;
}

/// The one along `axis`, or else the one that is clearly the largest. Sensors have axes of their own, so a name must
/// not contradict the sizes, unless other hits are in the record too.
const Track& responseAlong(char axis, TrackList responses, std::span<const Track> tracks, bool onlyHammer,
                           Messages& warnings) {
    if (responses.size() == 1) return *responses.front();
    std::ranges::sort(responses, std::greater(), swingOf);
    const Track* largest = responses.front();
    const bool alike = std::ranges::all_of(responses, [&](const Track* track) {
        return motionUnitOf(track->unit).kind == motionUnitOf(largest->unit).kind;
    });
    const auto along = [&](const Track* track) { return axis != 0 && track->place.axis == axis; };
    const auto named = std::ranges::count_if(responses, along);
    const Track* chosen = named > 0 ? *std::ranges::find_if(responses, along) : largest;
    const bool clear = named > 0 ? named == 1 && (!onlyHammer || swingOf(largest) < clearRatio * swingOf(chosen))
                                 : onlyHammer && alike && swingOf(largest) > clearRatio * swingOf(responses[1]);
    if (!clear)
        throw InputError(optionName("channel"),
                         translate("Engine", "choose the channel whose response is in the direction of the hit: %1")
                             .arg(listOfChannels(tracks)));
    warnings.push_back(
        (named > 0
             ? translate("Engine", "The response is %2, which names the direction of the hit. Choose another with %1.")
                   .arg(optionName("channel"))
             : translate("Engine", "The response is %2, which is by far the largest. Choose another with %1.")
                   .arg(optionName("channel")))
            .arg(excerpt(chosen->name)));
    return *chosen;
}

}  // namespace

std::string listOfChannels(std::span<const Track> tracks) {
    constexpr std::size_t most = 12;
    std::vector<std::string> titles;
    for (const Track& track : tracks.first(std::min(tracks.size(), most)))
        titles.push_back(std::to_string(titles.size() + 1) + " " + excerpt(track.title()));
    return join(titles, ", ") + (tracks.size() > most ? ", ..." : "");
}

std::size_t indexOfChannel(std::span<const Track> tracks, const std::string& wanted, const std::string& option) {
    const std::string word = lowerAscii(trimmed(wanted));
    const std::array<std::function<bool(const Track&)>, 3> ways{
        [&](const Track& track) { return lowerAscii(track.name) == word || lowerAscii(track.title()) == word; },
        [&](const Track& track) { return std::to_string(&track - tracks.data() + 1) == word; },
        [&](const Track& track) { return word == std::string(1, track.place.axis) && !isForce(&track); }};
    for (const auto& fits : ways) {
        if (std::ranges::count_if(tracks, fits) == 1) return std::ranges::find_if(tracks, fits) - tracks.begin();
    }
    throw InputError(option,
                     translate("Engine", "must be one of %1, not %2").arg(listOfChannels(tracks)).arg(excerpt(wanted)));
}

Parsed<std::vector<HammerRecord>> hammerRecordsOf(std::span<const Track> tracks, const MeasurementChoices& choices) {
    Parsed<std::vector<HammerRecord>> records;
    if (tracks.size() < 2) return records;
    const Track* given =
        choices.channel.empty() ? nullptr : &tracks[indexOfChannel(tracks, choices.channel, optionName("channel"))];
    const TrackList hammers = hammersOf(tracks, choices, given);
    TrackList responses;
    for (const Track& track : tracks) {
        if (given != nullptr ? &track == given : !newtonsIn(track.unit)) responses.push_back(&track);
    }
    std::erase_if(responses, [&](const Track* track) { return std::ranges::count(hammers, track) > 0; });
    prefer(responses, isMotion);
    prefer(responses, [](const Track* track) { return !isForce(track) && !looksLikeHits(*track); });
    if (responses.empty()) return records;
    for (const Track* hammer : hammers) {
        // The pair x and y are as often input and output.
        const char axis = hammer->name.size() > 1 ? hammer->place.axis : '\0';
        const char wanted = axis != 0 || !choices.direction ? axis : *nameOf(*choices.direction);
        HammerRecord& record = records.value.emplace_back(
            HammerRecord{*hammer, responseAlong(wanted, responses, tracks, hammers.size() == 1, records.warnings)});
        if (hammer->name.size() == 1 && responses.size() == 1) record.response.place = {};
        record.force.place.axis = axis;
        if (given == nullptr || axis == 0 || given->place.axis == 0 || given->place.axis == axis) continue;
        records.warnings.push_back(
            translate("Engine",
                      "%1 names another direction than %2. It is taken to lie along the hit; if it lies across, "
                      "this is a cross FRF and the stiffness is far too high.")
                .arg(excerpt(given->name))
                .arg(excerpt(hammer->name)));
        record.response.place = {};
    }
    return records;
}

}  // namespace lobewise
