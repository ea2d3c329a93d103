#include "tests/driver/cli_run.h"

#include <QFile>
#include <QJsonDocument>
#include <QProcess>

namespace lobewise::testing {

QJsonObject CliRun::json() const {
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

QString cliPath() {
    return LOBEWISE_CLI;
}

CliRun runCli(const QStringList& arguments) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) environment.remove(variable);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(LOBEWISE_TEST_DATA);
    process.start(cliPath(), arguments);
    const bool exited = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

}  // namespace lobewise::testing
