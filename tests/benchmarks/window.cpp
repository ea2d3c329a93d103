#include "tests/benchmarks/bench.h"
#include "tests/driver/window_driver.h"
#include "tests/support/cases.h"

namespace lobewise::testing {
namespace {

/// Wall seconds from pressing a result to the map on screen that knows of the cut.
double secondsToPicture(const WindowDriver& driver, const Cut& cut, bool final) {
    const auto& map = driver.find<MapFigure>("probability");
    const std::size_t cuts = driver.project().cuts.size() + 1;
    QElapsedTimer clock;
    clock.start();
    driver.enterCut(cut);
    if (!WindowDriver::waitUntil([&] {
            return map.analysis() && map.analysis()->project.cuts.size() == cuts && !(final && map.analysis()->draft);
        }))
        throw std::runtime_error("no picture came");
    driver.window().repaint();
    return static_cast<double>(clock.nsecsElapsed()) / 1e9;
}

/// Logs the project's last cut in a window that shows the others.
double afterLastCut(Project project, bool final) {
    const Cut last = project.cuts.back();
    project.cuts.pop_back();
    const WindowDriver driver(project);
    if (!WindowDriver::waitUntil([&] { return !driver.window().results().stale(); }))
        throw std::runtime_error("no picture came");
    return secondsToPicture(driver, last, final);
}

}  // namespace

void benchWindow(Bench& bench) {
    const auto wallMaps = [&](const Project& project, bool final) {
        return bench.plainMaps(median([&] { return afterLastCut(project, final); }));
    };
    const Project flexure = loadCaseWithCuts("flexure-prior", "flexure-cuts-all");
    bench.atMost("flexure, 26th cut to first picture: wall time in plain maps", wallMaps(flexure, false), 0.1);
    bench.atMost("flexure, 26th cut to final picture: wall time in plain maps", wallMaps(flexure, true), 1);
}

}  // namespace lobewise::testing
