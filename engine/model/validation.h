#pragma once

#include <string>

#include "engine/model/project.h"

namespace lobewise {

/// Far above what users bring; they keep a slip of the keyboard from becoming hours of work.
namespace limits {
inline constexpr Interval diameterMm{0.01, 2000};
inline constexpr Interval teeth{1, 200};
inline constexpr Interval helixDeg{0, 80};
inline constexpr Interval runoutUm{-5000, 5000};
inline constexpr Interval pitchDeg{1, 360};
inline constexpr Interval feedPerToothMm{1e-5, 20};
inline constexpr Interval speedRpm{1, 500000};
inline constexpr Interval depthMm{1e-4, 1000};
inline constexpr Interval mapPoints{2, 10001};
inline constexpr double mapCells = 4e6;
inline constexpr std::size_t modes = 200;
inline constexpr std::size_t cuts = 10000;
inline constexpr std::size_t curvePoints = 20000;
inline constexpr std::size_t correlations = 200000;
/// Samples times the modes and the uncertain values of each, which is what their memory grows with.
inline constexpr double sampleValues = 1e7;
}  // namespace limits

// Each of these throws an InputError that names the first key at fault.

void validate(const Project& project);
/// As validate(), for work that needs force coefficients and modes.
void validateModel(const Project& project);
void requireProcess(const Project& project, const Process& process);
/// As validateModel(), for work that only one process has.
void validateProcess(const Project& project, const Process& process);
/// For work that needs cuts of several widths. Returns the widest.
double requireWidth(const Project& project, const std::string& place);
void validateForce(const FieldSet& force, const Process& process, const std::string& path);
void validateMode(const Mode& mode, const Process& process, const std::string& path);
/// `prefix` goes before the name of the key: "cuts.3." or "line 5, ".
void validateCut(const Cut& cut, const Project& project, const std::string& prefix);
/// For a cut that has no project yet.
void validateCut(const Cut& cut, double diameterMm, const std::string& prefix);

void validateFields(const FieldSet& set, const std::string& path);
void requireFields(const FieldSet& set, std::initializer_list<Field> fields, const std::string& path);
void validateRadialDepth(double radialDepthMm, double diameterMm, const std::string& place);
void requireWithin(double value, Interval allowed, const std::string& place);
void validateSpan(Interval span, Interval allowed, const std::string& path);
void requireAtMost(std::size_t count, std::size_t most, const std::string& place);

}  // namespace lobewise
