#include <QTest>

#include "engine/io/number_files.h"
#include "engine/io/project_file.h"
#include "engine/model/prior_edits.h"
#include "engine/service/simulated_machine.h"
#include "tests/benchmarks/bench.h"
#include "tests/driver/window_driver.h"
#include "tests/support/shop_jobs.h"
#include "widgets/figures/figure_export.h"
#include "widgets/figures/prior_plot.h"

namespace lobewise::testing {
namespace {

double wallSecondsOf(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) / 1e9;
}

Project platformWithManyCuts() {
    Project project = readProject(":/examples/platform.lobewise").value;
    const SimulatedMachine machine(project, SimulatedMachine::draw(project, 29, 0, false));
    RandomStream random(29);
    while (project.cuts.size() < 200) {
        const double speedRpm = 100 * std::round(random.uniform(40, 160));
        project.cuts.push_back(machine.cut({speedRpm, std::round(random.uniform(5, 80)) / 10}, false));
    }
    return project;
}

/// Drags the upper end of ktc's prior to and fro until six maps have come.
void benchDrag(Bench& bench, WindowDriver& driver) {
    driver.expectDialog([&](QDialog& dialog) {
        auto& plot = *dialog.findChild<PriorPlot*>();
        const QPoint start(
            qRound(plot.xAxis->coordToPixel(endsOf(driver.project().force.quantities.at(Field::Ktc), Field::Ktc).high)),
            20);
        constexpr int wanted = 6;
        int maps = 0;
        const QObject context;
        QObject::connect(&driver.window().results(), &LiveAnalysis::analysisChanged, &context, [&maps] { ++maps; });
        QTest::mousePress(&plot, Qt::LeftButton, {}, start);
        double longest = 0;
        const double seconds = wallSecondsOf([&] {
            for (int step = 1; maps < wanted; ++step) {
                longest = std::max(longest, wallSecondsOf([&] {
                                       QTest::mouseMove(&plot, start + QPoint(step % 53, 0));
                                       QTest::qWait(16);
                                   }));
            }
        });
        bench.atMost("  a dragged prior, from map to map", bench.plainMaps(seconds / wanted), 0.1, 0.02);
        Bench::show("  the longest frame meanwhile", bench.plainMaps(longest));
        dialog.reject();
    });
    driver.find<QToolButton>("prior of force.ktc_n_mm2").click();
}

void benchPlotsOf(Bench& bench, const QString& name, const Project& project) {
    WindowDriver driver(project);
    Bench::show(name + ", wall time in plain maps: the final map",
                bench.plainMaps(wallSecondsOf([&] { static_cast<void>(driver.waitForResult()); })));
    static_cast<void>(driver.waitForRest());
    auto& plots = driver.find<PlotTabs>();
    driver.forEachPage([&](const QString& title, const std::function<void()>& open) {
        const QWidget* before = &plots.current();
        Bench::show("  " + title, bench.plainMaps(wallSecondsOf([&] {
            open();
            static_cast<void>(driver.waitForResult());
            driver.window().repaint();
        })));
        Figure& figure = plots.current();
        if (&figure == before && title != plots.pages().front()->accessibleName()) return;
        std::pair<double, QString> slowest;
        for (const std::string path : {".png", ".pdf", ".svg", ".csv", ".mat", ".json"}) {
            slowest = std::max(
                slowest, {wallSecondsOf([&] {
                              static_cast<void>(isNumbersFile(path)
                                                    ? numbersFile(figure.sheet(), path)
                                                    : exportedFigure(figure, path, optionsFor(FigureSize::Column)));
                          }),
                          QString::fromStdString(path)});
        }
        Bench::show("    its slowest export, " + slowest.second, bench.plainMaps(slowest.first));
    });
    driver.expectFileDialog(driver.path("report.pdf"));
    Bench::show("  the report", bench.plainMaps(wallSecondsOf([&] { driver.trigger(Command::Report); })));
    plots.showPage(plots.pages().front());
    benchDrag(bench, driver);
}

}  // namespace

void benchPlots(Bench& bench) {
    benchPlotsOf(bench, "a small job", TimedJob::all().front().shop(1).job);
    benchPlotsOf(bench, "the platform with 200 cuts", platformWithManyCuts());
}

}  // namespace lobewise::testing
