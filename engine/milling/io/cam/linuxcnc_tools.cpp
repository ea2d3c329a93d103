#include "engine/milling/io/cam/linuxcnc_tools.h"

#include <QRegularExpression>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/milling/io/cam/cam_values.h"
#include "engine/milling/io/cam/tool_library.h"

namespace lobewise {
namespace {

/// Such as "ball" or "drill", if the remark names one.
std::string otherShapeIn(const std::string& remark) {
    static const QRegularExpression shapes(
        R"(\b(ball|bull|drill|tap\b|chamfer|probe|ream|thread|face|fly|spot|engrav|v.?bit|saw|dovetail)\w*)",
        QRegularExpression::CaseInsensitiveOption);
    return shapes.match(QString::fromStdString(remark)).captured().toLower().toStdString();
}

}  // namespace

bool isLinuxCncTable(std::string_view text) {
    static const QRegularExpression start(R"(\A(\s*;.*[\r\n])*\s*T\d+\s+[A-Z][-+.\d])",
                                          QRegularExpression::CaseInsensitiveOption);
    return start.match(QString::fromUtf8(text.substr(0, 4096))).hasMatch();
}

Parsed<std::vector<CamTool>> linuxCncTools(std::string_view text) {
    std::vector<CamTool> tools;
    double largest = 0;
    double longest = 0;
    int number = 0;
    for (const std::string& line : split(replaced(replaced(text, "\r\n", "\n"), "\r", "\n"), '\n')) {
        ++number;
        const std::size_t remark = std::min(line.find(';'), line.size());
        std::map<char, double> words;
        for (const std::string& word : split(lowerAscii(replaced(trimmed(line.substr(0, remark)), "\t", " ")), ' ')) {
            if (word.empty()) continue;
            const std::optional<double> value = parseNumber(word.substr(1));
            if (!value)
                throw InputError("line " + std::to_string(number),
                                 translate("Engine", "%1 is not a letter with a number").arg(excerpt(word)));
            words[word[0]] = *value;
        }
        if (words['t'] < 1) continue;
        requireFewTools(tools.size() + 1, "line " + std::to_string(number));
        CamTool& tool = tools.emplace_back();
        tool.name = line.substr(std::min(remark + 1, line.size()));
        tool.number = CamValues::toolNumberOf(formatNumber(words['t']));
        // A lathe's tool has an orientation.
        tool.shape = words['q'] > 0 ? "turning tool" : otherShapeIn(tool.name);
        if (tool.shape.empty()) tool.shape = CamTool::flat;
        if (tool.shape.starts_with("ball")) tool.shape = CamTool::ball;
        if (words['d'] > 0) tool.diameterMm = words['d'];
        largest = std::max(largest, words['d']);
        longest = std::max(longest, std::abs(words['z']));
    }
    // No shop's cutters are all under 3 mm, on tools that are all under 20 mm long.
    const bool inches = largest < 3 && longest < 20;
    for (CamTool& tool : tools) {
        if (inches && tool.diameterMm) tool.diameterMm = roundToDigits(25.4 * *tool.diameterMm, 9);
        tool.complete();
    }
    return {
        tools,
        {translate("Engine",
                   "A LinuxCNC tool table names no unit and no shapes. Its sizes are read in %1, and its tools as flat "
                   "end mills unless their remarks say otherwise. Check the diameter.")
             .arg(inches ? "in" : "mm")}};
}

}  // namespace lobewise
