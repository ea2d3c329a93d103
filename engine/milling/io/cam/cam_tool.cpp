#include "engine/milling/io/cam/cam_tool.h"

#include <QString>
#include <algorithm>
#include <cmath>
#include <functional>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

/// As validate() of an assembly takes them.
constexpr Interval solidDiametersMm{0.5, 100};
constexpr Interval insertDiametersMm{6, 200};

/// On one line, and without control characters.
std::string tidyName(const std::string& text) {
    QString line = QString::fromStdString(text).left(400);
    std::ranges::replace_if(line, [](QChar letter) { return letter.category() == QChar::Other_Control; }, u' ');
    return line.trimmed().toStdString();
}

std::string foldedForSearch(const std::string& text) {
    return QString::fromStdString(text).simplified().toCaseFolded().replace(u',', u'.').toStdString();
}

std::optional<Message> objectionTo(const CamTool& tool) {
    const bool faces = tool.shape == CamTool::faceMill;
    if (!faces && tool.shape != CamTool::flat && tool.shape != CamTool::bullNose && tool.shape != CamTool::ball)
        return translate("Engine",
                         "Its shape (%1) is not modelled, only flat, bull-nose and ball end mills and face mills.")
            .arg(tool.shape);
    if (tool.objection) return tool.objection;
    if (!tool.diameterMm) return translate("Engine", "The library gives no diameter.");
    if (const Interval sizesMm = faces ? insertDiametersMm : solidDiametersMm; !sizesMm.contains(*tool.diameterMm))
        return translate("Engine", "Its diameter of %1 is outside the %2 to %3 that are modelled.")
            .length(*tool.diameterMm)
            .length(sizesMm.low)
            .length(sizesMm.high);
    if (faces && !(tool.taperDeg >= 0.0 && tool.taperDeg <= 85.0))
        return translate("Engine",
                         "The library does not give this face mill's lead angle. Enter it as a tool with inserts.");
    if (tool.shape == CamTool::bullNose && !tool.cornerRadiusMm)
        return translate("Engine", "The library does not say how large its corner radius is.");
    if (tool.cornerRadiusMm > 0.501 * *tool.diameterMm)
        return translate("Engine", "Its corner radius of %1 is more than half the diameter.")
            .length(*tool.cornerRadiusMm);
    if (!faces && std::abs(tool.taperDeg.value_or(0)) > 0.5)
        return translate("Engine", "Tapered flutes are not modelled.");
    if (tool.leftHanded)
        return translate("Engine", "It cuts left-handed, and all cuts here turn the spindle clockwise.");
    return std::nullopt;
}

bool holdsWord(const std::string& words, const std::string& word) {
    const std::size_t digits = std::min(word.find_first_not_of("0123456789"), word.size());
    const bool whole = digits > 0 && digits < 4;
    const auto digitAt = [&](std::size_t at) { return at < words.size() && words[at] >= '0' && words[at] <= '9'; };
    const auto goesOn = [&](std::size_t next, std::size_t after) {
        return digitAt(next) || (next < words.size() && words[next] == '.' && digitAt(after));
    };
    for (std::size_t at = words.find(word); at != std::string::npos; at = words.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if (!whole || (!goesOn(at - 1, at - 2) && !(digitAt(end - 1) && goesOn(end, end + 1)))) return true;
    }
    return false;
}

std::vector<std::size_t> toolsCalled(const std::vector<CamTool>& tools, const std::string& name) {
    const std::string exact = tidyName(name);
    const std::string folded = foldedForSearch(exact);
    const std::vector<std::function<bool(std::size_t)>> ways{
        [&](std::size_t i) { return exact.empty() || tools[i].name == exact; },
        [&](std::size_t i) { return exact == "#" + std::to_string(i + 1); },
        [&](std::size_t i) { return foldedForSearch(tools[i].name) == folded; },
        [&](std::size_t i) { return foldedForSearch(tools[i].productId) == folded; }};
    for (const auto& fits : ways) {
        std::vector<std::size_t> found;
        for (std::size_t i = 0; i < tools.size(); ++i) {
            if (fits(i)) found.push_back(i);
        }
        if (!found.empty()) return found;
    }
    return searchTools(tools, exact);
}

/// Its thinnest part above the flutes, as far up as it is thinner than the shank.
void fitNeck(const CamTool& tool, ToolAssembly& assembly) {
    if (!tool.diameterMm || !tool.fluteLengthMm) return;
    const double shankMm = assembly.shankMm(*tool.diameterMm);
    const double plainMm = std::min(*tool.diameterMm, shankMm);
    double topMm = std::max(tool.shoulderMm.value_or(0), *tool.fluteLengthMm);
    double neckMm =
        topMm > *tool.fluteLengthMm ? std::min(tool.shoulderDiameterMm.value_or(plainMm), plainMm) : plainMm;
    double heightMm = topMm;
    for (const Segment& segment : tool.shaft) {
        heightMm += segment.lengthMm;
        const double thinMm = std::min(segment.lowerMm, segment.upperMm);
        if (thinMm == 0 || thinMm > 0.98 * shankMm) continue;
        neckMm = std::min(neckMm, thinMm);
        const double widening = std::max(segment.upperMm - thinMm, 0.0);
        topMm = std::max(topMm, heightMm - ToolAssembly::coneLengthPerDiameter * widening);
    }
    if (topMm <= *tool.fluteLengthMm || neckMm > 0.98 * shankMm) return;
    assembly.neckDiameterMm = neckMm;
    // One that reaches the holder needs no length.
    if (topMm < assembly.stickOutMm) assembly.neckLengthMm = roundToDigits(topMm, 5);
}

}  // namespace

std::optional<CamHolder> CamHolder::of(const std::string& name, const Profile& segments,
                                       std::optional<double> gaugeMm) {
    CamHolder holder{name};
    for (const Segment& segment : segments) {
        if (segment.lengthMm == 0) continue;
        const auto [thinMm, thickMm] = std::minmax(segment.lowerMm, segment.upperMm);
        if (thinMm < 1 || thickMm > 400) return std::nullopt;
        holder.segments.push_back(segment);
        holder.lengthMm += segment.lengthMm;
    }
    if (holder.segments.empty() || holder.segments.size() > ToolAssembly::mostSegments ||
        std::max(holder.lengthMm, gaugeMm.value_or(0)) > 600)
        return std::nullopt;
    holder.lengthMm = roundToDigits(gaugeMm.value_or(holder.lengthMm), 5);
    return holder;
}

double CamHolder::diameterMm(double stickOutMm) const {
    // A slice adds to the tip's deflection by the square of its distance from the tip, over its diameter^4.
    constexpr int slices = 8;
    double levers = 0;
    double compliance = 0;
    for (const auto& [heightMm, lowerMm, upperMm] : segments) {
        for (int i = 0; i < slices; ++i) {
            const double share = (i + 0.5) / slices;
            const double weight = std::pow(stickOutMm + share * heightMm, 2) * heightMm;
            levers += weight;
            compliance += weight / std::pow(std::lerp(lowerMm, upperMm, share), 4);
        }
        stickOutMm += heightMm;
    }
    return roundToDigits(std::pow(levers / compliance, 0.25), 4);
}

void CamTool::complete() {
    if (holder && holder->diameterMm(0) < shankMm.value_or(diameterMm.value_or(1))) holder.reset();
    for (std::string* text : {&name, &shape, &vendor, &productId}) *text = tidyName(*text);
    if (holder) holder->name = tidyName(holder->name);
    if (shape.empty()) shape = "unknown";
    const std::string mm = diameterMm ? formatNumber(*diameterMm, 5) : "";
    if (name.empty()) name = trimmed((diameterMm ? mm + " mm " : "") + shape + " " + productId);
    if (shape == ball && diameterMm) cornerRadiusMm = *diameterMm / 2;
    if (shape == faceMill) material = ToolMaterial::Inserts;
    objection = objectionTo(*this);
    words = join({name, shape, vendor, productId}, " ");
    if (diameterMm) words += " " + mm + "mm " + formatNumber(*diameterMm * units::mm / units::inch, 4) + "in";
    if (teeth) words += " " + std::to_string(*teeth) + "flutes";
    words = foldedForSearch(words);
}

ToolAssembly CamTool::fitted(ToolAssembly assembly) const {
    assembly.stickOutMm = stickOutMm.value_or(assembly.stickOutMm);
    assembly.material = material.value_or(assembly.material);
    if (fluteLengthMm) assembly.fluteLengthMm = fluteLengthMm;
    if (shankMm != diameterMm) assembly.shankDiameterMm = shankMm;
    fitNeck(*this, assembly);
    if (holder) {
        assembly.holderSegments = holder->segments;
        assembly.holderLengthMm = holder->lengthMm;
    }
    return assembly;
}

Tool CamTool::shaped(Tool tool) const {
    tool.cornerRadiusMm = std::min(shape == ball ? HUGE_VAL : cornerRadiusMm.value_or(0), tool.diameterMm / 2);
    tool.leadAngleDeg = shape == faceMill ? 90 - taperDeg.value_or(0) : 90;
    return tool;
}

Message CamTool::stickOutDoubt() const {
    return (overallMm && stickOutMm >= overallMm
                ? translate("Engine",
                            "The library's stick-out of %1 leaves nothing of the tool in the holder, so it is likely "
                            "a default. Measure it.")
                : translate("Engine", "The stick-out of %1 is the library's. Measure it on the tool in its holder."))
        .length(stickOutMm.value());
}

std::vector<std::size_t> searchTools(const std::vector<CamTool>& tools, const std::string& query) {
    std::vector<std::string> wanted;
    for (const std::string& word : split(foldedForSearch(query), ' ')) {
        // "6 mm" is one size, and "3 flutes" one count.
        const bool unit = word == "mm" || word == "in" || word == "flute" || word == "flutes";
        if (unit && !wanted.empty() && parseNumber(wanted.back()))
            wanted.back() += word;
        else if (!word.empty())
            wanted.push_back(word);
    }
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < tools.size(); ++i) {
        if (std::ranges::all_of(wanted, [&](const std::string& word) { return holdsWord(tools[i].words, word); }))
            found.push_back(i);
    }
    return found;
}

const CamTool& toolNamed(const std::vector<CamTool>& tools, const std::string& name, const std::string& place) {
    const std::vector<std::size_t> found = toolsCalled(tools, name);
    if (found.empty()) throw InputError(place, translate("Engine", "the library has no tool %1").arg(excerpt(name)));
    if (found.size() > 1) {
        std::vector<std::string> some;
        for (std::size_t i = 0; i < std::min<std::size_t>(found.size(), 5); ++i) {
            const CamTool& tool = tools[found[i]];
            some.push_back("#" + std::to_string(found[i] + 1) + " " + excerpt(tool.name) +
                           (tool.diameterMm ? " (" + formatNumber(*tool.diameterMm, 5) + " mm)" : ""));
        }
        throw InputError(place, translate("Engine", "%1 tools fit; name one, or give its # and number: %2")
                                    .arg(static_cast<double>(found.size()))
                                    .arg(join(some, ", ") + (found.size() > some.size() ? ", ..." : "")));
    }
    const CamTool& tool = tools[found.front()];
    if (tool.objection) throw InputError(place + " " + excerpt(tool.name), *tool.objection);
    return tool;
}

}  // namespace lobewise
