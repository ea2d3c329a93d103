#include "app/cli/figure_commands.h"

#include "app/cli/console.h"
#include "app/cli/option_makers.h"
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
    return plotted(solve(request,
                         [&](const Project& project, const TaskControl& control) {
                             return findLobes(project, request.learn.solver, speedsForDrawing(project.range), control);
                         }),
                   request);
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
constexpr std::array<std::pair<const char*, Messages (*)(const Request&)>, 4> ownPlots{
    {{"lobes", writeLobes}, {"chatter", writeChatter}, {"width", writeWidths}, {"compare", writeComparison}}};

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
    writeReport(analysis, options, request);
    return writtenOutput(request, analysis.warnings);
}

template <class Value>
auto inFigure(Value FigureRequest::* member) {
    return [member](Request& request) -> Value& { return request.figure.*member; };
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

OptionSpecs plotOptions() {
    return {
        kindOption(),
        required(outputOption("Its ending gives the format")),

        text("--against", "PROJECT", "For --kind compare; by default the same project before any cut",
             inFigure(&FigureRequest::against)),
        choice<FigureSize>("--size", inFigure(&FigureRequest::size)),
        number("--width-mm", "MM", "Of the figure", inFigure(&FigureRequest::widthMm)),
        number("--height-mm", "MM", "Of the figure", inFigure(&FigureRequest::heightMm)),
        number("--dpi", "N", "Of a PNG", inFigure(&FigureRequest::dotsPerInch)),
        number("--font-pt", "PT", "Of the numbers on the axes", inFigure(&FigureRequest::fontPt)),
        {"--title", "TEXT", "In place of the project's name; may be empty",
         [](Request& request, const std::string& /*name*/, const std::string& title) { request.figure.title = title; }},
        {"--hide", "LAYER", "An entry of the legend, Caption or Legend; repeatable",
         [](Request& request, const std::string& /*name*/, const std::string& layer) {
             request.figure.hidden.push_back(layer);
         }},
        flag("--grey", "In greyscale", inFigure(&FigureRequest::grey))};
}

}  // namespace

std::vector<CommandSpec> figureCommands() {
    return {{{},
             "plot",
             "PROJECT",
             "Write a plot as PNG, PDF, SVG or CSV",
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

}  // namespace lobewise
