#include "tests/benchmarks/bench.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryFile>
#include <cstdio>

#include "tests/driver/cli_run.h"
#include "tests/support/cases.h"

namespace lobewise::testing {
namespace {

double timePlainMap() {
    QProcess process;
    process.start(QCoreApplication::applicationDirPath() + "/lobewise-yardstick", {});
    process.waitForFinished(-1);
    const QList<QByteArray> printed = process.readAllStandardOutput().trimmed().split(' ');
    if (printed.size() != 2 || printed[0] != "3032")
        throw std::runtime_error("the plain map no longer has its 3032 chattering cells");
    return printed[1].toDouble();
}

}  // namespace

Usage timeCli(const QString& arguments) {
    // GNU time, because a direct child's peak memory would start from that of this program.
    QTemporaryFile figures;
    figures.open();
    QProcess process;
    process.setWorkingDirectory(QString::fromStdString(dataPath({})));
    QElapsedTimer clock;
    clock.start();
    process.start(
        "time", QStringList{"-f", "%U %S %M", "-o", figures.fileName(), cliPath()} + QProcess::splitCommand(arguments));
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        throw std::runtime_error(arguments.toStdString() + ": " + process.readAllStandardError().toStdString());
    const double wallSeconds = static_cast<double>(clock.nsecsElapsed()) / 1e9;
    const QList<QByteArray> used = figures.readAll().trimmed().split(' ');
    return {used.at(0).toDouble() + used.at(1).toDouble(), wallSeconds, used.at(2).toDouble() / 1000,
            process.readAllStandardOutput()};
}

double median(const std::function<double()>& measure) {
    std::array values{measure(), measure(), measure()};
    std::ranges::sort(values);
    return values[1];
}

Bench::Bench() : m_plainMapSeconds(median(timePlainMap)) {
    show("One plain map, processor seconds", m_plainMapSeconds);
}

void Bench::atMost(const QString& what, double value, double target) {
    judge(what, value, QString("at most %1").arg(target), value <= target);
}

void Bench::atMost(const QString& what, double value, double target, double aim) {
    judge(what, value, QString("at most %1, aim %2%3").arg(target).arg(aim).arg(value <= aim ? "" : " (not met)"),
          value <= target);
}

void Bench::atLeast(const QString& what, double value, double target) {
    judge(what, value, QString("at least %1").arg(target), value >= target);
}

void Bench::atLeast(const QString& what, double value, double target, double aim) {
    judge(what, value, QString("at least %1, aim %2%3").arg(target).arg(aim).arg(value >= aim ? "" : " (not met)"),
          value >= target);
}

void Bench::judge(const QString& what, double value, const QString& target, bool met) {
    m_allMet = m_allMet && met;
    std::printf("%-84s %9.3g   %s%s\n", qPrintable(what), value, qPrintable(target), met ? "" : "   MISSED");
    std::fflush(stdout);
}

void Bench::show(const QString& what, double value) {
    std::printf("%-84s %9.3g\n", qPrintable(what), value);
    std::fflush(stdout);
}

}  // namespace lobewise::testing
