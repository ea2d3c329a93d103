#include "engine/milling/io/cam/fusion_presets.h"

#include <QUuid>
#include <algorithm>
#include <cmath>

#include "engine/base/input_error.h"
#include "engine/base/number_text.h"
#include "engine/base/text.h"
#include "engine/io/json_span.h"
#include "engine/io/json_text.h"
#include "engine/milling/io/cam/cam_values.h"
#include "engine/milling/io/cam/tools_archive.h"
#include "engine/milling/model/milling_project.h"
#include "engine/model/units.h"

namespace lobewise {
namespace {

bool hasSizeOf(const CamTool& tool, const Project& project) {
    const Tool& own = millingOf(project).tool;
    return tool.usable() && std::abs(tool.diameterMm.value() / own.diameterMm - 1) < 0.005 &&
           tool.teeth.value_or(own.teeth) == own.teeth;
}

std::string jsonOnOneLine(const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// Without the depth and the width.
std::string stemOfPreset(const std::string& name) {
    return name.ends_with(" wide)") ? name.substr(0, name.rfind(" (")) : name;
}

/// The entry of one tool, as text that presets are put into.
class FusionEntry {
public:
    explicit FusionEntry(std::string_view text) : m_text(text) {}

    [[nodiscard]] const std::string& text() const { return m_text; }

    void put(const Project& project, const CutPreset& cut) {
        const JsonSpan whole = JsonSpan::checked(m_text);
        const JsonMembers entry(whole);
        const JsonSpan values = entry["start-values"];
        const JsonMembers byMaterial(values);
        const JsonSpan list = byMaterial["presets"];
        JsonSpan first = byMaterial["*"];
        JsonSpan same = byMaterial[cut.name];
        list.eachItem([&](const JsonSpan& preset) {
            if (first.source().empty()) first = preset;
            if (stemOfPreset(JsonMembers(preset)["name"].text()) == stemOfPreset(cut.name)) same = preset;
        });
        const std::string preset = jsonOnOneLine(presetJson(project, cut, entry, JsonMembers(first)));
        const std::string fresh = "{\"presets\":[" + preset + "]}";
        if (!same.source().empty())
            change(same, preset);
        else if (list.isList())
            extend(list, preset);
        else if (!list.source().empty())
            change(list, "[" + preset + "]");
        else if (values.isObject() && !isBare(values))
            extend(values, jsonOnOneLine(cut.name) + ":" + preset);
        else if (!values.source().empty())
            change(values, fresh);
        else
            extend(whole, "\"start-values\":" + fresh);
    }

private:
    static bool isBare(const JsonSpan& span) { return trimmed(span.source().substr(1)).size() == 1; }

    void change(const JsonSpan& span, const std::string& text) {
        m_text.replace(span.source().data() - m_text.data(), span.source().size(), text);
    }

    /// Adds a last item to a list or an object.
    void extend(const JsonSpan& span, const std::string& item) {
        const std::size_t last = span.source().find_last_not_of(" \t\r\n", span.source().size() - 2);
        m_text.insert(span.source().data() - m_text.data() + last + 1, (isBare(span) ? "" : ", ") + item);
    }

    /// In the tool's unit. `usual` is a preset that the tool has already, if any.
    [[nodiscard]] static Json presetJson(const Project& project, const CutPreset& cut, const JsonMembers& entry,
                                         const JsonMembers& usual) {
        const double unitMm = CamValues::mmPer(entry["unit"].text()).value_or(1);
        const auto inUnit = [&](double mm) { return roundToDigits(mm / unitMm, 7); };
        const double rpm = std::round(cut.point.speedRpm);
        const double feed = inUnit(project.feedRateMmMin(rpm, cut.engagement));
        // No test cut says how the tool takes a plunge or a ramp, so these keep the feed per turn that they had.
        const auto slowFeed = [&](const char* key, const char* speedKey) {
            const double before = CamValues::numberOf(usual[key].text()).value_or(0);
            const double beforeRpm = CamValues::numberOf(usual[speedKey].text()).value_or(0);
            return roundToDigits(before > 0 && beforeRpm > 0 ? std::min(before * rpm / beforeRpm, feed) : feed / 4, 6);
        };
        const double plunge = slowFeed("v_f_plunge", "n");
        const double surfaceMMin = project.surfaceSpeedMMin(rpm).value_or(0);
        const std::string direction = cut.engagement.direction == MillingDirection::Down ? "Climb" : "Conventional";
        const QUuid guid = QUuid::createUuidV5(
            QUuid(),
            QString::fromStdString(entry["guid"].text() + entry["description"].text() + stemOfPreset(cut.name)));
        Json json{
            {"name", cut.name},
            {"description", direction + " milling, " + formatNumber(std::min(std::floor(100 * cut.pStable), 99.0)) +
                                " % likely stable. It holds from " + formatNumber(cut.speedWindowRpm.low) + " to " +
                                formatNumber(cut.speedWindowRpm.high) +
                                " rpm, and for this width, stick-out and machine only. Set the operation's stepdown to "
                                "tool_stepdown, and its stepover or optimal load to tool_stepover."},
            {"guid", guid.toString(QUuid::WithoutBraces).toStdString()},
            {"material", {{"category", "all"}, {"query", ""}, {"use-hardness", false}}},
            {"n", rpm},
            {"n_ramp", rpm},
            {"v_c", roundToDigits(unitMm > 1 ? surfaceMMin / units::foot : surfaceMMin, 7)},
            {"f_z", inUnit(cut.engagement.feedPerToothMm)},
            {"f_n", roundToDigits(plunge / rpm, 6)},
            {"v_f", feed},
            {"v_f_leadIn", feed},
            {"v_f_leadOut", feed},
            {"v_f_transition", feed},
            {"v_f_plunge", plunge},
            {"v_f_ramp", slowFeed("v_f_ramp", "n_ramp")},
            {"ramp-angle", CamValues::numberOf(usual["ramp-angle"].text()).value_or(2)},
            {"use-stepdown", true},
            {"stepdown", inUnit(cut.point.depthMm)},
            {"use-stepover", true},
            {"stepover", inUnit(cut.engagement.radialDepthMm)}};
        const std::string coolant = usual["tool-coolant"].text();
        const std::string toolCoolant = JsonMembers(entry["post-process"])["tool-coolant"].text();
        json["tool-coolant"] = !coolant.empty() ? coolant : !toolCoolant.empty() ? toolCoolant : "flood";
        return json;
    }

    std::string m_text;
};

std::vector<CutPreset> presetsOfCard(const Project& project, const JobCard& card) {
    std::vector<std::string> about{"Lobewise"};
    if (const JobBasics* job = project.job()) about.insert(about.end(), {job->material.name, job->machine.name});
    std::erase(about, "");
    // An operation does not take a preset's stepdown and stepover by itself, and its list shows only the name.
    const auto size = [&](double mm) {
        return card.inches ? formatNumber(mm * units::mm / units::inch, 4) + " in" : formatNumber(mm, 4) + " mm";
    };
    std::vector<CardCut> cuts = card.cuts;
    std::ranges::sort(cuts, {}, &CardCut::kind);
    std::vector<CutPreset> presets;
    presets.reserve(cuts.size());
    for (const CardCut& cut : cuts)
        presets.push_back({join(about, ", ") + ": " +
                               (cut.kind ? replaced(nameOf(*cut.kind), "-", " ") : "production") + " (" +
                               size(cut.depthMm) + " deep, " + size(cut.engagement.radialDepthMm) + " wide)",
                           cut, cut.engagement, cut.pStable, cut.speedWindowRpm});
    return presets;
}

/// By the entries of a library, in the order in which they are put in.
using PresetsByEntry = std::map<std::size_t, std::vector<std::pair<const Project*, CutPreset>>>;

std::string changedLibrary(const ToolLibrary& library, const PresetsByEntry& presets, const std::string& path) {
    std::string json = library.marked ? "\uFEFF" : "";
    std::string_view rest = library.json;
    std::size_t index = 0;
    JsonMembers(JsonSpan::checked(library.json))["data"].eachItem([&](const JsonSpan& item) {
        const auto own = presets.find(index++);
        if (own == presets.end()) return;
        FusionEntry entry(item.source());
        for (const auto& [project, preset] : own->second) entry.put(*project, preset);
        const std::size_t before = item.source().data() - rest.data();
        json.append(rest.substr(0, before)).append(entry.text());
        rest.remove_prefix(before + item.source().size());
    });
    json.append(rest);
    const std::string name = lowerAscii(path);
    const bool packed = name.ends_with(".tools") || (!library.archive.empty() && !name.ends_with(".json"));
    return packed ? packedLibrary(library.archive, json) : json;
}

}  // namespace

std::vector<CutPreset> productionPresets(const Analysis& analysis) {
    std::vector<CutPreset> presets = presetsOfCard(analysis.project, JobCard::of(analysis));
    if (presets.empty())
        throw InputError({}, translate("Engine", "There is no production cut yet. Log a stable test cut first."));
    return presets;
}

std::optional<std::size_t> toolOfProject(const ToolLibrary& library, const Project& project) {
    std::vector<std::size_t> sized;
    std::vector<std::size_t> named;
    for (std::size_t i = 0; i < library.tools.size(); ++i) {
        const Tool& own = millingOf(project).tool;
        if (!hasSizeOf(library.tools[i], project) || !hasShapeOf(library.tools[i].shaped(own), own)) continue;
        sized.push_back(i);
        if (project.job() != nullptr && project.job()->toolName == library.tools[i].name) named.push_back(i);
    }
    const std::vector<std::size_t>& found = named.empty() ? sized : named;
    return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
}

Messages checkPresetTool(const ToolLibrary& library, const CamTool& tool, const Project& project) {
    if (library.json.empty())
        throw InputError({}, translate("Engine", "Only a library of Fusion, as .tools or .json, can take presets."));
    if (tool.objection) throw InputError({}, *tool.objection);
    if (!hasSizeOf(tool, project))
        throw InputError(
            {}, translate("Engine", "%1 is another tool: the cuts were made with a diameter of %2 and %3 teeth.")
                    .arg(excerpt(tool.name))
                    .length(millingOf(project).tool.diameterMm)
                    .arg(millingOf(project).tool.teeth));
    if (!hasShapeOf(tool.shaped(millingOf(project).tool), millingOf(project).tool))
        throw InputError(
            {}, translate("Engine", "%1 is another tool: the cuts were made with another corner radius or lead angle.")
                    .arg(excerpt(tool.name)));
    const Job* job = jobOf(project);
    if (job == nullptr || !tool.stickOutMm || std::abs(*tool.stickOutMm - job->assembly.stickOutMm) < 0.5) return {};
    return {translate("Engine", "The presets hold for the job's stick-out of %1, and the library has %2.")
                .length(job->assembly.stickOutMm)
                .length(*tool.stickOutMm)};
}

std::string libraryWithPresets(const ToolLibrary& library, const CamTool& tool, const Project& project,
                               const std::vector<CutPreset>& presets, const std::string& path) {
    static_cast<void>(checkPresetTool(library, tool, project));
    PresetsByEntry all;
    for (const CutPreset& preset : presets) all[tool.entry].emplace_back(&project, preset);
    return changedLibrary(library, all, path);
}

Parsed<std::string> libraryWithPresets(const ToolLibrary& library, const Shop& shop, const std::string& path) {
    std::vector<const ShopJob*> jobs;
    for (const ShopJob& job : shop.jobs) {
        if (job.project.hasWidth() && !shop.productionOf(job).empty()) jobs.push_back(&job);
    }
    std::ranges::stable_sort(jobs, {}, [](const ShopJob* job) { return job->date().seconds; });
    PresetsByEntry all;
    Messages warnings;
    for (const ShopJob* job : jobs) {
        const std::optional<std::size_t> tool = toolOfProject(library, job->project);
        if (!tool) {
            warnings.push_back(
                translate("Engine", "%1 is left out: no single tool of the library is its own.").arg(job->file));
        } else if (!checkPresetTool(library, library.tools[*tool], job->project).empty()) {
            warnings.push_back(
                translate("Engine", "%1 is left out: the library has its tool at another stick-out.").arg(job->file));
        } else {
            for (const CutPreset& preset : presetsOfCard(job->project, job->card.value()))
                all[library.tools[*tool].entry].emplace_back(&job->project, preset);
        }
    }
    if (all.empty())
        throw InputError(
            {}, translate("Engine", "No job with a production cut has a tool of this library, at the same stick-out."));
    return {changedLibrary(library, all, path), warnings};
}

}  // namespace lobewise
