#pragma once

#include <QCoreApplication>

#include "app/window/document.h"

#include "widgets/start_page.h"

namespace lobewise {

/// The files that were last opened or saved, as the settings keep them, each with the production cut that the shop's
/// cache has.
class RecentJobs {
    Q_DECLARE_TR_FUNCTIONS(RecentJobs)
public:
    [[nodiscard]] static QStringList storedPaths();
    static void remember(const QString& path);

    /// Those whose files are still there.
    [[nodiscard]] static QList<StartPage::Entry> entries();

private:
    [[nodiscard]] static QString productionOf(const QString& path, const Project& project);
};

}  // namespace lobewise
