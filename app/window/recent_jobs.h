#pragma once

#include <QCoreApplication>

#include "app/window/document.h"
#include "engine/results/plan.h"
#include "widgets/start_page.h"

namespace lobewise {

/// The files that were last opened or saved, each with its production cut, as the settings keep them.
class RecentJobs {
    Q_DECLARE_TR_FUNCTIONS(RecentJobs)
public:
    [[nodiscard]] static QStringList storedPaths();
    static void remember(const QString& path);
    /// It holds for as long as the file stays as it is.
    static void noteProduction(const Origin& file, const std::optional<Production>& cut);
    /// Those whose files are still there.
    [[nodiscard]] static QList<StartPage::Entry> entries();

private:
    [[nodiscard]] static QString productionOf(const QString& path, const Project& project);
};

}  // namespace lobewise
