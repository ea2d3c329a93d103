#include <QJsonArray>
#include <QJsonDocument>

#include "tests/benchmarks/bench.h"
#include "tests/support/cases.h"

namespace lobewise::testing {
namespace {

/// Over the speeds for which there is an expected limit, in per cent.
double worstLightCutError(const QByteArray& output) {
    std::map<double, double> limits;
    for (const QJsonValueRef lobe : QJsonDocument::fromJson(output)["lobes"].toArray())
        limits[lobe.toObject()["speed_rpm"].toDouble()] = lobe.toObject()["limit_mm"].toDouble(qInf());
    double worst = 0;
    for (const auto& row : expectedRows("benchmark-light-cut.expected.csv")) {
        const auto found = limits.find(QString::fromStdString(row.at("speed_rpm")).toDouble());
        const QString expected = QString::fromStdString(row.at("floquet_transitions_mm")).section(' ', 0, 0);
        if (found == limits.end() || (expected.isEmpty() && std::isinf(found->second))) continue;
        worst = std::max(worst, 100 * std::abs(found->second / expected.toDouble() - 1));
    }
    return worst;
}

}  // namespace

void benchCommandLine(Bench& bench) {
    Usage usage;
    const auto processorMaps = [&](const QString& arguments) {
        return bench.plainMaps(median([&] { return (usage = timeCli(arguments)).processorSeconds; }));
    };
    bench.atMost("learn, flexure, 26 cuts: processor time in plain maps",
                 processorMaps("learn flexure-prior.lobewise --cuts flexure-cuts-all.csv"), 0.4);
    bench.atMost("learn, flexure, 26 cuts: peak memory in MB", usage.peakMb, 300);
    bench.atMost("lobes, light cut, Floquet, 400 speeds: processor time in plain maps",
                 processorMaps("lobes benchmark-light-cut.lobewise --solver floquet --speeds 5000:24950:50 --json"),
                 0.18);
    bench.atMost("lobes, light cut: largest error in %", worstLightCutError(usage.out), 1.5);
}

}  // namespace lobewise::testing
