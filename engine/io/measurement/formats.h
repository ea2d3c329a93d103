#pragma once

#include "engine/io/measurement/measurement.h"

namespace lobewise {

// One reader for each format. Their errors name the place, but not the file.

/// Universal files: dataset 58 and 58b, in the units of dataset 164.
[[nodiscard]] bool isUff(std::string_view bytes);
[[nodiscard]] Measurement parseUff(std::string_view bytes);

/// LabVIEW measurement files.
[[nodiscard]] Measurement parseLvm(std::string_view text);

/// Columns of numbers under any header: CSV, CutPro, Test.Lab.
[[nodiscard]] Measurement parsePlainColumns(std::string_view text, const MeasurementChoices& choices);

[[nodiscard]] bool isMat(std::string_view start, const std::string& path);
[[nodiscard]] Measurement readMat(const std::string& path, const MeasurementChoices& choices);

/// Sound files, and the sound of a video.
[[nodiscard]] bool isSound(std::string_view start);
[[nodiscard]] Measurement readSound(const std::string& path, const JobControl& control);

}  // namespace lobewise
