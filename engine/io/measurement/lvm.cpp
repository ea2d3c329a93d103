#include <map>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/io/measurement/formats.h"
#include "engine/io/measurement/line_reader.h"

namespace lobewise {
namespace {

using LvmCells = std::vector<std::string>;

std::optional<double> lvmNumber(const LvmCells& cells, std::size_t index) {
    return index < cells.size() ? parseNumber(replaced(trimmed(cells[index]), ",", ".")) : std::nullopt;
}

}  // namespace

bool isLvm(std::string_view text) {
    return trimmed(text).starts_with("LabVIEW Measurement");
}

Measurement parseLvm(std::string_view text) {
    LineReader lines(trimmed(text));
    const char separator = lines.rest().substr(0, 400).find("Separator,Comma") != std::string_view::npos ? ',' : '\t';
    std::map<std::string, LvmCells> header;
    LvmCells names;
    std::vector<Track> columns;
    while (!lines.done()) {
        const LvmCells cells = split(lines.next(), separator);
        if (cells.empty()) continue;
        const std::string key(trimmed(cells.front()));
        if (key == "X_Value") {
            if (!names.empty() && cells != names)
                throw InputError(lines.place(), translate("Engine", "the channels change within the file"));
            names = cells;
            columns.resize(names.size());
        } else if (!key.empty() && !lvmNumber(cells, 0) && (names.empty() || header.contains(key))) {
            header[key] = cells;
        } else if (!key.empty() && !lvmNumber(cells, 0)) {
            throw InputError(lines.place(), translate("Engine", "%1 is not a number").arg(excerpt(key)));
        } else {
            // The count of samples in the header is not to be trusted, and channels may end at different rows.
            for (std::size_t i = 1; i < std::min(cells.size(), names.size()); ++i) {
                if (trimmed(names[i]) == "X_Value" || trimmed(names[i]) == "Comment" || trimmed(cells[i]).empty())
                    continue;
                const std::optional<double> value = lvmNumber(cells, i);
                if (!value)
                    throw InputError(lines.place() + ", column " + std::to_string(i + 1),
                                     translate("Engine", "%1 is not a number").arg(excerpt(cells[i])));
                columns[i].samples.push_back(static_cast<float>(std::clamp(*value, -1e30, 1e30)));
            }
        }
    }
    Measurement result;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (columns[i].samples.empty()) continue;
        const auto entry = [&](const char* key) {
            return i < header[key].size() ? std::string(trimmed(header[key][i])) : std::string();
        };
        if (entry("X_Dimension") == "Frequency") {
            result.others.push_back(translate("Engine", "holds spectra, not time records"));
            continue;
        }
        const std::optional<double> step = lvmNumber(header["Delta_X"], i);
        if (!(step > 0.0)) throw InputError("Delta_X", translate("Engine", "is missing"));
        result.tracks.push_back(
            {std::string(trimmed(names[i])), entry("Y_Unit_Label"), 1 / *step, std::move(columns[i].samples)});
    }
    return result;
}

}  // namespace lobewise
