#include "engine/io/reference_file.h"

#include "engine/identification/job_listening.h"
#include "engine/io/files.h"

namespace lobewise {

Parsed<std::optional<CutSound>> readReference(const std::string& path, const MeasurementChoices& choices,
                                              const Track& judged, const ListeningOptions& options,
                                              const TaskControl& control) {
    const Parsed<std::vector<Track>> tracks = readTracks(path, choices, control);
    Parsed<std::optional<CutSound>> reference =
        inFile(path, [&] { return referenceFrom(tracks.value, judged, options, control); });
    if (!tracks.warnings.empty())
        reference.warnings.push_back(translate("Engine", "Reading the reference gave these warnings:"));
    append(reference.warnings, tracks.warnings);
    return reference;
}

}  // namespace lobewise
