#include "engine/milling/io/velocity_record.h"

#include <cmath>

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/io/files.h"
#include "engine/io/measurement/channels.h"
#include "engine/io/table/records.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

Parsed<Recording> velocityAmong(Parsed<std::vector<Track>> tracks, std::optional<Axis> direction) {
    std::vector<const Track*> velocities;
    const auto collect = [&](const auto& fits) {
        for (const Track& track : velocities.empty() ? tracks.value : std::span<const Track>()) {
            if (fits(track)) velocities.push_back(&track);
        }
    };
    collect([](const Track& track) { return motionUnitOf(track.unit).kind == FrfKind::Mobility; });
    collect([](const Track& track) {
        return track.unit.empty() &&
               (motionInName(track.name) == FrfKind::Mobility || mentions(track.name, {"v", "vx", "vy"}));
    });
    if (velocities.empty())
        throw InputError(
            optionName("units"),
            translate("Engine", "no channel is a velocity: %2. If one is, give its unit, such as mm/s, or its %1")
                .arg(optionName("sensitivity"))
                .arg(listOfChannels(tracks.value)));
    if (velocities.size() > 1 && direction)
        std::erase_if(velocities, [&](const Track* track) { return track->place.axis != *nameOf(*direction); });
    if (velocities.size() != 1)
        throw InputError(optionName("channel"),
                         translate("Engine", "choose the velocity among %1").arg(listOfChannels(tracks.value)));
    const Track& track = *velocities.front();
    if (track.samples.size() < 16) throw InputError({}, translate("Engine", "has too few samples"));
    if (tracks.value.size() > 1)
        tracks.warnings.push_back(translate("Engine", "The velocity is the channel %1.").arg(excerpt(track.name)));
    if (track.unit.empty())
        tracks.warnings.push_back(translate("Engine", "The column %1 names no unit, so it is read as %2.")
                                      .arg(excerpt(track.name))
                                      .arg("mm/s"));
    Recording recording{track.sampleRateHz, {track.samples.begin(), track.samples.end()}};
    const double factor = motionUnitOf(track.unit).factor.value_or(units::mm) / units::mm;
    for (double& sample : recording.samples) sample *= factor;
    return {recording, tracks.warnings};
}

}  // namespace

Parsed<Recording> parseVelocityTable(std::string_view text) {
    static const std::vector<Column> columns{
        {"time_s", {"time", "t"}, {{"s", 1}, {"sec", 1}, {"ms", 1e-3}, {"us", 1e-6}}, {0, 999}},
        {"velocity_mm_s",
         {"velocity", "vel", "v", "vx", "vy"},
         {{"mms", 1}, {"ms", 1e3}, {"ums", 1e-3}, {"ins", 25.4}},
         {-999, 999},
         true},
    };
    Records records = Records::first({splitTable(text, columns)}, columns, {}, "time_s, velocity_mm_s");
    constexpr std::size_t leastRows = 16;
    if (records.size() < leastRows) throw InputError({}, translate("Engine", "has too few samples"));

    const double start = records.number(0, "time_s");
    const double step =
        (records.number(records.size() - 1, "time_s") - start) / static_cast<double>(records.size() - 1);
    Recording recording{1 / step, {}};
    for (std::size_t row = 0; row < records.size(); ++row) {
        // Printed times are rounded, so they may be off by a step or two.
        if (!(step > 0) || std::abs(records.number(row, "time_s") - start - step * static_cast<double>(row)) > 3 * step)
            throw InputError(records.placeOf(row) + "time_s", translate("Engine", "the times must rise in even steps"));
        recording.samples.push_back(records.number(row, "velocity_mm_s"));
    }
    return {recording, records.warnings()};
}

Parsed<Recording> readVelocityRecord(const std::string& path, const MeasurementChoices& choices) {
    return inFile(path, [&] {
        // A pipe can be read only once.
        const bool unguided = choices == MeasurementChoices{.direction = choices.direction};
        if (unguided && isPipeOrDevice(path)) return parseFile(path, parseVelocityTable);
        try {
            return velocityAmong(readTracks(path, choices), choices.direction);
        } catch (const InputError& refusal) {
            if (!unguided) throw;
            try {
                return parseFile(path, parseVelocityTable);
            } catch (const InputError&) {
                throw InputError(refusal);
            }
        }
    });
}

}  // namespace lobewise
