#include "engine/io/file_kind.h"

#include <QRegularExpression>
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/identification/hits.h"
#include "engine/io/measurement/formats.h"
#include "engine/io/table/cut_table.h"
#include "engine/io/table/force_table.h"
#include "engine/io/table/mode_table.h"

namespace lobewise {
namespace {

std::optional<FileKind> kindOfTable(const std::string& path) {
    if (std::ranges::any_of(readTable(path, forceColumns()).value, isForceTable)) return FileKind::Forces;
    for (const auto& [kind, columns] : {std::pair(FileKind::Cuts, &cutColumns()), {FileKind::Modes, &modeColumns()}}) {
        const Table table = readTable(path, *columns).value;
        for (const TableSheet& sheet : table) {
            if (layoutOf(sheet, *columns).known >= 3) return kind;
        }
    }
    return std::nullopt;
}

}  // namespace

bool isPartProgram(const std::string& path) {
    static const QRegularExpression ending(R"(\.(nc|ngc|gcode|cnc)$)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression block(R"((^|[\r\n]) *(N\d+ *)?G\d\d? *[GXYZ\r\n])");
    return QString::fromStdString(path).contains(ending) ||
           QString::fromStdString(decodeText(fileStart(path)).value).contains(block);
}

FileKind kindOfFile(const std::string& path) {
    const std::string start = fileStart(path);
    const auto endsWith = [name = lowerAscii(path)](const char* ending) { return name.ends_with(ending); };
    if (std::ranges::any_of(std::array{".tools", ".fctb", ".fctl", ".hsmlib", ".tbl"}, endsWith) ||
        (endsWith(".json") && start.find("\"data\"") != std::string::npos))
        return FileKind::Tools;
    if (endsWith(".lobewise") || trimmed(decodeText(start).value).starts_with('{')) return FileKind::Project;
    if (isSound(start, path)) return FileKind::Recording;
    if (isPartProgram(path)) return FileKind::Program;
    const bool instrument = isInstrumentFile(start, path);
    try {
        if (const std::optional<FileKind> kind = instrument ? std::nullopt : kindOfTable(path)) return *kind;
    } catch (const InputError&) {  // NOLINT(bugprone-empty-catch)
        // Too large for a table, or no text: the reader of measurements says what is wrong, if anything is.
    }
    try {
        const Measurement measurement = readMeasurement(path, {});
        const bool hits = measurement.tracks.size() > 1 && std::ranges::any_of(measurement.tracks, looksLikeHits);
        return measurement.tracks.empty() || hits ? FileKind::Frf : FileKind::Recording;
    } catch (const InputError& error) {
        return error.place() == optionName("sample_rate")            ? FileKind::Recording
               : instrument || error.place() == optionName("layout") ? FileKind::Frf
                                                                     : FileKind::Cuts;
    }
}

}  // namespace lobewise
