#include "engine/milling/io/cam/freecad_tools.h"

#include <filesystem>
#include <map>

#include "engine/base/text.h"
#include "engine/io/files.h"
#include "engine/milling/io/cam/cam_values.h"
#include "engine/milling/io/cam/tool_library.h"

namespace lobewise {
namespace {

/// Without its folders, which may be those of Windows.
std::string lastPartOfPath(const std::string& path) {
    return path.substr(path.find_last_of("/\\") + 1);
}

std::optional<std::string> knownFreeCadShape(const std::string& name) {
    static const std::map<std::string, const char*> shapes{{"endmill", CamTool::flat},
                                                           {"bullnose", CamTool::bullNose},
                                                           {"torus", CamTool::bullNose},
                                                           {"ballend", CamTool::ball},
                                                           {"chamfer", "chamfer mill"},
                                                           {"vbit", "v-bit"},
                                                           {"drill", "drill"},
                                                           {"reamer", "reamer"},
                                                           {"tap", "tap"},
                                                           {"threadmill", "thread mill"},
                                                           {"slittingsaw", "slitting saw"},
                                                           {"dovetail", "dovetail mill"},
                                                           {"radius", "radius mill"},
                                                           {"fillet", "radius mill"},
                                                           {"probe", "probe"}};
    std::string key = name;
    std::erase_if(key, [](char letter) { return letter == ' ' || letter == '-' || letter == '_'; });
    const auto found = shapes.find(key);
    return found == shapes.end() ? std::nullopt : std::optional<std::string>(found->second);
}

/// Old files name only the model of the shape, and new ones its type too. A model that we know goes first.
std::string freeCadShape(const JsonMembers& bit) {
    const JsonSpan file = bit["shape"].source().empty() ? bit["template"] : bit["shape"];
    const std::string model = replaced(lowerAscii(lastPartOfPath(std::string(trimmed(file.text())))), ".fcstd", "");
    const std::string type = lowerAscii(trimmed(bit["shape-type"].text()));
    const std::string ofModel = knownFreeCadShape(model).value_or("");
    if (type.empty()) return ofModel.empty() ? model : ofModel;
    return ofModel.empty() || ofModel == CamTool::flat ? knownFreeCadShape(type).value_or(type) : ofModel;
}

/// The same file, whatever the case of its name and its folders, as on Windows and macOS.
std::filesystem::path inAnyCase(const std::filesystem::path& path) {
    std::error_code missing;
    if (!path.has_relative_path() || std::filesystem::exists(path, missing)) return path;
    const std::filesystem::path folder = inAnyCase(path.parent_path());
    for (const auto& entry : std::filesystem::directory_iterator(folder.empty() ? "." : folder, missing)) {
        if (lowerAscii(entry.path().filename().string()) == lowerAscii(path.filename().string())) return entry.path();
    }
    return folder / path.filename();
}

/// A library that was moved, or made on another machine, still has its tools in the usual folder.
std::string freeCadBitPath(const std::filesystem::path& folder, const std::string& given) {
    const std::string relative = replaced(given, "\\", "/");
    const std::string name = lastPartOfPath(given);
    const std::array paths{folder / relative,        folder / "../Bit" / relative,
                           folder / "../Bit" / name, folder / "../Bit" / (name + ".fctb"),
                           folder / "Bit" / name,    folder / name};
    for (const bool exact : {true, false}) {
        for (const std::filesystem::path& path : paths) {
            std::error_code missing;
            const std::filesystem::path found = exact || given.size() > 400 ? path : inAnyCase(path);
            if (std::filesystem::is_regular_file(found, missing)) return found;
        }
    }
    throw InputError({}, translate("Engine", "is neither beside the library nor in the folder Bit"), excerpt(given));
}

}  // namespace

CamTool freeCadTool(const JsonMembers& bit) {
    const JsonMembers parameters(bit["parameter"]);
    const JsonMembers attributes(bit["attribute"]);
    // Versions differ in which of the two holds a value.
    const auto valueOf = [&](std::initializer_list<const char*> keys) {
        for (const char* key : keys) {
            for (const JsonSpan& value : {parameters[key], attributes[key]}) {
                if (!trimmed(value.text()).empty()) return value.text();
            }
        }
        return std::string();
    };
    CamTool tool;
    tool.name = bit["name"].text();
    tool.shape = freeCadShape(bit);
    tool.vendor = valueOf({"btl-supplier", "Vendor"});
    tool.material = CamValues::materialOf(valueOf({"Material"}));
    tool.leftHanded = lowerAscii(valueOf({"SpindleDirection"})) == "reverse";

    CamValues values(tool, lowerAscii(valueOf({"Units"})) == "imperial" ? "" : "mm");
    const auto lengthMm = [&](const char* key) { return values.lengthMm(valueOf({key}), key); };
    tool.diameterMm = lengthMm("Diameter");
    tool.teeth = values.teeth(valueOf({"Flutes"}), "Flutes");
    tool.fluteLengthMm = values.lengthMm(valueOf({"CuttingEdgeHeight", "CuttingEdgeLength"}), "CuttingEdgeHeight");
    tool.stickOutMm = values.lengthMm(valueOf({"btl-stickout", "Stickout"}), "Stickout");
    tool.overallMm = lengthMm("Length");
    tool.shankMm = lengthMm("ShankDiameter");
    tool.cornerRadiusMm = values.radiusMm(valueOf({"CornerRadius", "TorusRadius"}), "CornerRadius");
    const std::optional<double> flatMm = values.radiusMm(valueOf({"FlatRadius"}), "FlatRadius");
    if (!tool.cornerRadiusMm && flatMm && tool.diameterMm >= 2 * *flatMm)
        tool.cornerRadiusMm = *tool.diameterMm / 2 - *flatMm;
    tool.complete();
    return tool;
}

Parsed<std::vector<CamTool>> freeCadTools(const JsonSpan& list, const std::string& path, const TaskControl& control) {
    Parsed<std::vector<CamTool>> read;
    std::vector<std::string> faults;
    std::size_t entries = 0;
    std::size_t bytes = 0;
    list.eachItem([&](const JsonSpan& item) {
        control.throwIfCancelled();
        requireFewTools(++entries, "tools");
        requireFewLibraryBytes(bytes);
        const JsonMembers entry(item);
        try {
            const std::string bitPath = freeCadBitPath(std::filesystem::path(path).parent_path(), entry["path"].text());
            CamTool tool = inFile(bitPath, [&] {
                const std::string text = textOfFile(readFile(bitPath, 1 << 20)).value;
                bytes += text.size();
                const JsonMembers bit(JsonSpan::checked(text));
                if (!bit["parameter"].isObject()) throw InputError({}, translate("Engine", "is not a tool of FreeCAD"));
                return freeCadTool(bit);
            });
            tool.entry = entries - 1;
            tool.number = CamValues::toolNumberOf(entry["nr"].text());
            read.value.push_back(std::move(tool));
        } catch (const InputError& error) {
            faults.emplace_back(error.what());
        }
    });
    if (faults.empty()) return read;
    const auto count = static_cast<double>(faults.size());
    if (faults.size() > 3) {
        faults.resize(3);
        faults.emplace_back("...");
    }
    if (read.value.empty())
        throw InputError("tools", translate("Engine", "none of its tools can be read: %1").arg(join(faults, "; ")));
    read.warnings.push_back(translate("Engine", "Tools whose files cannot be read are left out (%1): %2")
                                .arg(count)
                                .arg(join(faults, "; ")));
    return read;
}

}  // namespace lobewise
