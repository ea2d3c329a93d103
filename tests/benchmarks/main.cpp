#include <QApplication>
#include <iostream>

#include "tests/benchmarks/bench.h"
#include "tests/benchmarks/jobs.h"

/// Runs the groups that are named, or all of them.
int main(int argc, char** argv) {
    using namespace lobewise::testing;
    const QApplication application(argc, argv);
    const QStringList wanted = QApplication::arguments().mid(1);
    try {
        Bench bench;
        for (const auto& [name, run] : {std::pair("cli", &benchCommandLine),
                                        {"window", &benchWindow},
                                        {"plots", &benchPlots},
                                        {"job-speed", &benchJobSpeed},
                                        {"learning-speed", &benchLearningSpeed},
                                        {"job-truth", &benchJobTruth},
                                        {"measurements", &benchMeasurements},
                                        {"listening", &benchListening},
                                        {"hearing", &benchHearing},
                                        {"fix", &benchFix},
                                        {"growth", &benchGrowth},
                                        {"accuracy", &benchAccuracy},
                                        {"library", &benchLibrary},
                                        {"real-cuts", &benchRealCuts},
                                        {"real-machines", &benchRealMachines},
                                        {"real-lathe", &benchRealLathe},
                                        {"shops", &benchShops},
                                        {"shops-listening", &benchListeningShops},
                                        {"walls", &benchWalls},
                                        {"whole-cut", &benchWholeCut},
                                        {"whole-cut-speed", &benchVariedJobs},
                                        {"lathes", &benchLathes},
                                        {"memory", &benchMemory},
                                        {"shop-size", &benchShopSize},
                                        {"programs", &benchPrograms},
                                        {"program-size", &benchProgramSize},
                                        {"finishing", &benchFinishing},
                                        {"shapes", &benchShapes},
                                        {"shape-speed", &benchShapeSpeed},
                                        {"loop", &benchLoop},
                                        {"coverage", &benchCoverage},
                                        {"study", &benchStudy}}) {
            if (!wanted.empty() && !wanted.contains(name)) continue;
            std::cout << "\n[" << name << "]\n";
            run(bench);
        }
        return bench.allMet() ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
        return 1;
    }
}
