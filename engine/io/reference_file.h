#pragma once

#include "engine/identification/listening.h"
#include "engine/io/measurement/measurement.h"

namespace lobewise {

/// As referenceFrom(), for the recording in a file, which is read with the choices that `judged` was.
[[nodiscard]] Parsed<std::optional<CutSound>> readReference(const std::string& path, const MeasurementChoices& choices,
                                                            const Track& judged, const ListeningOptions& options,
                                                            const TaskControl& control = {});

}  // namespace lobewise
