#include "engine/io/measurement/measurement.h"

#include <set>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/identification/hammer.h"
#include "engine/io/files.h"
#include "engine/io/measurement/channels.h"
#include "engine/io/measurement/formats.h"
#include "engine/model/validation.h"
#include "engine/signal/curve_choice.h"

namespace lobewise {
namespace {

void requireSound(const Measurement& measurement) {
    for (const Frf& curve : measurement.curves) {
        const bool finite =
            std::ranges::all_of(curve.values, [](std::complex<double> value) { return std::abs(value) < 1e30; });
        if (!finite || !(curve.frequenciesHz.front() >= 0 && curve.frequenciesHz.back() < 1e8) ||
            !std::ranges::all_of(curve.frequenciesHz, [](double hz) { return std::isfinite(hz); }) ||
            std::ranges::adjacent_find(curve.frequenciesHz, std::greater_equal()) != curve.frequenciesHz.end())
            throw InputError(curve.name,
                             translate("Engine", "needs finite values, at frequencies that rise from 0 or above"));
    }
    for (const Track& track : measurement.tracks) {
        requireWithin(track.sampleRateHz, limits::sampleRateHz, optionName("sample_rate"));
        if (!std::ranges::all_of(track.samples, [](float value) { return std::abs(value) < 1e15; }))
            throw InputError(track.name, translate("Engine", "has samples that are not finite"));
    }
}

Message whatElse(const Measurement& measurement) {
    if (measurement.tracks.empty())
        return measurement.others.empty() ? translate("Engine", "holds no measurement") : measurement.others.front();
    const Track& longest = *std::ranges::max_element(measurement.tracks, {}, &Track::seconds);
    return translate("Engine",
                     "is a time record (%1; %2 samples at %3 Hz), not an FRF or a whole hammer hit with its response")
        .arg(listOfChannels(measurement.tracks))
        .arg(static_cast<double>(longest.samples.size()))
        .arg(roundToDigits(longest.sampleRateHz, 6));
}

/// Several channels may each have the same to say.
void sayEachOnce(Messages& warnings) {
    std::set<std::string> said;
    std::erase_if(warnings, [&](const Message& warning) { return !said.insert(warning.text()).second; });
}

/// Makes `unit` that of the sensitivity if it is in volts, and gives the factor on the values.
double applySensitivity(std::string& unit, const SensorGain* sensitivity) {
    const std::optional<double> volts = voltsIn(unit);
    if (!volts || sensitivity == nullptr) return 1;
    unit = sensitivity->unit;
    return *volts * sensitivity->perVolt;
}

const SensorGain* sensitivityOf(const MeasurementChoices& choices, bool ofForce) {
    const auto fits = [&](const SensorGain& each) { return newtonsIn(each.unit).has_value() == ofForce; };
    if (std::ranges::count_if(choices.sensitivities, fits) > 1)
        throw InputError(optionName("sensitivity"),
                         translate("Engine", "give one for the force, and one for the channel of the response"));
    const auto found = std::ranges::find_if(choices.sensitivities, fits);
    return found != choices.sensitivities.end() ? &*found : nullptr;
}

/// A channel that says nothing of its unit is in volts if it has a sensitivity, and else in SI units.
void settleWrittenUnits(Frf& curve, bool tapped, const MeasurementChoices& choices, Messages& warnings) {
    const SensorGain* hammer = sensitivityOf(choices, true);
    const SensorGain* sensor = sensitivityOf(choices, false);
    if (!curve.unit.factor && curve.forceUnit.empty() && hammer != nullptr) curve.forceUnit = "V";
    if (!curve.unit.factor && curve.responseUnit.empty() && sensor != nullptr) curve.responseUnit = "V";
    if ((hammer != nullptr && !voltsIn(curve.forceUnit)) || (sensor != nullptr && !voltsIn(curve.responseUnit)))
        warnings.push_back(translate("Engine", "A sensitivity is not used, since its channel is not in volts."));
    if (curve.unit.factor) return;
    if (tapped && curve.forceUnit.empty()) {
        curve.forceUnit = "N";
        warnings.push_back(translate("Engine", "The hammer's channel does not say its unit, so it is read as N."));
    }
    if (tapped && curve.responseUnit.empty()) {
        const FrfKind kind = motionInName(curve.name);
        curve.responseUnit = kind == FrfKind::Receptance ? "m" : kind == FrfKind::Mobility ? "m/s" : "m/s^2";
        warnings.push_back(translate("Engine",
                                     "The response does not say its unit, so it is read as %2. If it is in g, say so "
                                     "with %1: the stiffness would be a tenth.")
                               .arg(optionName("units"))
                               .arg(curve.responseUnit));
    }
    const double factor = applySensitivity(curve.responseUnit, sensor) / applySensitivity(curve.forceUnit, hammer);
    if (const FrfUnit unit = frfUnitOf(curve.responseUnit + "/" + curve.forceUnit); unit.factor)
        curve.unit = {unit.kind, *unit.factor * factor};
    else if (tapped)
        curve.unit.kind = motionUnitOf(curve.responseUnit).kind;
}

void settleUnit(Frf& curve, bool tapped, const MeasurementChoices& choices, Messages& warnings) {
    if (choices.units.empty()) {
        settleWrittenUnits(curve, tapped, choices, warnings);
        return;
    }
    const FrfUnit given = frfUnitOf(choices.units);
    if (!given.factor)
        throw InputError(optionName("units"),
                         translate("Engine", "%1 is no unit of an FRF, such as m/N, um/N, (m/s)/N, (m/s^2)/N or g/N")
                             .arg(excerpt(choices.units)));
    if (!choices.sensitivities.empty())
        throw InputError(optionName("sensitivity"),
                         translate("Engine", "already gives the unit, so leave out %1").arg(optionName("units")));
    // A channel that does say its unit must agree with its side of the ratio.
    const std::size_t slash = choices.units.rfind('/');
    if (!curve.unit.factor && newtonsIn(curve.forceUnit))
        curve.unit = frfUnitOf(choices.units.substr(0, slash) + "/" + curve.forceUnit);
    if (!curve.unit.factor && motionUnitOf(curve.responseUnit).factor && slash != std::string::npos)
        curve.unit = frfUnitOf(curve.responseUnit + choices.units.substr(slash));
    if (voltsIn(curve.responseUnit) || voltsIn(curve.forceUnit))
        warnings.push_back(translate("Engine",
                                     "The file is in volts, and is read as %1. That is right only if the "
                                     "sensitivities are already in its numbers.")
                               .arg(choices.units));
    else if (curve.unit.factor && (curve.unit.kind != given.kind || curve.unit.factor != given.factor))
        warnings.push_back(
            translate("Engine", "The file gives another unit than %1, which is used.").arg(choices.units));
    curve.unit = given;
}

/// Hits are averaged only with those that went the same way, and were felt by the same channel.
void addToItsDirection(std::vector<std::vector<HammerRecord>>& directions, HammerRecord record, bool ofSeveral) {
    const auto same = std::ranges::find_if(directions, [&](const std::vector<HammerRecord>& records) {
        const HammerRecord& other = records.front();
        return other.force.place.axis == record.force.place.axis &&
               other.response.place.axis == record.response.place.axis &&
               (!ofSeveral || other.response.name == record.response.name);
    });
    (same != directions.end() ? *same : directions.emplace_back()).push_back(std::move(record));
}

}  // namespace

void Measurement::take(Measurement part) {
    std::ranges::move(part.curves, std::back_inserter(curves));
    std::ranges::move(part.tracks, std::back_inserter(tracks));
    append(others, part.others);
    append(warnings, part.warnings);
}

Measurement readMeasurement(const std::string& path, const MeasurementChoices& choices, const TaskControl& control) {
    return inFile(path, [&] {
        Measurement measurement = readAnyFormat(path, choices, control);
        measurement.path = path;
        for (Track& track : measurement.tracks) track.sampleRateHz = choices.sampleRateHz.value_or(track.sampleRateHz);
        requireSound(measurement);
        sayEachOnce(measurement.warnings);
        return measurement;
    });
}

Parsed<std::vector<Frf>> frfsOf(std::span<const Measurement> files, const MeasurementChoices& choices) {
    Parsed<std::vector<Frf>> result;
    std::vector<std::vector<HammerRecord>> directions;
    for (const Measurement& file : files) {
        append(result.warnings, file.warnings);
        if (!file.curves.empty() && !(choices.channel.empty() && choices.forceChannel.empty()))
            throw InputError(optionName("channel"),
                             translate("Engine", "the file holds FRFs, so choose with %1").arg(optionName("curve")),
                             file.path);
        for (const Frf& curve : file.curves)
            settleUnit(result.value.emplace_back(curve), false, choices, result.warnings);
        if (!file.curves.empty()) continue;
        Parsed<std::vector<HammerRecord>> records =
            inFile(file.path, [&] { return hammerRecordsOf(file.tracks, choices); });
        if (records.value.empty()) throw InputError({}, whatElse(file), file.path);
        append(result.warnings, records.warnings);
        for (HammerRecord& record : records.value)
            addToItsDirection(directions, std::move(record), file.tracks.size() > 2);
    }
    for (const std::vector<HammerRecord>& records : directions) {
        const Parsed<Frf> tapped = inFile(files.front().path, [&] { return frfOfHits(records); });
        append(result.warnings, tapped.warnings);
        settleUnit(result.value.emplace_back(tapped.value), true, choices, result.warnings);
    }
    sayEachOnce(result.warnings);
    return result;
}

Parsed<std::vector<Frf>> readFrfs(const std::vector<std::string>& paths, const MeasurementChoices& choices) {
    std::vector<Measurement> files(paths.size());
    std::ranges::transform(paths, files.begin(),
                           [&](const std::string& path) { return readMeasurement(path, choices); });
    return frfsOf(files, choices);
}

Parsed<std::vector<Track>> tracksOf(Measurement file, const MeasurementChoices& choices) {
    if (!choices.units.empty() && !motionUnitOf(choices.units).factor)
        throw InputError(
            optionName("units"),
            translate("Engine", "%1 is no unit of a motion, such as um, mm/s or g").arg(excerpt(choices.units)));
    if (file.tracks.empty())
        throw InputError({}, file.curves.empty() ? whatElse(file) : translate("Engine", "is an FRF, not a recording"),
                         file.path);
    if (choices.sensitivities.size() + (choices.units.empty() ? 0 : 1) > 1)
        throw InputError(optionName("sensitivity"),
                         translate("Engine", "a recording takes one sensitivity, or one unit"));
    if (!choices.channel.empty()) {
        const std::size_t index =
            inFile(file.path, [&] { return indexOfChannel(file.tracks, choices.channel, optionName("channel")); });
        std::swap(file.tracks.front(), file.tracks[index]);
        file.tracks.resize(1);
    }
    Parsed<std::vector<Track>> result{{}, file.warnings};
    for (Track& track : file.tracks) {
        if (track.samples.empty()) continue;
        if (!choices.units.empty()) track.unit = choices.units;
        if (!choices.sensitivities.empty()) {
            if (track.unit.empty()) track.unit = "V";
            if (!voltsIn(track.unit))
                result.warnings.push_back(
                    translate("Engine", "A sensitivity is not used, since its channel is not in volts."));
            const double factor = applySensitivity(track.unit, &choices.sensitivities.front());
            for (float& sample : track.samples) sample = static_cast<float>(factor * sample);
        }
        result.value.push_back(std::move(track));
    }
    if (result.value.empty()) throw InputError({}, translate("Engine", "holds no measurement"), file.path);
    sayEachOnce(result.warnings);
    return result;
}

Parsed<std::vector<Track>> readTracks(const std::string& path, const MeasurementChoices& choices,
                                      const TaskControl& control) {
    return tracksOf(readMeasurement(path, choices, control), choices);
}

Parsed<std::vector<FittedMode>> readFittedModes(const std::string& path, const MeasurementChoices& choices) {
    return inFile(path, [&] {
        Parsed<std::vector<Frf>> curves = readFrfs({path}, choices);
        const Parsed<std::vector<std::size_t>> direct = directCurves(curves.value, choices.direction);
        append(curves.warnings, direct.warnings);
        std::vector<std::pair<ModalFit, std::size_t>> fits;
        for (const std::size_t index : direct.value) {
            const Parsed<Frf> receptance = receptanceOf(curves.value[index]);
            append(curves.warnings, receptance.warnings);
            fits.emplace_back(fitModes(receptance.value, {}), index);
        }
        const auto& [fit, index] = *std::ranges::max_element(fits, {}, [](const auto& each) {
            return std::ranges::max(each.first.modes, {}, &FittedMode::peak).peak();
        });
        if (fits.size() > 1)
            curves.warnings.push_back(translate("Engine", "Of the curves, number %1 is the most flexible, and is used.")
                                          .arg(static_cast<double>(index + 1)));
        append(curves.warnings, fit.warnings);
        sayEachOnce(curves.warnings);
        return Parsed<std::vector<FittedMode>>{fit.modes, curves.warnings};
    });
}

}  // namespace lobewise
