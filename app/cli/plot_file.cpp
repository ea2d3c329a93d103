#include "app/cli/plot_file.h"

#include <iostream>

#include "widgets/figures/belief_figure.h"
#include "widgets/figures/calibration_figure.h"
#include "widgets/figures/chatter_figure.h"
#include "widgets/figures/figure_export.h"
#include "widgets/figures/lobes_figure.h"
#include "widgets/figures/map_figure.h"
#include "widgets/figures/receptance_figure.h"
#include "widgets/figures/signals_figure.h"

namespace lobewise {
namespace {

/// Neither the desktop's theme nor its scaling may reach a file, and there may be no desktop at all.
std::unique_ptr<QApplication> startWithoutDisplay() {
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
    return std::make_unique<QApplication>(argc, argv.data());
}

std::unique_ptr<AnalysisFigure> makeFigure(PlotKind kind) {
    switch (kind) {
        case PlotKind::Gain:
            return std::make_unique<MapFigure>(MapFigure::Kind::Gain);
        case PlotKind::Information:
            return std::make_unique<MapFigure>(MapFigure::Kind::Information);
        case PlotKind::Parameters:
            return std::make_unique<BeliefFigure>(BeliefFigure::Kind::Marginals);
        case PlotKind::Corner:
            return std::make_unique<BeliefFigure>(BeliefFigure::Kind::Corner);
        case PlotKind::Frf:
            return std::make_unique<ReceptanceFigure>();
        default:
            return std::make_unique<MapFigure>(MapFigure::Kind::Probability);
    }
}

template <class Drawing, class Result>
void draw(const Result& result, const std::string& path) {
    const std::unique_ptr<QApplication> application = startWithoutDisplay();
    Drawing figure;
    figure.present(result);
    exportFigure(figure, path);
}

}  // namespace

void requirePlotFormat(const std::string& path) {
    requireFigureFormat(path);
}

void writePlot(const Analysis& analysis, PlotKind kind, const std::string& path) {
    const std::unique_ptr<QApplication> application = startWithoutDisplay();
    const std::unique_ptr<AnalysisFigure> figure = makeFigure(kind);
    figure->present(std::make_shared<Analysis>(analysis));
    exportFigure(*figure, path);
}

void writePlot(const Lobes& lobes, const std::string& path) {
    draw<LobesFigure>(lobes, path);
}

void writePlot(const ChatterMap& map, const std::string& path) {
    draw<ChatterFigure>(map, path);
}

void writePlot(const SimulatedCut& cut, Channel channel, const std::string& path) {
    const std::unique_ptr<QApplication> application = startWithoutDisplay();
    SignalsFigure figure;
    figure.choose(SignalsFigure::Quantity::Displacement, cut.run.movingChannel(channel));
    figure.present(std::make_shared<SimulatedCut>(cut));
    exportFigure(figure, path);
}

void writePlot(const Calibration& calibration, const std::string& path) {
    draw<CalibrationFigure>(calibration, path);
}

}  // namespace lobewise
