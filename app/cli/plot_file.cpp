#include "app/cli/plot_file.h"

#include "engine/base/text.h"
#include "engine/io/files.h"
#include "widgets/figures/figure_export.h"
#include "widgets/figures/figure_kinds.h"
#include "widgets/figures/lobes_figure.h"
#include "widgets/figures/overlay_figure.h"
#include "widgets/language.h"
#include "widgets/milling/calibration_figure.h"
#include "widgets/milling/chatter_figure.h"
#include "widgets/milling/signals_figure.h"
#include "widgets/milling/width_figure.h"
#include "widgets/report/report.h"

#include <QApplication>
#include <QFileInfo>
#include <iostream>

namespace lobewise {
namespace {

/// Neither the desktop's theme nor its scaling may reach a file, and there may be no desktop at all.
std::unique_ptr<QApplication> startWithoutDisplay(const FigureRequest& asked) {
    static int argc = 1;
    static std::string name = "lobewise-cli";
    static std::array<char*, 2> argv{name.data(), nullptr};
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* variable : {"QT_QPA_PLATFORMTHEME", "QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS"})
        qunsetenv(variable);
    QApplication::setDesktopSettingsAware(false);
    qInstallMessageHandler([](QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& text) {
        // Qt complains that there is no desktop session, which a plot does not need.
        if (!text.startsWith("QStandardPaths:")) std::cerr << text.toStdString() << '\n';
    });
    auto application = std::make_unique<QApplication>(argc, argv.data());

    useLanguage(QString::fromStdString(asked.language), asked.inches, QLocale::c());
    return application;
}

std::unique_ptr<AnalysisFigure> makeFigure(const std::string& name, const Analysis& analysis) {
    const std::vector<FigureKind> kinds = figureKinds();
    const FigureKind& kind = *std::ranges::find(kinds, name, &FigureKind::name);
    if (kind.suits && !kind.suits(analysis)) throw InputError("--kind", kind.refusal);
    return std::unique_ptr<AnalysisFigure>(kind.make());
}

ExportOptions exportOptionsOf(const FigureRequest& asked) {
    ExportOptions options = asked.size ? optionsFor(*asked.size) : ExportOptions();
    options.widthMm = asked.widthMm.value_or(options.widthMm);
    options.heightMm = asked.heightMm.value_or(options.heightMm);
    options.dotsPerInch = asked.dotsPerInch.value_or(options.dotsPerInch);
    options.fontPt =
        asked.fontPt.value_or(asked.size ? options.fontPt : usualFontPt(options.widthMm, options.heightMm));
    options.look.grey = asked.grey;
    if (asked.title) options.look.title = QString::fromStdString(*asked.title);
    return options;
}

void saveFigure(Figure& figure, const Request& request) {
    ExportOptions options = exportOptionsOf(request.figure);
    for (const std::string& name : request.figure.hidden) {
        const QStringList layers = figure.layerNames();
        const auto found = std::ranges::find_if(layers, [&](const QString& layer) {
            return layer.compare(QString::fromStdString(name), Qt::CaseInsensitive) == 0;
        });
        if (found == layers.end())
            throw InputError("--hide", translate("Engine", "must be one of %1, not %2")
                                           .arg(layers.join(", ").toStdString())
                                           .arg(excerpt(name)));
        options.look.hidden << *found;
    }
    writeFileAtomically(request.output, exportedFigure(figure, request.output, options));
}

template <class Drawing, class... Result>
void draw(const Request& request, const Result&... result) {
    const std::unique_ptr<QApplication> application = startWithoutDisplay(request.figure);
    Drawing figure;
    figure.present(result...);
    saveFigure(figure, request);
}

}  // namespace

void requirePlottable(const Request& request) {
    requireFigureFormat(request.output);
    exportOptionsOf(request.figure).validate();
}

void writePlot(const Analysis& analysis, const Request& request) {
    const std::unique_ptr<QApplication> application = startWithoutDisplay(request.figure);
    const std::unique_ptr<AnalysisFigure> figure = makeFigure(request.figure.kind, analysis);
    figure->present(std::make_shared<Analysis>(analysis));
    saveFigure(*figure, request);
}

void writePlot(const Analysis& own, const Analysis& other, const Request& request) {
    draw<OverlayFigure>(request, std::make_shared<Analysis>(own), std::make_shared<Analysis>(other),
                        request.figure.against.empty());
}

void writePlot(const Lobes& lobes, const Request& request) {
    draw<LobesFigure>(request, lobes);
}

void writePlot(const ChatterMap& map, const Request& request) {
    draw<ChatterFigure>(request, map);
}

void writePlot(const WidthMap& map, const Request& request) {
    draw<WidthFigure>(request, map);
}

void writePlot(const SimulatedCut& cut, const Request& request) {
    const std::unique_ptr<QApplication> application = startWithoutDisplay(request.figure);
    SignalsFigure figure;
    figure.choose(SignalsFigure::Quantity::Displacement, cut.run.movingChannel(request.channel));
    figure.present(std::make_shared<SimulatedCut>(cut));
    saveFigure(figure, request);
}

void writePlot(const Calibration& calibration, const Request& request) {
    draw<CalibrationFigure>(request, calibration);
}

void writeReport(const Analysis& analysis, const LearnOptions& options, const Request& request) {
    const std::unique_ptr<QApplication> application = startWithoutDisplay(request.figure);
    const auto nameOfFile = [](const std::string& path) { return QFileInfo(QString::fromStdString(path)).fileName(); };
    QStringList source{nameOfFile(request.input())};
    for (const std::string& table : request.cutTables) source << "--cuts" << nameOfFile(table);
    for (const std::string& change : request.overrides) source << "--set" << QString::fromStdString(change);
    if (!request.library.empty()) source << "--library" << nameOfFile(request.library);
    const Report report(std::make_shared<Analysis>(analysis), options, source);
    writeFileAtomically(request.output, report.pdf(request.figure.card ? Report::Kind::Card : Report::Kind::Full));
}

}  // namespace lobewise
