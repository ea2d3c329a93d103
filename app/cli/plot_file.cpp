#include "app/cli/plot_file.h"

#include <iostream>

#include "engine/base/input_error.h"
#include "widgets/figures/belief_figure.h"
#include "widgets/figures/figure_export.h"
#include "widgets/figures/lobes_figure.h"
#include "widgets/figures/map_figure.h"
#include "widgets/figures/receptance_figure.h"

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

}  // namespace

void requirePlotPath(const std::string& path) {
    requireFigureFormat(path);
    if (!QFileInfo(QString::fromStdString(path)).dir().exists())
        throw InputError({}, translate("Engine", "cannot be written: its folder does not exist"), path);
}

void writePlot(const Analysis& analysis, PlotKind kind, const std::string& path) {
    const std::unique_ptr<QApplication> application = startWithoutDisplay();
    const std::unique_ptr<AnalysisFigure> figure = makeFigure(kind);
    figure->present(std::make_shared<Analysis>(analysis));
    exportFigure(*figure, path);
}

void writePlot(const Lobes& lobes, const std::string& path) {
    const std::unique_ptr<QApplication> application = startWithoutDisplay();
    LobesFigure figure;
    figure.present(lobes);
    exportFigure(figure, path);
}

}  // namespace lobewise
