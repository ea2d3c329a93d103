#pragma once

#include "engine/milling/io/cam/tool_library.h"

#include "engine/results/shop.h"

namespace lobewise {

/// A production cut, as CAM will list it.
struct CutPreset {
    std::string name;
    CutPoint point;
    Engagement engagement;
    double pStable = 0;
    Interval speedWindowRpm;
};

/// All production cuts of an analysis. Throws an InputError if there is none yet.
[[nodiscard]] std::vector<CutPreset> productionPresets(const Analysis& analysis);

/// The tool of the library that a milling project is about: by the name in its job, or else by its size. Nothing if
/// that is not one tool.
[[nodiscard]] std::optional<std::size_t> toolOfProject(const ToolLibrary& library, const Project& project);

/// Throws an InputError if the project's cuts cannot be this tool's, or the library cannot take presets. Gives what
/// else differs.
[[nodiscard]] Messages checkPresetTool(const ToolLibrary& library, const CamTool& tool, const Project& project);

/// The bytes of a copy of a Fusion library in which `tool` has the presets. They replace those of the same names, and
/// all else stays as it was. The ending of `path` says whether it is an archive; with neither, it is as the library is.
[[nodiscard]] std::string libraryWithPresets(const ToolLibrary& library, const CamTool& tool, const Project& project,
                                             const std::vector<CutPreset>& presets, const std::string& path);

/// The same with the production cuts of all the shop's jobs. Of jobs with the same preset, the latest counts. A warning
/// names each job whose tool the library lacks, or has at another stick-out. Throws an InputError if that leaves none.
[[nodiscard]] Parsed<std::string> libraryWithPresets(const ToolLibrary& library, const Shop& shop,
                                                     const std::string& path);

}  // namespace lobewise
