#include "engine/io/attachments_json.h"

#include "engine/base/input_error.h"
#include "engine/io/fields_json.h"
#include "engine/model/validation.h"
#include "engine/results/options.h"

namespace lobewise {
namespace {

/// A list of numbers within `allowed`, of which there are `count`.
std::vector<double> readColumn(JsonObject& json, const std::string& key, Interval allowed,
                               std::optional<std::size_t> count = {}) {
    std::vector<double> values = json.numbers(key);
    requireAtMost(values.size(), limits::curvePoints, json.pathOf(key));
    if (values.size() != count.value_or(values.size()))
        throw InputError(json.pathOf(key), translate("Engine", "has %1 values, and needs %2")
                                               .arg(static_cast<double>(values.size()))
                                               .arg(static_cast<double>(count.value_or(0))));
    if (const auto outside = std::ranges::find_if_not(values, [&](double value) { return allowed.contains(value); });
        outside != values.end())
        requireWithin(*outside, allowed, json.pathOf(key + "." + std::to_string(outside - values.begin())));
    return values;
}

std::vector<double> readAscending(JsonObject& json, const std::string& key, std::size_t least) {
    std::vector<double> values = readColumn(json, key, {1e-9, 1e8});
    if (values.size() < least || std::ranges::adjacent_find(values, std::greater_equal()) != values.end())
        throw InputError(json.pathOf(key),
                         translate("Engine", "needs at least %1 values that rise").arg(static_cast<double>(least)));
    return values;
}

constexpr Interval anySize{-1e40, 1e40};

TapRecord readTap(JsonObject& json, const Project& project) {
    TapRecord tap{json.text("name"), json.choice<Body>("body")};
    if (project.hasWidth())
        tap.axis = json.choice<Axis>("direction");
    else
        tap.angleDeg = json.number("angle_deg");
    TapPoints points{readAscending(json, "frequency_hz", 16)};
    const std::size_t count = points.frequenciesHz.size();
    points.realUmN = readColumn(json, "real_um_n", anySize, count);
    points.imaginaryUmN = readColumn(json, "imaginary_um_n", anySize, count);
    if (json.has("coherence")) points.coherence = readColumn(json, "coherence", anySize, count);
    tap.points = std::make_shared<TapPoints>(std::move(points));
    tap.otherKeys = json.rest();
    return tap;
}

Json tapJson(const TapRecord& tap) {
    Json json{{"name", tap.name}, {"body", nameOf(tap.body)}};
    if (tap.axis) json["direction"] = nameOf(*tap.axis);
    putIfGiven(json, "angle_deg", tap.angleDeg);
    json["frequency_hz"] = tap.points->frequenciesHz;
    json["real_um_n"] = tap.points->realUmN;
    json["imaginary_um_n"] = tap.points->imaginaryUmN;
    if (!tap.points->coherence.empty()) json["coherence"] = tap.points->coherence;
    restoreKeys(json, tap.otherKeys);
    return json;
}

ForceRecord readForces(JsonObject& json) {
    ForceRecord record{json.text("name")};
    json.eachObject("cuts", limits::cuts, [&](JsonObject& row) {
        const auto within = [&](const char* key, Interval allowed) {
            const double value = row.number(key);
            requireWithin(value, allowed, row.pathOf(key));
            return value;
        };
        constexpr Interval forcesN{-1e9, 1e9};
        MeanForce cut{within("feed_per_tooth_mm", limits::feedPerToothMm), within("depth_mm", limits::depthMm),
                      within("force_x_n", forcesN), within("force_y_n", forcesN),
                      row.optionalNumber("radial_depth_mm")};
        if (row.has("direction")) cut.direction = row.choice<MillingDirection>("direction");
        record.measured.push_back(cut);
        std::tie(cut.xN, cut.yN) = std::pair{within("fitted_x_n", forcesN), within("fitted_y_n", forcesN)};
        record.fitted.push_back(cut);
    });
    return record;
}

LimitCurves readBand(JsonObject& json) {
    LimitCurves band{json.text("name"), readAscending(json, "speed_rpm", 2)};
    for (const auto& [key, depthsMm] :
         {std::pair("limit_p05_mm", &band.lowMm), {"limit_mm", &band.medianMm}, {"limit_p95_mm", &band.highMm}})
        *depthsMm = readColumn(json, key, {0, 1e9}, band.speedsRpm.size());
    band.otherKeys = json.rest();
    return band;
}

FigureSettings readFigure(JsonObject& json) {
    FigureSettings figure{json.text("kind")};
    for (const auto& [key, member] : figureNumberKeys) figure.*member = json.optionalNumber(key);
    for (const auto& [key, member] : figureTextKeys) {
        if (json.has(key)) figure.*member = json.text(key);
    }
    for (const auto& [key, member] : figureFlagKeys) {
        if (json.has(key)) figure.*member = json.flag(key);
    }
    if (json.has("legend")) figure.legend = json.choice<LegendPlace>("legend");
    if (json.has("hide")) figure.hidden = json.texts("hide");
    figure.otherKeys = json.rest();
    return figure;
}

Json figureJson(const FigureSettings& figure) {
    Json json{{"kind", figure.kind}};
    for (const auto& [key, member] : figureNumberKeys) putIfGiven(json, key, figure.*member);
    for (const auto& [key, member] : figureTextKeys) putIfGiven(json, key, figure.*member);
    for (const auto& [key, member] : figureFlagKeys) putIfGiven(json, key, figure.*member);
    if (figure.legend) json["legend"] = nameOf(*figure.legend);
    putIfGiven(json, "hide", figure.hidden);
    restoreKeys(json, figure.otherKeys);
    return json;
}

template <class Enum>
std::optional<std::string> readWord(JsonObject& json, const char* key) {
    return json.has(key) ? std::optional<std::string>(nameOf(json.choice<Enum>(key))) : std::nullopt;
}

Paper readPaper(JsonObject& json) {
    return {json.text("citation"),
            readWord<LearnerKind>(json, "learner"),
            readWord<SolverKind>(json, "solver"),
            readWord<LikelihoodKind>(json, "likelihood"),
            readWord<SamplerKind>(json, "sampler"),
            json.optionalNumber("sigma_mm"),
            json.optionalNumber("alpha"),
            json.has("samples") ? std::optional(json.integer("samples")) : std::nullopt,
            json.has("published") && json.flag("published")};
}

Json paperJson(const Paper& paper) {
    Json json{{"citation", paper.citation}};
    putIfGiven(json, "learner", paper.learner);
    putIfGiven(json, "solver", paper.solver);
    putIfGiven(json, "likelihood", paper.likelihood);
    putIfGiven(json, "sampler", paper.sampler);
    putIfGiven(json, "sigma_mm", paper.sigmaMm);
    putIfGiven(json, "alpha", paper.alpha);
    putIfGiven(json, "samples", paper.samples);
    if (paper.published) json["published"] = true;
    return json;
}

}  // namespace

Json meanForcesJson(const std::vector<MeanForce>& measured, const std::vector<MeanForce>& fitted) {
    Json rows = Json::array();
    for (std::size_t i = 0; i < measured.size(); ++i) {
        const MeanForce& cut = measured[i];
        Json& row = rows.emplace_back(Json{{"feed_per_tooth_mm", cut.feedPerToothMm}, {"depth_mm", cut.depthMm}});
        putIfGiven(row, "radial_depth_mm", cut.radialDepthMm);
        if (cut.direction) row["direction"] = nameOf(*cut.direction);
        row.update(
            {{"force_x_n", cut.xN}, {"force_y_n", cut.yN}, {"fitted_x_n", fitted[i].xN}, {"fitted_y_n", fitted[i].yN}});
    }
    return rows;
}

void readAttachments(JsonObject& json, Project& project) {
    // A script may have its own key of this name.
    if (json.holds("/paper/citation"))
        json.object("paper", [&](JsonObject& paper) { project.paper = readPaper(paper); });
    if (json.has("exported_figures"))
        json.eachObject("exported_figures", 100,
                        [&](JsonObject& figure) { project.figures.push_back(readFigure(figure)); });
    if (json.has("pinned_limits"))
        json.eachObject("pinned_limits", LimitCurves::mostPinned,
                        [&](JsonObject& band) { project.pinned.push_back(readBand(band)); });
    if (json.has("fitted_forces"))
        json.object("fitted_forces", [&](JsonObject& forces) { project.meanForces = readForces(forces); });
    if (json.has("fitted_taps"))
        json.eachObject("fitted_taps", limits::modes,
                        [&](JsonObject& tap) { project.taps.push_back(readTap(tap, project)); });
}

void writeAttachments(const Project& project, Json& json) {
    if (project.paper) json["paper"] = paperJson(*project.paper);
    for (const FigureSettings& figure : project.figures) json["exported_figures"].push_back(figureJson(figure));
    for (const LimitCurves& band : project.pinned) {
        Json& entry = json["pinned_limits"].emplace_back(Json{{"name", band.name},
                                                              {"speed_rpm", band.speedsRpm},
                                                              {"limit_p05_mm", band.lowMm},
                                                              {"limit_mm", band.medianMm},
                                                              {"limit_p95_mm", band.highMm}});
        restoreKeys(entry, band.otherKeys);
    }
    if (const std::optional<ForceRecord>& forces = project.meanForces)
        json["fitted_forces"] = {{"name", forces->name}, {"cuts", meanForcesJson(forces->measured, forces->fitted)}};
    for (const TapRecord& tap : project.taps) json["fitted_taps"].push_back(tapJson(tap));
}

}  // namespace lobewise
