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
#include <QFontDatabase>
#include <iostream>
#include "engine/io/number_files.h"
#include "widgets/figures/what_if_figure.h"
#include "widgets/milling/revolution_figure.h"
#include "widgets/milling/wall_figure.h"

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

/// The options go before what the project has stored, and a size that is asked for before all of the stored one.
ExportOptions exportOptionsOf(const FigureRequest& asked, FigureSettings stored) {
    if (asked.size) stored.widthMm = stored.heightMm = stored.dotsPerInch = std::nullopt;
    if (asked.size || asked.settings.widthMm || asked.settings.heightMm) stored.fontPt.reset();
    const FigureSettings settings = asked.settings.over(stored);
    ExportOptions options = withSettings(asked.size ? optionsFor(*asked.size) : ExportOptions(), settings);
    if (!settings.fontPt && !asked.size) options.fontPt = usualFontPt(options.widthMm, options.heightMm);
    return options;
}

void saveFigure(Figure& figure, const Request& request) {
    const QStringList layers = figure.layerNames();
    ExportOptions options = exportOptionsOf(request.figure, figure.settings());
    for (const std::string& name : request.figure.settings.hidden.value_or(std::vector<std::string>())) {
        const auto found = std::ranges::find_if(layers, [&](const QString& layer) {
            return layer.compare(QString::fromStdString(name), Qt::CaseInsensitive) == 0;
        });
        if (found == layers.end())
            throw InputError("--hide", translate("Engine", "must be one of %1, not %2")
                                           .arg(layers.join(", ").toStdString())
                                           .arg(excerpt(name)));
        options.look.hidden << *found;
    }
    if (request.figure.settings.font && !QFontDatabase::families().contains(options.look.font, Qt::CaseInsensitive))
        throw InputError("--font", translate("Engine", "must be one of %1, not %2")
                                       .arg(QFontDatabase::families().join(", ").toStdString())
                                       .arg(excerpt(options.look.font.toStdString())));
    const std::string& path = request.output;
    writeFileAtomically(
        path, isNumbersFile(path) ? numbersFile(figure.sheet(), path) : exportedFigure(figure, path, options));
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
    exportOptionsOf(request.figure, {}).validate();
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

void writePlot(const Project& project, const LimitCurves& own, const Request& request) {
    draw<WhatIfFigure>(request, project, own);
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

void writePlot(const WallErrors& errors, const Request& request) {
    draw<WallFigure>(request, errors);
}

void writePlot(const Revolution& revolution, const Request& request) {
    draw<RevolutionFigure>(request, revolution);
}

void writePlot(const Calibration& calibration, const Request& request) {
    draw<CalibrationFigure>(request, calibration);
}

void writePrintout(const FigureRequest& asked, const std::string& path, const std::function<Printout()>& make) {
    const std::unique_ptr<QApplication> application = startWithoutDisplay(asked);
    writeFileAtomically(path, make().pdf());
}

void writeReport(const Analysis& analysis, const LearnOptions& options, const std::vector<double>& forecasts,
                 const Request& request) {
    const auto nameOfFile = [](const std::string& path) { return QFileInfo(QString::fromStdString(path)).fileName(); };
    QStringList source{nameOfFile(request.input())};
    for (const std::string& table : request.cutTables) source << "--cuts" << nameOfFile(table);
    for (const std::string& change : request.overrides) source << "--set" << QString::fromStdString(change);
    if (!request.library.empty()) source << "--library" << nameOfFile(request.library);
    if (!request.shop.empty()) source << "--shop" << "FOLDER";
    const Report report(std::make_shared<Analysis>(analysis), options, source, forecasts);
    writePrintout(request.figure, request.output,
                  [&] { return report.printout(request.figure.card ? Report::Kind::Card : Report::Kind::Full); });
}

}  // namespace lobewise
