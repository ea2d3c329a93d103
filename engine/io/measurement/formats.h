#pragma once

#include "engine/io/measurement/measurement.h"

namespace lobewise {

/// By the first format that knows the file. Errors do not name it.
[[nodiscard]] Measurement readAnyFormat(const std::string& path, const MeasurementChoices& choices,
                                        const TaskControl& control);
/// Whether the file has the mark of a format that holds measurements and never tables.
[[nodiscard]] bool isInstrumentFile(std::string_view start, const std::string& path);

// One reader for each format. Their errors name the place, but not the file.

/// Universal files: dataset 58 and 58b, in the units of dataset 164.
[[nodiscard]] bool isUff(std::string_view bytes);
[[nodiscard]] Measurement parseUff(std::string_view bytes);

/// LabVIEW measurement files.
[[nodiscard]] bool isLvm(std::string_view text);
[[nodiscard]] Measurement parseLvm(std::string_view text);

/// Columns of numbers under any header: CSV, CutPro, Test.Lab.
[[nodiscard]] Measurement parsePlainColumns(std::string_view text, const MeasurementChoices& choices);

/// The same in the sheets of a workbook.
[[nodiscard]] Measurement parseWorkbookColumns(std::string_view bytes, const MeasurementChoices& choices);

[[nodiscard]] bool isMat(std::string_view start, const std::string& path);
[[nodiscard]] Measurement readMat(const std::string& path, const MeasurementChoices& choices,
                                  const TaskControl& control);

/// Sound files, and the sound of a video.
[[nodiscard]] bool isSound(std::string_view start, const std::string& path);
[[nodiscard]] Measurement readSound(const std::string& path, const MeasurementChoices& choices,
                                    const TaskControl& control);

}  // namespace lobewise
