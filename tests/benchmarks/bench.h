#pragma once

#include <QStringList>
#include <functional>

namespace lobewise::testing {

struct Usage {
    double processorSeconds = 0;
    double wallSeconds = 0;
    double peakMb = 0;
    QByteArray out;
};

/// Runs the command line from cold, in the folder of the test data. Throws if it fails.
[[nodiscard]] Usage timeCli(const QString& arguments);

/// The middle one of three runs.
[[nodiscard]] double median(const std::function<double()>& measure);

/// Prints figures beside their targets.
class Bench {
public:
    /// Times the plain map.
    Bench();

    [[nodiscard]] double plainMaps(double seconds) const { return seconds / m_plainMapSeconds; }
    void atMost(const QString& what, double value, double target);
    /// Only `target` has to be met.
    void atMost(const QString& what, double value, double target, double aim);
    void atLeast(const QString& what, double value, double target);
    void atLeast(const QString& what, double value, double target, double aim);
    static void show(const QString& what, double value);
    [[nodiscard]] bool allMet() const { return m_allMet; }

private:
    void judge(const QString& what, double value, const QString& target, bool met);

    double m_plainMapSeconds;
    bool m_allMet = true;
};

// The groups of benchmarks.

void benchCommandLine(Bench& bench);
void benchWindow(Bench& bench);
void benchPlots(Bench& bench);
void benchJobSpeed(Bench& bench);
void benchLearningSpeed(Bench& bench);
void benchJobTruth(Bench& bench);
void benchMeasurements(Bench& bench);
void benchListening(Bench& bench);
void benchHearing(Bench& bench);
void benchFix(Bench& bench);
void benchGrowth(Bench& bench);
void benchAccuracy(Bench& bench);
void benchLibrary(Bench& bench);
void benchStudy(Bench& bench);
void benchRealCuts(Bench& bench);
void benchRealMachines(Bench& bench);
void benchShops(Bench& bench);

void benchWholeCut(Bench& bench);
void benchLathes(Bench& bench);
void benchRealLathe(Bench& bench);
void benchWalls(Bench& bench);
void benchListeningShops(Bench& bench);

void benchMemory(Bench& bench);
void benchShopSize(Bench& bench);
void benchPrograms(Bench& bench);
void benchProgramSize(Bench& bench);
void benchFinishing(Bench& bench);
void benchShapes(Bench& bench);
void benchShapeSpeed(Bench& bench);
void benchLoop(Bench& bench);
void benchCoverage(Bench& bench);

}  // namespace lobewise::testing
