#pragma once

#include <QJsonObject>
#include <QStringList>

namespace lobewise::testing {

struct CliRun {
    int status = -1;  ///< -1 if it crashed.
    QString out;
    QString err;

    [[nodiscard]] QJsonObject json() const;
};

[[nodiscard]] QString cliPath();

/// Runs the real command line program in the folder of the test data, with no display.
[[nodiscard]] CliRun runCli(const QStringList& arguments);

[[nodiscard]] QByteArray contentsOf(const QString& path);

}  // namespace lobewise::testing
