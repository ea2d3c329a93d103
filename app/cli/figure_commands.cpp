#include "app/cli/figure_commands.h"

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/option_makers.h"
#include "app/cli/option_values.h"
#include "app/cli/plot_file.h"
#include "engine/base/text.h"
#include "engine/io/files.h"
#include "engine/io/project_file.h"
#include "engine/milling/service/simulated_cuts.h"
#include "engine/service/learn.h"
#include "engine/service/lobes.h"
#include "widgets/figures/figure_kinds.h"
#include "widgets/language.h"

namespace lobewise {
namespace {

template <class Result>
Messages plotted(const Result& result, const Request& request) {
    writePlot(result, request);
    return result.warnings;
}

Messages writeComparison(const Request& request) {
    const std::string& against = request.figure.against;
    if (sameFile(against, request.output))
        throw InputError({}, translate("Engine", "is also an input, and would be overwritten"), against);
    const Parsed<Project> given = against.empty() ? Parsed<Project>() : readProject(against);
    warn(given.warnings);
    const Analysis own = analysisFor(request);
    const Analysis other = inFile(against, [&] {
        const Rival rival = rivalOf(own.project, against.empty() ? std::nullopt : std::optional(given.value),
                                    learnOptionsFor(request, own.project));
        return learn(rival.project, rival.options, ProgressLine().control());
    });
    writePlot(own, other, request);
    return own.warnings;
}

Messages writeLobes(const Request& request) {
    return plotted(lobesFor(request, true), request);
}

Messages writePinned(const Request& request) {
    Request learned = request;
    learned.learned = true;
    const Lobes lobes = lobesFor(learned, true);
    writePlot(lobes.project, lobes.band.value(), request);
    return lobes.warnings;
}

Messages writeChatter(const Request& request) {
    return plotted(solve(request, findChatterMap), request);
}

Messages writeWidths(const Request& request) {
    return plotted(solve(request,
                         [&](const Project& project, const TaskControl& control) {
                             return findWidthMap(project, learnOptionsFor(request, project),
                                                 request.learn.plan.depthMm.value(), control);
                         }),
                   request);
}

/// The kinds that are no figure of one analysis.
constexpr std::array<std::pair<const char*, Messages (*)(const Request&)>, 5> ownPlots{{{"lobes", writeLobes},
                                                                                        {"chatter", writeChatter},
                                                                                        {"width", writeWidths},
                                                                                        {"compare", writeComparison},
                                                                                        {"what-if", writePinned}}};

Messages writeRequestedPlot(const Request& request) {
    for (const auto& [name, write] : ownPlots) {
        if (request.figure.kind == name) return write(request);
    }
    return plotted(analysisFor(request), request);
}

OptionSpec kindOption() {
    std::vector<std::string> names;
    for (const FigureKind& kind : figureKinds()) names.emplace_back(kind.name);
    for (const auto& [name, write] : ownPlots) names.emplace_back(name);
    return {"--kind", "NAME", join(names, ", "),
            [names](Request& request, const std::string& option, const std::string& given) {
                if (std::ranges::find(names, given) == names.end()) throw notOffered(option, join(names, ", "), given);
                request.figure.kind = given;
            }};
}

std::string runPlot(const Request& request) {
    requirePlottable(request);
    requireOutput(request, request.output);
    if (request.figure.kind == "width" && !request.learn.plan.depthMm)
        throw InputError("--depth", translate("Engine", "goes with %1, which needs it").arg("--kind width"));
    if (request.figure.kind != "compare" && !request.figure.against.empty())
        throw InputError("--against", translate("Engine", "needs %1").arg("--kind compare"));
    if (request.figure.kind != "lobes" && request.learned)
        throw InputError("--learned", translate("Engine", "needs %1").arg("--kind lobes"));
    return writtenOutput(request, writeRequestedPlot(request));
}

std::string runReport(const Request& request) {
    if (!lowerAscii(request.output).ends_with(".pdf"))
        throw InputError({}, translate("Engine", "must end in .pdf"), request.output);
    requireOutput(request, request.output);
    LearnOptions options;
    const Analysis analysis = solve(request, [&](const Project& project, const TaskControl& control) {
        options = learnOptionsFor(request, project);
        return learn(project, options, control);
    });
    writeReport(analysis, options, request.figure.card ? std::vector<double>() : forecastsOf(analysis.asked, options),
                request);
    return writtenOutput(request, analysis.warnings);
}

template <class Value>
auto inFigure(Value FigureRequest::* member) {
    return [member](Request& request) -> Value& { return request.figure.*member; };
}

template <class Value>
auto inSettings(Value FigureSettings::* member) {
    return [member](Request& request) -> Value& { return request.figure.settings.*member; };
}

/// Unlike text(), it may be empty.
OptionSpec label(const char* name, const char* help, std::optional<std::string> FigureSettings::* member) {
    return {name, "TEXT", help, [member](Request& request, const std::string& /*name*/, const std::string& given) {
                request.figure.settings.*member = given;
            }};
}

OptionSpec axisRange(const char* name, std::optional<double> FigureSettings::* from,
                     std::optional<double> FigureSettings::* to) {
    return {name, "LOW:HIGH", "Of that axis, in metric units (fitted to the cuts and the limit)",
            [from, to](Request& request, const std::string& option, const std::string& given) {
                const Interval ends = intervalOption(option, given, "N");
                request.figure.settings.*from = ends.low;
                request.figure.settings.*to = ends.high;
            }};
}

OptionSpecs plotOptions() {
    return {kindOption(),
            required(outputOption("Its ending gives the format")),

            text("--against", "PROJECT", "For --kind compare; by default the same project before any cut",
                 inFigure(&FigureRequest::against)),
            choice<FigureSize>("--size", inFigure(&FigureRequest::size)),
            learnedOption(),
            number("--width-mm", "MM", "Of the figure", inSettings(&FigureSettings::widthMm)),
            number("--height-mm", "MM", "Of the figure", inSettings(&FigureSettings::heightMm)),
            number("--dpi", "N", "Of a PNG", inSettings(&FigureSettings::dotsPerInch)),
            number("--font-pt", "PT", "Of the numbers on the axes", inSettings(&FigureSettings::fontPt)),
            text("--font", "FAMILY", "One that is installed", inSettings(&FigureSettings::font)),
            label("--title", "In place of the project's name; may be empty", &FigureSettings::title),
            label("--x-label", "In place of that axis's; may be empty", &FigureSettings::xLabel),
            label("--y-label", "In place of that axis's; may be empty", &FigureSettings::yLabel),
            axisRange("--x-range", &FigureSettings::xFrom, &FigureSettings::xTo),
            axisRange("--y-range", &FigureSettings::yFrom, &FigureSettings::yTo),
            number("--marker-scale", "N", "A factor on the size of the marks (1)",
                   inSettings(&FigureSettings::markerScale)),
            flag("--cut-numbers", "Number the cuts", inSettings(&FigureSettings::cutNumbers)),
            choice<LegendPlace>("--legend", inSettings(&FigureSettings::legend)),
            {"--hide", "LAYER", "An entry of the legend, Caption or Legend; repeatable",
             [](Request& request, const std::string& /*name*/, const std::string& layer) {
                 std::optional<std::vector<std::string>>& hidden = request.figure.settings.hidden;
                 (hidden ? *hidden : hidden.emplace()).push_back(layer);
             }},
            flag("--grey", "In greyscale", inSettings(&FigureSettings::grey))};
}

}  // namespace

std::vector<CommandSpec> figureCommands() {
    return {{{},
             "plot",
             "PROJECT",
             "Write a plot as PNG, PDF or SVG, or its numbers as CSV, MAT or JSON",
             runPlot,
             learningOptions() + plotOptions() + readerOptions()},
            {{},
             "report",
             "PROJECT",
             "Write a PDF report",
             runReport,
             learningOptions() + readerOptions() +
                 OptionSpecs{required(outputOption("The PDF file")),
                             flag("--card", "One page to hang on the machine", inFigure(&FigureRequest::card))}}};
}

OptionSpecs readerOptions() {
    const std::string codes = languageCodes().join(", ").toStdString();
    return {flag("--inches", "Show lengths in inches; options and CSV stay metric", inFigure(&FigureRequest::inches)),
            {"--language", "CODE", codes, [codes](Request& request, const std::string& name, const std::string& code) {
                 if (!languageCodes().contains(QString::fromStdString(code)))
                     throw InputError(name,
                                      translate("Engine", "must be one of %1, not %2").arg(codes).arg(excerpt(code)));
                 request.figure.language = code;
             }}};
}

}  // namespace lobewise
